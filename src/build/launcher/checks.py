"""`./course test`: every check, or the few that a small change needs."""

import os
import sys
from difflib import get_close_matches
from itertools import pairwise

from .environment import PYTHON, prepare
from .jar import build, build_if_stale
from .shell import ROOT, run

USAGE = """./course test                run every check, after a clean build
./course test --quick        run the JUnit tests alone; add -Dtest=CLASS to run one class
./course test --lesson N     run lesson N and its solutions, and check what they show
./course test -k WORDS       run the Python tests with these words in their names; pytest gets any further options
./course test FILE           run one file of Python tests, such as test_decks.py"""
MAVEN = ("mvn", "-B", "--no-transfer-progress")
SETTINGS = ".config/pyproject.toml"
PYTHON_TESTS = "src/test/python"
QUICK = ROOT / "target/quick/target"  # where the profile "quick" in pom.xml builds


def npm(*words: str) -> None:
    tools = os.pathsep.join([str(PYTHON.parent), os.environ["PATH"]])  # Node is among the Python packages
    run(PYTHON.with_name("npm"), "--prefix", ".config", *words, PATH=tools)


def install_javascript_tools() -> None:
    npm("install", "--no-package-lock", "--no-audit", "--no-fund", "--prefer-offline")


def lint_python_and_javascript() -> None:
    run(PYTHON, "-m", "ruff", "check", "--config", SETTINGS)
    run(PYTHON, "-m", "ruff", "format", "--check", "--config", SETTINGS)
    run(PYTHON, "-m", "mypy", "--config-file", SETTINGS)
    install_javascript_tools()
    npm("run", "check")


def everything(options: list[str]) -> None:
    build(*MAVEN, "-Plint", "clean", "verify")
    prepare(for_tests=True)
    lint_python_and_javascript()
    run(PYTHON, "-m", "pytest", PYTHON_TESTS, "--numprocesses=2", "--dist=loadgroup", *options)


def junit(options: list[str]) -> None:
    if strays := [word for word in options if not word.startswith("-D")]:
        sys.exit(f"course: --quick takes only Maven's -D options, and not {strays[0]!r}\n\n{USAGE}")
    for copy in QUICK.glob("*classes/**/*"):  # Maven would keep the copy of a deleted resource
        if copy.is_file() and copy.suffix != ".class":
            copy.unlink()
    engine = QUICK / "classes/org/dialaride/view/compiled.js"  # pages embed it, but no JUnit test runs it
    engine.parent.mkdir(parents=True, exist_ok=True)
    engine.write_text("// The quick tests do not compile the engine.\n")
    run(*MAVEN, "-Pquick", "test", *options)


def python_tests(arguments: list[str]) -> None:
    build_if_stale()
    prepare(for_tests=True)
    if not (ROOT / ".config/node_modules").is_dir():  # the tests of accessibility need axe
        install_javascript_tools()
    run(PYTHON, "-m", "pytest", *arguments)


def lesson(options: list[str]) -> None:
    names = {int(path.name[:2]): path.name for path in ROOT.glob("notebooks/[0-9][0-9]-*.ipynb")}
    number = options[0] if options else ""
    if not number.isdecimal() or int(number) not in names:
        given = f", and not {number!r}" if number else ""
        sys.exit(f"course: --lesson needs a lesson's number, from {min(names)} to {max(names)}{given}")
    python_tests([f"{PYTHON_TESTS}/test_notebooks.py", f"--lesson={names[int(number)]}", *options[1:]])


def chosen_files(words: list[str]) -> list[str]:
    free = [word for before, word in pairwise(["", *words]) if before not in ("-k", "--ignore", "--deselect")]
    return [word for word in free if not word.startswith("-") and word.partition("::")[0].endswith(".py")]


def locate(word: str) -> str:
    """Lets a file of tests be named from any folder, or by its name alone."""
    file, colons, function = word.partition("::")
    path = f"{PYTHON_TESTS}/{os.path.basename(file)}"
    if not (ROOT / path).is_file():
        sys.exit(f"course: there is no file {path}")
    return path + colons + function


def test(options: list[str]) -> None:
    words = [part for word in options for part in (word.split("=", 1) if word.startswith("--lesson=") else [word])]
    if {"-h", "--help"} & set(words):
        print(USAGE)
    elif "--quick" in words:
        junit([word for word in words if word != "--quick"])
    elif "--lesson" in words:
        place = words.index("--lesson")
        lesson(words[place + 1 :] + words[:place])
    elif files := chosen_files(words):
        python_tests([locate(word) if word in files else word for word in words])
    elif any(word.startswith("-k") for word in words):
        python_tests([PYTHON_TESTS, *words])
    elif words and (not words[0].startswith("-") or get_close_matches(words[0], ["--quick", "--lesson"], cutoff=0.8)):
        sys.exit(f"course: test has no option {words[0]!r}\n\n{USAGE}")  # pytest would say so only after the build
    else:
        everything(words)
