"""The releases that the project has to stay compatible with, rebuilt from the git history."""

import contextlib
import io
import os
import re
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

import pytest
from conftest import ROOT, environment_without_jupyter, run

RELEASES = ["4d9df13", "9fddc3c", "9990f40"]  # their commits, oldest first
JAR = ROOT / "target/dialaride.jar"


def build(commit):
    """A release's library and course as a thin jar, beside its source. Skips the test without the history."""
    cached = ROOT / "target/releases" / commit
    if not cached.exists():
        command = ["git", "archive", "--format=zip", commit, "src/main", "notebooks", "datasets"]
        archive = subprocess.run(command, cwd=ROOT, capture_output=True).stdout if shutil.which("git") else b""
        if not archive:
            pytest.skip(f"release {commit} is not in this checkout's git history; a full clone has it")
        cached.parent.mkdir(parents=True, exist_ok=True)
        folder = Path(tempfile.mkdtemp(dir=cached.parent))
        zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
        classes = folder / "classes"
        places = {"src/main/java": "", "src/main/resources": ""} | {n: f"course/{n}" for n in ("notebooks", "datasets")}
        for source, target in places.items():
            shutil.copytree(folder / source, classes / target, dirs_exist_ok=True)
        for engine in classes.glob("org/dialaride/live/Engine.java"):  # TeaVM is slow, so the engine is not rebuilt
            engine.write_text(re.sub(r"import org\.teavm.*|@JSExport", "", engine.read_text("utf-8")), "utf-8")
        javac(classes, *classes.rglob("*.java"))
        os.replace(shutil.make_archive(folder / "release", "zip", classes), folder / "release.jar")
        with contextlib.suppress(OSError):  # a test that runs beside this one was quicker
            folder.rename(cached)
    return cached / "release.jar"


def is_first(release):
    return release.parent.name == RELEASES[0]


def javac(target, *sources):
    run("javac", "-encoding", "UTF-8", "-proc:none", "-implicit:none", "-cp", JAR, "-d", target, *sources)


def class_path(jar):
    """A thin jar borrows its dependencies and the compiled engine from today's."""
    return f"{jar}{os.pathsep}{JAR}"


def dialaride(jar, *arguments, **options):
    return run("java", "-cp", class_path(jar), "org.dialaride.cli.Main", *arguments, encoding="utf-8", **options)


def jupyter_in(folder):
    """An environment whose kernels are installed in, and taken from, this folder."""
    return environment_without_jupyter(JUPYTER_DATA_DIR=str(folder), JUPYTER_PREFER_ENV_PATH="0")


def thin_jar(target, changes):
    """Today's library and course, with some entries replaced, or removed by None."""
    with zipfile.ZipFile(JAR) as today, zipfile.ZipFile(target, "w") as copy:
        ours = [name for name in today.namelist() if name.startswith(("org/dialaride/", "course/"))]
        for name, content in ({name: today.read(name) for name in ours} | changes).items():
            if content is not None:
                copy.writestr(name, content)
    return target
