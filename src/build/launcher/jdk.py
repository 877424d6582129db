"""Chooses the one JDK that Maven, java and javac all run on."""

import glob
import os
import re
from pathlib import Path

from .shell import answer

OLDEST = 17
EXE = ".exe" if os.name == "nt" else ""
USUAL_HOMES = [
    "/usr/lib/jvm/*",
    "/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "/opt/homebrew/opt/openjdk*",
    "/usr/local/opt/openjdk*",
    "C:/Program Files/*/jdk*",
]


class NoJdkError(Exception):
    """Its message says what is wrong with each Java that was found."""


def candidates() -> list[Path]:
    """The folders that may hold a JDK's programs, the user's own choice first."""
    chosen = os.environ.get("JAVA_HOME", "").strip('"')
    on_path = [Path(folder, name + EXE) for name in ("javac", "java") for folder in os.get_exec_path()]
    folders = [Path(chosen, "bin")] if chosen else []
    folders += [program.resolve().parent for program in on_path if os.path.isfile(program)]
    folders += [Path(home, "bin").resolve() for pattern in USUAL_HOMES for home in sorted(glob.glob(pattern))]
    return list(dict.fromkeys(folders))


def examine(folder: Path) -> tuple[Path, str]:
    """A Java's home, and its fault if any. Java itself is asked, since the program in the folder may be a shim."""
    settings = answer(folder / f"java{EXE}", "-XshowSettings:properties", "-version")
    place = re.search(r"java\.home = (.+)", settings)
    version = re.search(r"java\.specification\.version = (?:1\.)?(\d+)", settings)
    if not place or not version:
        return folder, "holds no java that runs"
    # The printed path may be in another encoding than Python expects, so the folder itself is preferred.
    home = folder.parent if (folder.parent / "lib/modules").is_file() else Path(place[1])
    if int(version[1]) < OLDEST:
        return home, f"is Java {version[1]}, which is too old"
    lacking = [name for name in (f"bin/javac{EXE}", "lib/ct.sym") if not (home / name).is_file()]
    return home, f"is Java {version[1]}, but not a whole JDK: it lacks {' and '.join(lacking)}" if lacking else ""


def select() -> None:
    """Points JAVA_HOME and the PATH at the first suitable JDK, for every program started from here on."""
    faults = []
    for folder in candidates():
        home, fault = examine(folder)
        if not fault:
            os.environ["JAVA_HOME"] = str(home.absolute())
            os.environ["PATH"] = os.pathsep.join([str(home.absolute() / "bin"), *os.get_exec_path()])
            return
        faults.append(f"\n    {home} {fault}")
    raise NoJdkError(f"a JDK, version {OLDEST} or newer, on the PATH or in JAVA_HOME" + "".join(dict.fromkeys(faults)))
