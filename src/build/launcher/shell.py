"""Runs other programs from the root of the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]


def program(name: str) -> str:
    """Windows' suffixes come first: asked for mvn, Python 3.12.0 finds the Unix script beside mvn.cmd."""
    suffixes = [*filter(None, os.environ.get("PATHEXT", "").split(";")), ""]
    return next(filter(None, (shutil.which(name + suffix) for suffix in suffixes)), name)


def succeeds(*command: object, **environment: str) -> bool:
    words = [str(word) for word in command]
    words[0] = program(words[0])
    return subprocess.run(words, cwd=ROOT, env={**os.environ, **environment}).returncode == 0


def run(*command: object, **environment: str) -> None:
    if not succeeds(*command, **environment):
        sys.exit(f"course: this failed, for the reason above: {' '.join(map(str, command))}")


def answer(*command: object) -> str:
    """All that a program prints, or nothing if it fails or cannot start."""
    try:
        result = subprocess.run([str(word) for word in command], capture_output=True, text=True, errors="replace")
    except OSError:
        return ""
    return "" if result.returncode else result.stdout + result.stderr


def recorded(stamp: Path) -> list[str]:
    """The lines that a finished step left in its stamp file; none if it never finished."""
    return stamp.read_text("utf-8", "replace").splitlines() if stamp.is_file() else []


def record(stamp: Path, lines: list[str]) -> None:
    stamp.write_text("\n".join(lines), "utf-8")
