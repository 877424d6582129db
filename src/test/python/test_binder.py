"""Binder's set-up, rehearsed without Docker."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import nbformat
import psutil
import pytest
import repo2docker
from build_image import HOW_TO_RUN, adapt
from conftest import LESSONS, ROOT, copy_project, run
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

JUPYTERLAB_MB = 200  # allowed for the server that runs beside a student's kernel
PINS = ROOT / "binder/requirements.txt"
FROZEN = Path(repo2docker.__file__).parent / "buildpacks/conda/environment.py-3.13-linux-64.lock"
# The conda packages in FROZEN that are no Python packages, or second names of ones.
NOT_ON_PYPI = re.compile(
    r"_.*|lib.*|python|python_abi|tzdata|ca-certificates|ld_impl.*|bzip2|keyutils|ncurses|openssl|yaml|readline|tk|zlib"
    r"|zstd|icu|krb5|nodejs|cpython|python-gil|zeromq|.*-with-.*|jupyterhub-singleuser"
)
PYPI_NAMES = {
    "brotli-python": "brotli",
    "python-fastjsonschema": "fastjsonschema",
    "jupyterhub-base": "jupyterhub",
    "nbconvert-core": "nbconvert",
}
SYSTEM_CERTIFICATES = Path("/etc/ssl/certs/java/cacerts")
REHEARSED = (LESSONS[0], LESSONS[11])  # the first, and the one that needs most memory; test_notebooks.py has them all
IS_TRUSTED = """import sys, nbformat.sign
print(nbformat.sign.NotebookNotary().check_signature(nbformat.read(sys.argv[1], 4)))"""


def test_repo2docker_accepts_the_binder_folder(tmp_path):
    copy_project(tmp_path)
    user = ["--user-id", "1000", "--user-name", "student"]
    dockerfile = run(sys.executable, "-m", "repo2docker", "--no-build", *user, tmp_path)
    steps = [
        "ENV NB_PYTHON_PREFIX=",
        "py-2d3-2e13",  # the name of FROZEN, as repo2docker escapes it
        "ENV REPO_DIR=",
        'env update -p ${NB_PYTHON_PREFIX} --file "binder/environment.yml"',
        "RUN ./binder/postBuild",
    ]
    assert re.search(".*".join(map(re.escape, steps)), dockerfile, re.DOTALL)


def pins(file):
    return [Requirement(line.split("  #")[0]) for line in file.read_text().splitlines() if line[:1].isalnum()]


@pytest.mark.parametrize("folder", ["binder", "src/test/python"])
def test_the_pins_are_exact_name_no_address_and_follow_their_source(folder):
    file = ROOT / folder / "requirements.txt"
    assert "://" not in file.read_text()
    assert all(re.fullmatch(r"==[\w.]+", str(pin.specifier)) for pin in pins(file))
    versions = {pin.name: str(pin.specifier)[2:] for pin in pins(file)}
    assert all(versions[wish.name] in wish.specifier for wish in pins(file.with_suffix(".in")))


def preinstalled():
    """What repo2docker's image holds before our pins, as versions by PyPI's names."""
    packages = re.findall(r"/([^/]+)-([^-/]+)-[^-/]+$", FROZEN.read_text(), re.MULTILINE)
    return {
        canonicalize_name(PYPI_NAMES.get(name, name)): version
        for name, version in packages
        if not NOT_ON_PYPI.fullmatch(name)
    }


def test_the_pins_resolve_beside_what_binder_preinstalls(tmp_path):
    binder = {"python_version": "3.13", "python_full_version": "3.13.8", "sys_platform": "linux", "os_name": "posix"}
    ours = {pin.name: str(pin.specifier)[2:] for pin in pins(PINS) if not pin.marker or pin.marker.evaluate(binder)}
    assert "notebook" in preinstalled()
    together = [f"{name}=={version}" for name, version in (preinstalled() | ours).items()]
    options = ["--dry-run", "--python-version", "3.13", "--only-binary", ":all:", "--target", tmp_path]
    assert "jupyterlab-4." in run(sys.executable, "-m", "pip", "install", *options, *together)


@pytest.mark.parametrize("place", ["own machine", "another project's image", "another Python", "launched image"])
def test_post_build_leaves_a_students_notebooks_alone(tmp_path, place):
    course, python = tmp_path / "course", tmp_path / "python"
    shutil.copytree(ROOT / "binder", course / "binder")
    (course / "notebooks").mkdir()
    (course / "notebooks/00-start-here.ipynb").write_text("my work")
    run(sys.executable, "-m", "venv", "--without-pip", python)
    if place == "launched image":
        (python / "share/jupyter/kernels/dialaride").mkdir(parents=True)
    names = {
        "own machine": {},
        "another project's image": {"REPO_DIR": tmp_path, "NB_PYTHON_PREFIX": python},
        "another Python": {"REPO_DIR": course, "NB_PYTHON_PREFIX": tmp_path},
        "launched image": {"REPO_DIR": course, "NB_PYTHON_PREFIX": python},
    }[place]
    environment = {"PATH": f"{python}/bin{os.pathsep}{os.defpath}", **names}
    result = subprocess.run(["binder/postBuild"], cwd=course, env=environment, capture_output=True, text=True)
    assert result.returncode == 1 and "only while Binder builds its image" in result.stderr
    assert (course / "notebooks/00-start-here.ipynb").read_text() == "my work"


def test_each_lesson_gets_binders_advice_however_its_own_is_worded():
    for lesson in LESSONS:
        cells = nbformat.read(lesson, 4).cells
        for cell in cells:
            cell.source = "Reworded."
        adapt(lesson.name, cells)
        assert [cell.source for cell in cells].count(HOW_TO_RUN) == 1, lesson.name


def peak_megabytes(process):
    """The most resident memory of the Java kernels that a process starts, until it ends."""
    peak = 0
    while process.poll() is None:
        try:
            for child in psutil.Process(process.pid).children(recursive=True):
                if child.name() == "java" and "kernels/dialaride" in " ".join(child.cmdline()):
                    peak = max(peak, child.memory_info().rss)
            process.wait(0.1)
        except (psutil.Error, subprocess.TimeoutExpired):
            continue
    return peak / 2**20


def prepare_image(home):
    """Installs environment.yml in a copy of the course. Returns the options that run a program as the image's user."""
    copy_project(home)
    for lesson in set(LESSONS) - set(REHEARSED):
        (home / "notebooks" / lesson.name).unlink()
    shutil.copy(shutil.which("micromamba"), home / "micromamba")  # to where any user can run it
    if (downloads := Path.home() / ".m2/repository").exists():
        shutil.copytree(downloads, home / ".m2/repository", ignore=shutil.ignore_patterns("*.part*", "*.tmp"))
    user = {"user": "nobody", "group": 65534, "extra_groups": []} if os.geteuid() == 0 else {}
    if user:
        run("chown", "-R", "nobody", home)
    environment = {
        "HOME": str(home),
        "REPO_DIR": str(home),
        "NB_PYTHON_PREFIX": f"{home}/env",
        "MAMBA_ROOT_PREFIX": f"{home}/conda",
        "LANG": "C.UTF-8",
        "PATH": f"{home}/env/bin:/usr/bin:/bin",  # as in the image, nothing activates it and sets JAVA_HOME
        "MAVEN_OPTS": f"-Duser.home={home}",
    }
    if SYSTEM_CERTIFICATES.exists():  # conda's JDK has a list of its own, which lacks those of a company's mirror
        environment["MAVEN_OPTS"] += f" -Djavax.net.ssl.trustStore={SYSTEM_CERTIFICATES}"
    student = {"cwd": home, "env": environment, **user}
    run("./micromamba", "create", "--yes", "--prefix", home / "env", "--file", "binder/environment.yml", **student)
    return student


@pytest.mark.skipif(sys.platform != "linux", reason="Binder runs on Linux")
@pytest.mark.skipif(not shutil.which("micromamba"), reason="rehearsing Binder's image needs micromamba on the PATH")
def test_the_image_opens_on_trusted_live_lessons_and_runs_them_in_1_gb():
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        student = prepare_image(home)
        with subprocess.Popen(["binder/postBuild"], **student) as process:
            peak = peak_megabytes(process)
        assert process.returncode == 0
        print(f"The kernel's peak resident memory: {peak:.0f} MB")
        assert 0 < peak < 1024 - JUPYTERLAB_MB
        run("python", "-m", "pip", "check", **student)
        installed = run("python", "-m", "pip", "freeze", **student).split()
        assert {canonicalize_name(line.split("==")[0]) for line in installed if "==" in line} <= {
            pin.name for pin in pins(PINS)
        }
        assert "00-start-here" in run("jupyter", "lab", "--show-config-json", **student)
        kernel = (home / "env/share/jupyter/kernels/dialaride/kernel.json").read_text()
        assert f"{home}/env/lib/jvm" in kernel and ".m2" not in kernel  # a launch needs none of Maven's downloads
        for lesson in REHEARSED:
            stored = home / "notebooks" / lesson.name
            assert run("python", "-c", IS_TRUSTED, stored, **student).strip() == "True"
            cells = nbformat.read(stored, 4).cells
            assert all(cell.execution_count for cell in cells if cell.cell_type == "code")
            assert HOW_TO_RUN in [cell.source for cell in cells]
        title, first, *rest = nbformat.read(home / "notebooks" / LESSONS[0].name, 4).cells
        assert "![" not in title.source and "data-recipe='" in first.outputs[-1].data["text/html"]
        assert "✗ fails" not in str([cell.get("outputs") for cell in rest])
