"""Builds and opens the course. On Windows, write `python course` for `./course`.

./course [OPTIONS]   open JupyterLab at the first notebook; the options go to JupyterLab
./course test        run every check; `test --help` shows how to run a few, such as `test --quick`
./course site        write the executed course and its slides to site/; see `site --help`
./course benchmark   measure time, memory and route length (docs/performance.md)
./course mutate      find changes to the algorithms that no test notices (docs/library.md)
./course install     set the course up in the Python that runs this, as Binder does
"""

import os
import shutil
import sys
from pathlib import Path

from . import jdk
from .checks import MAVEN, test
from .environment import PYTHON, configure, prepare
from .jar import JAR, build_if_stale
from .shell import ROOT, run


def choose_tools() -> None:
    missing = [] if shutil.which("mvn") else ["Maven (mvn), on the PATH"]
    try:
        jdk.select()
    except jdk.NoJdkError as error:
        missing.append(str(error))
    if missing:
        advice = "\nWith micromamba, one line in README.md fetches both a JDK and Maven."
        sys.exit("\n  ".join(["course: please install", *missing]) + advice)


def lab(options: list[str]) -> None:
    build_if_stale()
    prepare()
    root = ["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [str(PYTHON), "-m", "jupyterlab", "--ServerApp.ip=127.0.0.1", *root, *options]
    if os.name == "nt":
        run(*command)
    else:
        os.chdir(ROOT)
        os.execv(PYTHON, command)  # so that Ctrl-C reaches JupyterLab alone


def site(options: list[str]) -> None:
    build_if_stale()
    prepare()
    run(PYTHON, "src/site/build_site.py", *options)


def benchmark(options: list[str]) -> None:
    build_if_stale()
    prepare(for_tests=True)
    run(PYTHON, "src/benchmark/python/measure_kernel.py")
    site(["target/measured-site"])
    for script in ("load", "drag", "exercises"):
        run(PYTHON, f"src/benchmark/python/measure_{script}.py", "target/measured-site")
    classes, listing = ROOT / "target/benchmark", ROOT / "target/benchmark.classpath"
    run("mvn", "-B", "-q", "-Pbenchmark", "dependency:build-classpath", f"-Dmdep.outputFile={listing}")
    path = os.pathsep.join([str(JAR), str(classes), listing.read_text()])
    sources = (ROOT / "src/benchmark").rglob("*.java")
    run("javac", "-encoding", "UTF-8", "-Xlint:all,-path,-processing", "-Werror", "-cp", path, "-d", classes, *sources)
    run("java", "-Xmx1g", "-cp", path, "org.dialaride.benchmark.Benchmark", *options)
    run(PYTHON, "src/benchmark/python/measure_beside_release.py", classes, *options)
    run(PYTHON, "src/benchmark/python/measure_map.py", "target/measured-maps")


def mutate(options: list[str]) -> None:
    run(*MAVEN, "-Pmutate", *options)


def install(options: list[str]) -> None:
    if options:
        sys.exit(f"course: install takes no options\n\n{__doc__}")
    build_if_stale()
    configure(Path(sys.prefix))


def main(arguments: list[str]) -> None:
    commands = {"test": test, "site": site, "benchmark": benchmark, "mutate": mutate, "install": install}
    first = arguments[0] if arguments else "-"
    if first in ("-h", "--help"):
        print(__doc__)
        return
    if first not in commands and not first.startswith("-") and not Path(first).exists():
        sys.exit(f"course: there is no command {first!r}\n\n{__doc__}")
    choose_tools()
    if first in commands:
        commands[first](arguments[1:])
    else:
        lab(arguments)
