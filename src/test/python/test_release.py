"""What was written against a release keeps working, and what a release wrote still opens."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor

import nbformat
import pytest
from conftest import ROOT, run
from exercises import PROOF, desk
from nbformat.v4 import new_code_cell, new_notebook
from players import centre, drag, handles, live
from playwright.sync_api import expect
from release_commands import FILES, MATRIX, lines_of, run_lines, solved_by
from releases import JAR, RELEASES, build, class_path, dialaride, is_first, javac, jupyter_in, thin_jar

pytestmark = pytest.mark.xdist_group("release")  # one worker, so that each fixture is made once

SAVE = """import org.dialaride.io.Instances;
class Save {
    public static void main(String[] arguments) {
        for (int i = 0; i < arguments.length; i += 2) Instances.save(Instances.read(arguments[i]), arguments[i + 1]);
    }
}"""
DESKS = """import java.nio.file.*;
import org.dialaride.exercise.*;
import org.dialaride.view.Player;
class Desks {
    public static void main(String[] arguments) throws Exception {
        String body = Player.dressed(Hand.PEEL.html() + Order.LEMMA_2.html());
        String engine = "<script>" + Player.engine() + "</script>";
        Files.writeString(Path.of(arguments[0]), "<!DOCTYPE html><meta charset='utf-8'><body>" + body + engine);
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
def japicmp(tmp_path_factory):
    listing = tmp_path_factory.mktemp("japicmp") / "classpath"
    run("mvn", "-B", "-q", "-Pjapicmp", "dependency:build-classpath", f"-Dmdep.outputFile={listing}", cwd=ROOT)

    def compare(release, jar):
        command = ["java", "-cp", listing.read_text(), "japicmp.JApiCmp", "--old", release, "--new", jar]
        command += ["--old-classpath", class_path(release), "--new-classpath", class_path(jar), "--only-modified"]
        command += ["--error-on-binary-incompatibility", "--error-on-source-incompatibility"]
        return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)

    return compare


def test_the_public_api_is_compatible(release, japicmp, tmp_path):
    result = japicmp(release, thin_jar(tmp_path / "today.jar", {}))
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
    broken = thin_jar(tmp_path / "broken.jar", {f"{name}.class": (tmp_path / f"{name}.class").read_bytes()})
    result = japicmp(build(RELEASES[-1]), broken)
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


def code_of(path):
    return [cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]


def test_its_lessons_and_solutions_run_on_todays_kernel(release, kernel, tmp_path):
    """Code that is still today's is left to test_notebooks.py, and code that a later release shares runs there."""
    course = shutil.copytree(release.parent / "classes/course", tmp_path / "course")
    todays = [code_of(path) for path in ROOT.glob("notebooks/**/[0-9][0-9]-*.ipynb") if path.parent.name[0] != "."]
    newer = RELEASES[RELEASES.index(release.parent.name) + 1 :]
    later = [code_of(path) for commit in newer for path in build(commit).parent.glob("notebooks/**/*.ipynb")]
    paths = sorted(course.glob("notebooks/**/*.ipynb"))
    assert len(paths) > 20
    paths = [path for path in paths if code_of(path) not in [[], *todays, *later]]
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lambda half: half and execute(half, kernel), [paths[::2], paths[1::2]]))
    for path in paths:
        is_solution = path.parent.name == "solutions"
        tag, verdict = ("solution", "✓ Correct.") if is_solution else ("exercise", ("Not answered yet.", "Exercise: "))
        for cell in nbformat.read(path, 4).cells:
            assert tag not in cell.metadata.get("tags", []) or shown(cell).startswith(verdict), (path, shown(cell))
            if "[FAILS]" in shown(cell) and not is_solution:
                assert re.search(r"Claim\.atMost|\.search\(", cell.source), cell.source  # false on purpose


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
    [others] = printed(JDK_CLASSES)
    singly = []
    if not is_first(release):
        with zipfile.ZipFile(JAR) as jar:
            tables = re.findall(r"(?m)^(tech/tablesaw/api/\w+)\.class", "\n".join(jar.namelist()))
        others += [name.replace("/", ".") for name in tables]
        singly = re.findall(r'"(org[\w.]+)"', (sources / "org/dialaride/notebook/CourseKernel.java").read_text("utf-8"))
    at_first = unambiguous(others + [name for name in ours if not name.startswith(tuple(by_hand))]) | unambiguous(
        singly
    )
    at_last = unambiguous(others + ours) | unambiguous(singly)
    assert {"List", "Instance"} <= set(at_first) and "Scene" in at_last
    imports = "".join(f"import {package}*;" for package in by_hand)
    assert printed(resolve(at_first), imports, resolve(at_last)) == [[*at_first.values()], [], [*at_last.values()]]


@pytest.fixture(scope="module")
def outputs(release, tmp_path_factory):
    """Two folders, with what the release and today's jar write for the same command lines."""
    folders = [tmp_path_factory.mktemp(name) for name in ("then", "now")]
    for jar, folder in zip([release, JAR], folders, strict=True):
        shutil.copytree(release.parent / "datasets", folder / "datasets")
        for name, text in FILES.items():
            (folder / name).write_text(text, "utf-8")
        run_lines(jar, folder, lines_of(release))
    return folders


def shape(value, path=""):
    """Each path into a JSON value, with the type found there."""
    if isinstance(value, dict):
        return {entry for key, child in value.items() for entry in shape(child, f"{path}.{key}")}
    if isinstance(value, list):
        return {entry for child in value for entry in shape(child, f"{path}[]")}
    return {(path, "number" if type(value) in (int, float) else type(value).__name__)}


def test_its_command_lines_work_and_their_json_keeps_every_field(release, outputs):
    withdrawn = {(".steps[].claims[].erratum", "str")}  # E6 is a gap, so no claim carries it as a false statement
    for name in lines_of(release):
        then, now = ((folder / name).read_text("utf-8") for folder in outputs)
        assert now.strip(), name
        if name.endswith(".help"):
            assert set(re.findall(r"(?<!\w)--?[a-z][a-z-]*", then)) <= set(re.findall(r"--?[a-z][a-z-]*", now)), name
        if name.endswith(".json"):
            lost = shape(json.loads(then)) - shape(json.loads(now))
            assert lost <= (withdrawn if name in ("proof-lemma-11.json", "proof-e6.json") else set()), name


def test_its_solutions_are_still_feasible_at_the_cost_they_state(release, outputs):
    then, solved = outputs[0], solved_by(release)
    run_lines(JAR, then, {f"{name}.checked": f"check {instance} {name}" for name, (instance, _) in solved.items()})
    assert all((then / f"{name}.checked").read_text("utf-8").startswith("feasible") for name in solved)


def test_its_saved_instances_open_whole(release, tmp_path):
    (tmp_path / "Save.java").write_text(SAVE)
    inputs = [path for path in (release.parent / "datasets").iterdir() if path.suffix in (".json", ".csv")]
    inputs = [path for path in inputs if path.name != "dirty-trips.csv"]  # refused on purpose
    inputs.append(tmp_path / "matrix.json")
    inputs[-1].write_text(json.dumps(MATRIX))
    then, now = ([tmp_path / f"{when}-{path.stem}.json" for path in inputs] for when in ("then", "now"))
    for jar, sources, targets in (release, inputs, then), (JAR, then, now):
        pairs = [path for pair in zip(sources, targets, strict=True) for path in pair]
        run("java", "-cp", class_path(jar), tmp_path / "Save.java", *pairs)
    saved, reopened = ([json.loads(path.read_text("utf-8")) for path in paths] for paths in (then, now))
    assert {instance["metric"] for instance in saved} == {"euclidean", "great-circle", "matrix"}
    for old, new in zip(saved, reopened, strict=True):
        assert {key: new.get(key) for key in old} == old


def test_a_notebook_that_it_executed_survives_the_upgrade_and_runs_again(release, tmp_path, page):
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
    if not is_first(release):  # whose players are not live
        old, new = ([html for html in html_of(cells) if "data-recipe='" in html] for cells in (before, after))
        show_as_in_jupyter(page, tmp_path / "jupyter", [*old, new[0]])  # one cell has been run again
        assert_players_work(page)


def html_of(cells):
    return [output.get("data", {}).get("text/html", "") for cell in cells for output in cell.get("outputs", [])]


def show_as_in_jupyter(page, data, outputs):
    """All that a player asks of JupyterLab is a base address, under which it finds the kernel's folder."""
    shutil.copytree(data / "kernels", data / "kernelspecs", ignore=shutil.ignore_patterns("*.jar"))
    config = json.dumps({"baseUrl": f"{data.as_uri()}/"})
    head = f"<!DOCTYPE html><meta charset='utf-8'><script id='jupyter-config-data' type='application/json'>{config}"
    (data / "lab.html").write_text(f"{head}</script><body style='max-width:60em'>{''.join(outputs)}", "utf-8")
    page.goto((data / "lab.html").as_uri())


def assert_players_work(page):
    """Each player shows its picture, and follows a drag unless its instance is a matrix, which stays fixed."""
    players = page.locator(".dar-player[data-recipe]").all()
    assert players
    for player in players:
        expect(player.locator(".dar-step:visible svg").first).to_be_visible()
        if player.get_attribute("data-recipe").startswith("1~build"):
            # A build exercise snaps its points to whole numbers, so we drag by the gap between two of them.
            first, second = (centre(handle)[0] for handle in handles(live(player)).all()[:2])
            drag(player, dx=abs(second - first), dy=0)
        elif player in (players[0], players[-1]) or handles(live(player)).count():
            drag(player, dy=0)  # some points keep to a line
    assert page.page_errors() == []


def test_the_player_of_a_page_that_it_saved_works_with_todays_engine(release, outputs, page, tmp_path):
    """A saved page holds its own engine. Today's takes that one's place, as it does in a notebook."""
    if is_first(release):
        pytest.skip("its players are not live")
    for name in ("prove.html", "solve.html"):
        then, now = ((folder / name).read_text("utf-8").rpartition("</main>") for folder in outputs)
        (tmp_path / name).write_text("".join([*then[:2], now[2]]), "utf-8")
        page.goto((tmp_path / name).as_uri())
        assert_players_work(page)


def test_the_progress_that_it_stored_opens_whole(page, tmp_path):
    """The file is what release 9990f40 kept in the browser after one solved exercise and five cards of another."""
    (tmp_path / "Desks.java").write_text(DESKS)
    run("java", "-cp", JAR, tmp_path / "Desks.java", tmp_path / "desks.html")
    stored = (ROOT / "src/test/python/progress-9990f40.json").read_text("utf-8")
    page.add_init_script(f"localStorage['dial-a-ride-progress'] ??= {json.dumps(stored)}")
    page.goto((tmp_path / "desks.html").as_uri())
    expect(desk(page, "peel")).to_have_attribute("data-state", "solved")
    expect(desk(page, "lemma-2").locator(".dar-lines li")).to_contain_text(PROOF[:5])
    assert json.loads(page.evaluate("localStorage['dial-a-ride-progress']")) == json.loads(stored)


@pytest.mark.parametrize("commit", RELEASES[1:])  # test_init.py has the first, which kept no record
def test_init_updates_the_files_that_it_handed_out(commit, tmp_path):
    course, environment = tmp_path / "course", jupyter_in(tmp_path / "jupyter")
    dialaride(build(commit), "init", course, env=environment)
    names = [path.relative_to(course).as_posix() for path in course.glob("*/**/*") if path.is_file()]
    later = thin_jar(tmp_path / "later.jar", {f"course/{name}": b"{}" for name in names})
    assert f"updated {len(names)}, kept 0" in dialaride(later, "init", course, env=environment)
    assert {(course / name).read_bytes() for name in names} == {b"{}"}
