"""Binder's set-up, rehearsed without Docker."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import psutil
import pytest
import repo2docker
from conftest import LESSONS, ROOT, copy_project, run
from launcher import jdk
from launcher.shell import answer
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

JUPYTERLAB_MB = 200  # allowed for the server that runs beside a student's kernel
PINS = ROOT / "binder/requirements.txt"
FROZEN = Path(repo2docker.__file__).parent / "buildpacks/conda/environment.py-3.10-linux-64.lock"
# The conda packages in FROZEN that are no Python packages, or second names of ones.
NOT_ON_PYPI = re.compile(
    r"_.*|lib.*|python|python_abi|tzdata|ca-certificates|ld_impl.*|bzip2|keyutils|ncurses|openssl|yaml|readline|tk|zlib"
    r"|zstd|icu|krb5|nodejs|zeromq|.*-with-.*|jupyterhub-singleuser"
)
PYPI_NAMES = {
    "brotli-python": "brotli",
    "python-fastjsonschema": "fastjsonschema",
    "jupyterhub-base": "jupyterhub",
    "nbconvert-core": "nbconvert",
}


@pytest.fixture(scope="module")
def dockerfile(tmp_path_factory):
    folder = tmp_path_factory.mktemp("repository")
    copy_project(folder)
    return run(sys.executable, "-m", "repo2docker", "--no-build", "--user-id", "1000", "--user-name", "student", folder)


def test_repo2docker_accepts_the_binder_folder(dockerfile):
    # The last is the name of the Python 3.10 environment, as repo2docker escapes it.
    for expected in ("openjdk-17-jdk-headless", "maven", "binder/requirements.txt", "binder/postBuild", "py-2d3-2e10"):
        assert expected in dockerfile


def test_apt_brings_one_java(dockerfile, tmp_path):
    if not shutil.which("apt-get") or "Package:" not in answer("apt-cache", "show", "openjdk-17-jdk-headless", "maven"):
        pytest.skip("needs apt, with package lists that hold Java 17 (apt-get update)")
    arguments = re.search(r"apt-get install (--yes .*maven.*?) &&", dockerfile)[1].split()
    (tmp_path / "status").touch()
    nothing_installed = [
        f"-oDir::State::status={tmp_path}/status",
        "-oDir::Cache::pkgcache=",
        "-oDir::Cache::srcpkgcache=",
    ]
    plan = run("apt-get", "--simulate", *nothing_installed, "install", *arguments)
    # A default-jre is 17 on some systems, but newer on Binder's.
    javas = re.findall(r"^Inst (\S*-(?:jre|jdk)\S*)", plan, re.MULTILINE)
    assert sorted(javas) == ["openjdk-17-jdk-headless", "openjdk-17-jre-headless"]


def pins(file):
    return [Requirement(line.split("  #")[0]) for line in file.read_text().splitlines() if line[:1].isalnum()]


@pytest.mark.parametrize("folder", ["binder", "tests"])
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
    binder = {"python_version": "3.10", "python_full_version": "3.10.19", "sys_platform": "linux", "os_name": "posix"}
    ours = {pin.name: str(pin.specifier)[2:] for pin in pins(PINS) if not pin.marker or pin.marker.evaluate(binder)}
    assert "notebook" in preinstalled()
    together = [f"{name}=={version}" for name, version in (preinstalled() | ours).items()]
    options = ["--dry-run", "--python-version", "3.10", "--only-binary", ":all:", "--target", tmp_path]
    assert "jupyterlab-4." in run(sys.executable, "-m", "pip", "install", *options, *together)


def peak_megabytes(process):
    """The most resident memory of a process's Java children, until it ends."""
    peak = 0
    while process.poll() is None:
        try:
            kernels = [
                child for child in psutil.Process(process.pid).children(recursive=True) if child.name() == "java"
            ]
            peak = max([peak, *(kernel.memory_info().rss for kernel in kernels)])
            process.wait(0.1)
        except (psutil.Error, subprocess.TimeoutExpired):
            continue
    return peak / 2**20


def copy_of_python(folder):
    """Binder's Python 3.10 if the machine has it, or else this one, where any user can run it."""
    ask = "import os, sys; print(sys.base_prefix, os.path.realpath(sys.executable), sep='\\n')"
    found = answer("env", "PYENV_VERSION=3.10", "python3.10", "-c", ask) or answer(sys.executable, "-c", ask)
    prefix, python = map(Path, found.splitlines()[:2])
    if all(parent.stat().st_mode & 0o001 for parent in python.parents):
        return python
    shutil.copytree(prefix, folder, symlinks=True, ignore=shutil.ignore_patterns("test", "site-packages", "*.a"))
    return folder / python.relative_to(prefix)


def copy_of_newest_runtime(folder):
    """The machine's newest Java without its compiler, as apt would add it. Returns the folder of its programs."""
    homes = {home for home, fault in map(jdk.examine, jdk.candidates()) if not fault}
    newest = max(homes, key=lambda home: int(re.search(r'JAVA_VERSION="(\d+)', (home / "release").read_text())[1]))
    left_out = shutil.ignore_patterns("javac", "ct.sym", "jmods", "src.zip", "docs", "man", "legal")
    shutil.copytree(newest, folder, ignore=left_out, ignore_dangling_symlinks=True)
    return folder / "bin"


@pytest.mark.skipif(sys.platform != "linux", reason="Binder runs on Linux")
def test_post_build_under_binders_conditions_yields_a_kernel_that_runs_the_course_in_1_gb():
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        copy_project(home)
        python, runtime = copy_of_python(home / "python"), copy_of_newest_runtime(home / "runtime")
        if (downloads := Path.home() / ".m2/repository").exists():
            shutil.copytree(downloads, home / ".m2/repository", ignore=shutil.ignore_patterns("*.part*", "*.tmp"))
        user = {"user": "nobody", "group": 65534, "extra_groups": []} if os.geteuid() == 0 else {}
        if user:
            run("chown", "-R", "nobody", home)
        tools = [str(Path(shutil.which(tool) or "/usr/bin/").parent) for tool in ("javac", "mvn")]
        environment = {
            "HOME": folder,
            "LANG": "C.UTF-8",
            "PATH": os.pathsep.join([f"{home}/env/bin", str(runtime), *tools, "/usr/bin", "/bin"]),
            "LD_LIBRARY_PATH": f"{home}/python/lib",
            "MAVEN_OPTS": f"-Duser.home={home}",
        }
        student = {"cwd": home, "env": environment, **user}
        assert str(runtime.parent) in run("mvn", "--version", **student)  # left alone, Maven runs on the wrong Java
        run(python, "-m", "venv", "env", **student)
        run(
            "env/bin/python",
            "-m",
            "pip",
            "install",
            "-q",
            "--no-compile",
            "--no-deps",
            "-r",
            "binder/requirements.txt",
            **student,
        )
        run("env/bin/python", "-m", "pip", "check", **student)  # so the pins are the whole environment
        print(run("python", "--version", **student))
        run("binder/postBuild", **student)
        shutil.rmtree(home / ".m2")  # a launch must need nothing that was downloaded for the build
        assert "00-start-here" in run("jupyter", "lab", "--show-config-json", **student)
        # The first lesson, and the one that needs the most memory. test_notebooks.py has them all.
        notebooks = [f"notebooks/{lesson.name}" for lesson in (LESSONS[0], LESSONS[11])]
        with subprocess.Popen(["jupyter", "execute", *notebooks], **student) as process:
            peak = peak_megabytes(process)
        assert process.returncode == 0
        print(f"The kernel's peak resident memory: {peak:.0f} MB")
        assert 0 < peak < 1024 - JUPYTERLAB_MB
