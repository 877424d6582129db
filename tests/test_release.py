"""What was written against a release keeps working, and what a release wrote still opens."""

import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import nbformat
import pytest
from conftest import ROOT, run
from nbformat.v4 import new_code_cell, new_notebook
from releases import JAR, RELEASES, build, class_path, dialaride, javac, jupyter_in, thin_jar

pytestmark = pytest.mark.xdist_group("release")  # one worker, so that each fixture is made once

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
                Object code = run.invoke(null, out, new PrintWriter(System.err, true), parts[1].split(" "));
                if (!code.equals(0)) throw new AssertionError(parts[1] + " exits with " + code);
            }
        }
    }
}"""
SAVE = """import org.dialaride.io.Instances;
class Save {
    public static void main(String[] arguments) {
        for (int i = 0; i < arguments.length; i += 2) Instances.save(Instances.read(arguments[i]), arguments[i + 1]);
    }
}"""
# Prints the public classes of those packages of the JDK that the first release's kernel imports.
JDK_CLASSES = """for (String name : "lang util io math net util.concurrent util.prefs util.regex util.function \
util.stream".split(" ")) {
    String folder = "/modules/java." + (name.endsWith("prefs") ? "prefs" : "base") + "/java/" + name.replace('.', '/');
    for (var file : java.nio.file.Files.list(java.nio.file.Path.of(java.net.URI.create("jrt:/")).getFileSystem()
            .getPath(folder)).map(path -> path.getFileName().toString()).toList()) {
        if (!file.matches("[A-Za-z0-9]+[.]class")) continue;
        var type = Class.forName("java." + name + "." + file.replace(".class", ""), false, null);
        if (java.lang.reflect.Modifier.isPublic(type.getModifiers())) System.out.println(type.getName());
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
    **{name: f"solve {instance} {how} --format json" for name, (instance, how) in SOLVED.items()},
    **{f"proof-{result}.json": f"prove {result} --format json" for result in RESULTS},
    **{f"solve.{form}": f"solve {TRIPS} --format {form}" for form in ("text", "html")},
    **{f"prove.{form}": f"prove lemma-8 {TRIPS} --format {form}" for form in ("text", "html")},
    **{f"{command}.help": f"{command} --help" for command in ("solve", "prove", "check", "init")},
}


@pytest.fixture(scope="module", params=RELEASES)
def release(request):
    return build(request.param)


@pytest.fixture(scope="module")
def kernel(tmp_path_factory):
    """An environment with today's kernel."""
    environment = jupyter_in(tmp_path_factory.mktemp("jupyter"))
    dialaride(JAR, "init", "--kernel-only", ".", env=environment)
    return environment


@pytest.fixture(scope="module")
def japicmp(release, tmp_path_factory):
    listing = tmp_path_factory.mktemp("japicmp") / "classpath"
    run("mvn", "-B", "-q", "-Pjapicmp", "dependency:build-classpath", f"-Dmdep.outputFile={listing}", cwd=ROOT)

    def compare(jar):
        command = ["java", "-cp", listing.read_text(), "japicmp.JApiCmp", "--old", release, "--new", jar]
        command += ["--old-classpath", class_path(release), "--new-classpath", class_path(jar), "--only-modified"]
        command += ["--error-on-binary-incompatibility", "--error-on-source-incompatibility"]
        return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)

    return compare


def test_the_public_api_is_compatible(japicmp, tmp_path):
    result = japicmp(thin_jar(tmp_path / "today.jar", {}))
    assert result.returncode == 0, result.stdout


@pytest.mark.parametrize(
    ("declaration", "fault"),
    [
        ("static Instance named(String name)", "METHOD_LESS_ACCESSIBLE"),
        ("public static Instance named(String name) throws Exception", "METHOD_NOW_THROWS_CHECKED_EXCEPTION"),
    ],
    ids=["binary", "source"],
)
def test_the_comparison_notices_a_break(japicmp, tmp_path, declaration, fault):
    name = "org/dialaride/io/Instances"
    source = (ROOT / f"src/main/java/{name}.java").read_text("utf-8")
    source = source.replace("public static Instance named(String name)", declaration)
    (tmp_path / "Instances.java").write_text(source, "utf-8")
    javac(tmp_path, tmp_path / "Instances.java")
    result = japicmp(thin_jar(tmp_path / "broken.jar", {f"{name}.class": (tmp_path / f"{name}.class").read_bytes()}))
    assert result.returncode != 0 and f"Instances.named(java.lang.String):{fault}" in result.stdout


def execute(paths, environment):
    """Runs each notebook in place on a kernel of its own, and returns their cells, with no error or warning."""
    run(sys.executable, "-m", "jupyter", "execute", "--inplace", "--allow-errors", *paths, env=environment)
    cells = []
    for path in paths:
        for cell in nbformat.read(path, 4).cells:
            for output in cell.get("outputs", []):
                assert output.output_type != "error" and output.get("name") != "stderr", (path, output, cell.source)
            cells.append(cell)
    return cells


def shown(cell):
    return "".join(out.get("text") or out.get("data", {}).get("text/plain", "") for out in cell.get("outputs", []))


def test_its_lessons_and_solutions_run_on_todays_kernel(release, kernel, tmp_path):
    course = shutil.copytree(release.parent / "classes/course", tmp_path / "course")
    halves = [sorted(course.glob(pattern)) for pattern in ("notebooks/*.ipynb", "notebooks/solutions/*.ipynb")]
    with ThreadPoolExecutor() as pool:
        lessons, solutions = pool.map(lambda paths: execute(paths, kernel), halves)
    assert all("Claim.atMost" in cell.source for cell in lessons if "[FAILS]" in shown(cell))  # false on purpose
    exercises = [shown(cell) for cell in lessons if "exercise" in cell.metadata.get("tags", [])]
    answers = [shown(cell) for cell in solutions if "solution" in cell.metadata.get("tags", [])]
    assert len(answers) == len(exercises) > 0
    assert [text for text in exercises if not text.startswith("Not answered yet.")] == []
    assert [text for text in answers if not text.startswith("✓ Correct.")] == []


def test_every_simple_name_still_means_the_same_class(release, kernel, tmp_path):
    """Imports are by wildcard, so a new class or import can make an old name ambiguous, or hide it."""

    def printed(*sources):
        notebook = new_notebook(cells=[new_code_cell(source) for source in sources])
        notebook.metadata.kernelspec = {"name": "dialaride", "display_name": "Java"}
        nbformat.write(notebook, tmp_path / "names.ipynb")
        return [shown(cell).split() for cell in execute([tmp_path / "names.ipynb"], kernel)]

    def unambiguous(classes):
        simple = [name.rpartition(".")[2] for name in classes]
        return {short: name for short, name in zip(simple, classes, strict=True) if simple.count(short) == 1}

    def resolve(names):
        literals = ", ".join(f"{name}.class" for name in names)
        return f"for (Class<?> type : new Class<?>[] {{{literals}}}) System.out.println(type.getName());"

    sources = release.parent / "src/main/java"
    public = [path for path in sources.rglob("*.java") if re.search("^public ", path.read_text("utf-8"), re.M)]
    ours = [".".join(path.relative_to(sources).with_suffix("").parts) for path in public]
    by_hand = ["org.dialaride.scene.", "org.dialaride.view.", "org.dialaride.cli."]  # the kernel imports the rest
    [jdk] = printed(JDK_CLASSES)
    at_first = unambiguous(jdk + [name for name in ours if not name.startswith(tuple(by_hand))])
    at_last = unambiguous(jdk + ours)
    assert {"List", "Instance"} <= set(at_first) and "Scene" in at_last
    imports = "".join(f"import {package}*;" for package in by_hand)
    assert printed(resolve(at_first), imports, resolve(at_last)) == [[*at_first.values()], [], [*at_last.values()]]


def run_lines(jar, folder, lines):
    (folder / "Commands.java").write_text(COMMANDS)
    script = "".join(f"{output} {line}\n" for output, line in lines.items())
    run("java", "-cp", class_path(jar), "Commands.java", input=script, cwd=folder, errors="replace")


@pytest.fixture(scope="module")
def outputs(release, tmp_path_factory):
    """Two folders, with what the release and today's jar write for the same command lines."""
    folders = [tmp_path_factory.mktemp(name) for name in ("then", "now")]
    for jar, folder in zip([release, JAR], folders, strict=True):
        shutil.copytree(release.parent / "datasets", folder / "datasets")
        (folder / "depots.csv").write_text("lat,lon\n40.7,-73.9\n")
        run_lines(jar, folder, LINES)
    return folders


def shape(value, path=""):
    """Each path into a JSON value, with the type found there."""
    if isinstance(value, dict):
        return {entry for key, child in value.items() for entry in shape(child, f"{path}.{key}")}
    if isinstance(value, list):
        return {entry for child in value for entry in shape(child, f"{path}[]")}
    return {(path, "number" if type(value) in (int, float) else type(value).__name__)}


def test_its_command_lines_work_and_their_json_keeps_every_field(outputs):
    withdrawn = {(".steps[].claims[].erratum", "str")}  # E6 is a gap, so no claim carries it as a false statement
    for name in LINES:
        then, now = ((folder / name).read_text("utf-8") for folder in outputs)
        assert now.strip(), name
        if name.endswith(".help"):
            assert set(re.findall(r"(?<!\w)--?[a-z][a-z-]*", then)) <= set(re.findall(r"--?[a-z][a-z-]*", now)), name
        if name.endswith(".json"):
            lost = shape(json.loads(then)) - shape(json.loads(now))
            assert lost <= (withdrawn if name in ("proof-lemma-11.json", "proof-e6.json") else set()), name


def test_its_solutions_are_still_feasible_at_the_cost_they_state(outputs):
    then, _ = outputs
    run_lines(JAR, then, {f"{name}.checked": f"check {instance} {name}" for name, (instance, _) in SOLVED.items()})
    assert all((then / f"{name}.checked").read_text("utf-8").startswith("feasible") for name in SOLVED)


def test_its_saved_instances_open_whole(release, tmp_path):
    (tmp_path / "Save.java").write_text(SAVE)
    inputs = [path for path in (release.parent / "datasets").iterdir() if path.suffix in (".json", ".csv")]
    inputs.append(tmp_path / "matrix.json")
    matrix = {"metric": "matrix", "locations": [{"id": "Zoë"}, {"id": "b"}], "distances": [[0, 0.1], [0.1, 0]]}
    trips = {"capacity": 2, "vehicles": ["b"], "requests": [{"from": "Zoë", "to": "b", "count": 3}]}
    inputs[-1].write_text(json.dumps(matrix | trips))
    then, now = ([tmp_path / f"{when}-{path.stem}.json" for path in inputs] for when in ("then", "now"))
    for jar, sources, targets in (release, inputs, then), (JAR, then, now):
        pairs = [path for pair in zip(sources, targets, strict=True) for path in pair]
        run("java", "-cp", class_path(jar), tmp_path / "Save.java", *pairs)
    saved, reopened = ([json.loads(path.read_text("utf-8")) for path in paths] for paths in (then, now))
    assert {instance["metric"] for instance in saved} == {"euclidean", "great-circle", "matrix"}
    for old, new in zip(saved, reopened, strict=True):
        assert {key: new.get(key) for key in old} == old


def test_a_notebook_that_it_executed_survives_the_upgrade_and_runs_again(release, tmp_path):
    course, environment = tmp_path / "course", jupyter_in(tmp_path / "jupyter")
    lesson = course / "notebooks/00-start-here.ipynb"
    dialaride(release, "init", course, env=environment)
    path = tmp_path / "jupyter/kernels/dialaride/kernel.json"
    spec = json.loads(path.read_text())
    spec["argv"][spec["argv"].index("-cp") + 1] += f"{os.pathsep}{JAR}"  # the dependencies, which a thin jar lacks
    path.write_text(json.dumps(spec))
    before, stored = execute([lesson], environment), lesson.read_bytes()
    assert b"<svg" in stored
    dialaride(JAR, "init", course, env=environment)
    assert lesson.read_bytes() == stored
    after = execute([lesson], environment)
    assert [bool(cell.get("outputs")) for cell in after] == [bool(cell.get("outputs")) for cell in before]
