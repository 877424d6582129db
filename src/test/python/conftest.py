"""Fixtures for the tests that use the course as its users do. Run them with `./course test`."""

import json
import os
import shutil
import subprocess
import sys
import time
from base64 import b64encode
from importlib.resources import files
from pathlib import Path
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[3]
EXECUTED = ROOT / "target/executed"
LESSONS = sorted((ROOT / "notebooks").glob("[0-9][0-9]-*.ipynb"))
PATIENCE_MS = 90_000  # only a failing test waits this long

expect.set_options(timeout=PATIENCE_MS)


def pytest_addoption(parser):
    parser.addoption("--lesson", metavar="FILE", help="run only this lesson, its solutions and their tests")


def is_about(item, lesson):
    return hasattr(item, "callspec") and item.callspec.params.get("path") == ROOT / "notebooks" / lesson


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """Sends all the users of a costly fixture to one worker, so that it is made once."""
    if lesson := config.getoption("lesson"):
        items[:] = [item for item in items if is_about(item, lesson)]
    for item in items:
        for fixture, group in {"site": "site", "clone": "lab", "pages": "live"}.items():
            if fixture in item.fixturenames:
                item.add_marker(pytest.mark.xdist_group(group))
                break


def run(*command, **options):
    result = subprocess.run([str(word) for word in command], capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout[-3000:] + result.stderr[-3000:]
    return result.stdout


def copy_project(target):
    """What a clone would hold, with uncommitted changes too."""
    for name in run("git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).exists():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, target / name)


def environment_without_jupyter(**extra):
    return {key: value for key, value in os.environ.items() if not key.startswith(("JUPYTER", "IPYTHON"))} | extra


def use_large_font(page):
    """Replaces the system's font by a hard case: letters as wide as DejaVu Sans's, on lines taller than Noto Sans's."""
    font = b64encode((files("ziafont") / "fonts/DejaVuSans.ttf").read_bytes()).decode()
    page.evaluate(
        """async font => {
            const bytes = Uint8Array.from(atob(font), letter => letter.charCodeAt(0));
            const face = new FontFace("Large", bytes, { ascentOverride: "110%", descentOverride: "35%" });
            document.fonts.add(await face.load());
        }""",
        font,
    )
    page.add_style_tag(content="body, .dar-player, .dar-exercise, .dar-map, svg { font-family: Large !important; }")


def execute_with_solutions(lesson):
    from build_site import execute  # slow to import, and only --lesson needs it

    for name in (lesson, f"solutions/{lesson}"):
        (EXECUTED / name).unlink(missing_ok=True)
        if (ROOT / "notebooks" / name).exists():
            try:
                execute(ROOT / "notebooks" / name)
            except SystemExit as stop:
                pytest.exit(str(stop), returncode=1)


@pytest.fixture(scope="session")
def clone(tmp_path_factory):
    """A fresh clone from a git URL, in a path with spaces."""
    origin = tmp_path_factory.mktemp("origin")
    copy_project(origin)
    run("git", "init", "-q", cwd=origin)
    run("git", "add", "-A", cwd=origin)
    run("git", "-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-qm", "Copy", cwd=origin)
    target = tmp_path_factory.mktemp("student") / "my course"
    run("git", "clone", "-q", origin.as_uri(), target)
    return target


@pytest.fixture(scope="session")
def lab(clone, tmp_path_factory):
    """JupyterLab as a newcomer starts it, with an empty home folder."""
    home = tmp_path_factory.mktemp("home")
    cache = run(sys.executable, "-m", "pip", "cache", "dir").strip()
    log = tmp_path_factory.mktemp("log") / "lab.txt"
    with log.open("w") as output:
        environment = environment_without_jupyter(HOME=str(home), PIP_CACHE_DIR=cache)
        command = [sys.executable, clone / "course", "--no-browser"]
        server = subprocess.Popen(command, env=environment, stdout=output, stderr=output, stdin=subprocess.DEVNULL)
    try:
        deadline = time.monotonic() + 900
        while "is running at" not in log.read_text():
            assert server.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.5)
        info = json.loads(next(clone.glob(".venv/state/*/jpserver-*.json")).read_text())
        yield SimpleNamespace(url=info["url"], token=info["token"], pid=info["pid"], home=home, root=clone)
    finally:
        server.terminate()
        server.wait(60)


@pytest.fixture(scope="session")
def site(tmp_path_factory, pytestconfig):
    """The static course. Building it runs every lesson and solution, and leaves them in EXECUTED."""
    if lesson := pytestconfig.getoption("lesson"):  # its tests read only the executed notebooks
        return execute_with_solutions(lesson)
    if "BUILT_SITE" in os.environ:  # for working on one test
        return Path(os.environ["BUILT_SITE"]).resolve()
    folder = tmp_path_factory.mktemp("site")
    shutil.rmtree(EXECUTED, ignore_errors=True)
    run(sys.executable, ROOT / "course", "site", folder, "--binder", "https://binder.example/v2/x")
    return folder


@pytest.fixture(scope="session")
def pages(tmp_path_factory):
    """Saved pages with a player or a map."""
    folder = tmp_path_factory.mktemp("pages")
    run("java", "-cp", ROOT / "target/dialaride.jar", ROOT / "src/test/java/org/dialaride/view/Pages.java", folder)
    return folder


@pytest.fixture(scope="session")
def browser():
    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    assert path, "the browser tests need Chromium: put it on the PATH, or name it in CHROMIUM"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser):
    """A projector-sized page that fails its test if it reaches for the internet."""
    context = browser.new_context(viewport={"width": 1280, "height": 720})
    outside = []

    def refuse(route):
        outside.append(route.request.url)
        route.abort()

    context.route(lambda url: url.startswith("http") and not url.startswith("http://127.0.0.1:"), refuse)
    context.set_default_timeout(PATIENCE_MS)
    yield context.new_page()
    context.close()
    assert outside == []
