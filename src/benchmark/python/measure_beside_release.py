"""Runs Alg.1 and Alg.2 with tracing off, in turns with the last release that had no tracer."""

import os
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from statistics import median

RELEASE = "9990f40"
TURNS = 7
JAR = "target/dialaride.jar"
BUILD = f"import releases; print(releases.build({RELEASE!r}))"


def output(*command: str, folder: str = ".") -> str:
    return subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, text=True, check=True).stdout


def main(classes: str, trips: str = "../shared/data/manhattan") -> None:
    if not Path(trips).is_dir():
        return  # the benchmark has said so
    released = output(sys.executable, "-c", BUILD, folder="src/test/python").strip()
    runs = defaultdict(list)
    for _ in range(TURNS):
        for name, jars in {RELEASE: [released, JAR], "today": [JAR]}.items():
            path = os.pathsep.join([*jars, classes])
            for line in output("java", "-Xmx1g", "-cp", path, "org.dialaride.benchmark.Trips", trips).splitlines():
                method, *figures = line.split()
                runs[method, name].append([float(figure) for figure in figures])
    print("| Method | Release | Seconds | MB allocated | Extra MB | Total length |\n|---|---|--:|--:|--:|--:|")
    for (method, name), rows in sorted(runs.items()):
        seconds, allocated, held, total = map(median, zip(*rows, strict=True))
        print(f"| `{method}` | {name} | {seconds:.3f} | {allocated:.1f} | {held:.2f} | {total:,.0f} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
