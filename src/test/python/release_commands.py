"""The command lines that each release understood, and the files that they read."""

import json

from conftest import run
from releases import class_path, is_first

# Runs many command lines in one JVM. Each line of the input names a file for the output, then the arguments.
COMMANDS = """import java.io.*;
class Commands {
    public static void main(String[] none) throws Exception {
        var run = Class.forName("org.dialaride.cli.Main")
                .getDeclaredMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
        run.setAccessible(true);
        for (String line : new BufferedReader(new InputStreamReader(System.in)).lines().toList()) {
            String[] parts = line.split(" ", 2);
            try (var out = new PrintWriter(parts[0], "UTF-8")) {
                Object code = run.invoke(null, out, new PrintWriter(System.err, true), parts[1].split(" +"));
                if (!code.equals(0)) throw new AssertionError(parts[1] + " exits with " + code);
            }
        }
    }
}"""
ALGORITHMS = ["alg1", "alg2", "alg3", "best", "exact", "makespan"]
RESULTS = [
    *(
        f"{kind}{n}"
        for kind, last in {"lemma-": 11, "theorem-": 4, "corollary-": 2, "e": 6}.items()
        for n in range(1, last + 1)
    ),
    "tightness",
    "makespan",
]
TRIPS = "datasets/made-up-trips.csv --capacity 3 --vehicles 4 --max-vehicles 2 --max-requests 9"
SOLVED = {  # a solution's file: its instance, and how it was solved
    **{f"{name}.json": ("datasets/village.json", f"--algorithm {name}") for name in ALGORITHMS},
    "trips.json": (TRIPS, "--seed 5 --polish-rounds 3"),
    "depots.json": ("datasets/made-up-trips.csv --vehicles depots.csv", "--polish 0.1"),
    "thresholds.json": (TRIPS, "--algorithm=alg3 --alpha 2 --beta 1.5"),
}
LINES = {
    **{f"proof-{result}.json": f"prove {result} --format json" for result in RESULTS},
    **{f"solve.{form}": f"solve {TRIPS} --format {form}" for form in ("text", "html")},
    **{f"prove.{form}": f"prove lemma-8 {TRIPS} --format {form}" for form in ("text", "html")},
    **{f"{command}.help": f"{command} --help" for command in ("solve", "prove", "check", "init")},
}
MATRIX = {"metric": "matrix", "locations": [{"id": "Zoë"}, {"id": "b"}], "distances": [[0, 0.1], [0.1, 0]]}
MATRIX |= {"capacity": 2, "vehicles": ["b"], "requests": [{"from": "Zoë", "to": "b", "count": 3}]}
FILES = {
    "depots.csv": "lat,lon\n40.7,-73.9\n",
    "dirty.csv": "a,b,c,d\n40,9,41,9\n40,9,,\n40,9,0,0\n",
    "table.csv": "from,to,count\nZoë,b,3\n",
    "places.csv": "id,x,y\nZoë,0,0\nb,3,4\n",
    "one-way.json": json.dumps(MATRIX | {"distances": [[0, 4], [6, 0]]}),
}
DIRTY = "dirty.csv --columns from_lat=a,from_lon=b,to_lat=c,to_lon=d --skip-bad-rows --skip-far-rows"
SOLVED_SINCE_9FDDC3C = {
    "greedy.json": ("datasets/village.json", "--algorithm greedy"),
    "dirty.json": (DIRTY, ""),
    "table.json": ("table.csv --locations places.csv", ""),
    "repaired.json": ("one-way.json --repair-matrix", ""),
}


def solved_by(release):
    return SOLVED if is_first(release) else SOLVED | SOLVED_SINCE_9FDDC3C


def lines_of(release):
    solving = {name: f"solve {instance} {how} --format json" for name, (instance, how) in solved_by(release).items()}
    return solving | LINES | ({} if is_first(release) else {"geo.json": f"solve {TRIPS} --format geojson"})


def run_lines(jar, folder, lines):
    (folder / "Commands.java").write_text(COMMANDS)
    script = "".join(f"{output} {line}\n" for output, line in lines.items())
    run("java", "-cp", class_path(jar), "Commands.java", input=script, cwd=folder, errors="replace")
