"""Every notebook, top to bottom, on the real kernel."""

import re

import nbformat
import pytest
from conftest import EXECUTED, LESSONS
from draw_covers import cover
from nbclient import NotebookClient
from nbformat.v4 import new_code_cell, new_notebook
from pages import PLOTLY


def shown(cell):
    return "".join(out.get("text") or out.get("data", {}).get("text/plain", "") for out in cell.get("outputs", []))


def tagged(notebook, tag):
    return [cell for cell in notebook.cells if tag in cell.metadata.get("tags", [])]


def exercise_names(cells):
    """Those that are answered in Java."""
    return [name for cell in cells for name in re.findall(r"(\w+\.\w+)\.check\(", cell.source)]


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_a_lesson_runs_quietly_and_its_claims_hold(site, path):
    notebook = nbformat.read(EXECUTED / path.name, 4)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert not [output for output in outputs if output.get("name") == "stderr"]
    assert any("<svg" in output.get("data", {}).get("text/html", "") for output in outputs)
    failing = [cell.source for cell in notebook.cells if "[FAILS]" in shown(cell)]
    assert all(".search(" in source for source in failing)  # a lesson's own false claim, shown on purpose
    assert all(shown(cell).startswith(("Not answered yet.", "Exercise: ")) for cell in tagged(notebook, "exercise"))
    untouched = str([cell.outputs for cell in tagged(notebook, "exercise")])
    assert "✗" not in untouched and "dar-claim dar-fails" not in untouched


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_a_lesson_opens_with_its_picture_and_ends_with_a_recap(site, path):
    cells = nbformat.read(EXECUTED / path.name, 4).cells
    assert f"](pictures/{path.stem}.svg)" in cells[0].source and "](reference.ipynb)" in cells[1].source
    assert (path.parent / f"pictures/{path.stem}.svg").read_text("utf-8") == cover(EXECUTED / path.name)
    recap = [cell for cell in cells if cell.metadata.slideshow.slide_type != "skip"][-1]
    assert recap.source.startswith("## Recap")


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_every_exercise_in_java_has_a_solution_that_passes(site, path):
    solved = EXECUTED / "solutions" / path.name
    notebook = nbformat.read(solved, 4) if solved.exists() else new_notebook()
    solutions = tagged(notebook, "solution")
    assert exercise_names(solutions) == exercise_names(tagged(nbformat.read(path, 4), "exercise"))
    assert [shown(cell) for cell in solutions if not shown(cell).startswith("✓ Correct.")] == []
    assert not any(re.search("FAILS|Counterexample found", shown(cell)) for cell in notebook.cells)


def test_the_stored_notebooks_have_slides_and_exercises_and_no_outputs():
    notebooks = [nbformat.read(path, as_version=4) for path in LESSONS]
    for notebook in notebooks:
        nbformat.validate(notebook)
        assert all("slide_type" in cell.metadata.slideshow and not cell.get("outputs") for cell in notebook.cells)
    posed = [cell.source for notebook in notebooks for cell in tagged(notebook, "exercise")]
    assert len(set(posed)) == len(posed) > len(notebooks)
    for cell in (cell for notebook in notebooks for cell in notebook.cells if "## Try it\n" in cell.source):
        notebook = next(own for own in notebooks if cell in own.cells)
        assert any("<summary>Answer</summary>" in own.source for own in notebook.cells[notebook.cells.index(cell) :])


@pytest.fixture(scope="module")
def run_cell():
    """Runs Java in one kernel, which the tests of the group "cells" share, and returns the cell with its outputs."""
    client = NotebookClient(new_notebook(), kernel_name="dialaride", timeout=300, allow_errors=True)

    def run(code):
        client.nb.cells.append(new_code_cell(code))
        return client.execute_cell(client.nb.cells[-1], len(client.nb.cells) - 1)

    with client.setup_kernel():
        yield run


def source(lesson, words):
    """The one cell of this lesson that has these words."""
    [text] = [cell.source for cell in nbformat.read(LESSONS[lesson], 4).cells if words in cell.source]
    return text


def try_it(lesson):
    """The question and its answer."""
    return source(lesson, "<summary>Answer</summary>")


def executed(lesson, words):
    """The cell with these words, as it ran when the site was built."""
    cells = nbformat.read(EXECUTED / LESSONS[lesson].name, 4).cells
    [cell] = [cell for cell in cells if cell.cell_type == "code" and words in cell.source]
    return cell


def chart(cell):
    """For each named line or set of bars, its height at each x."""
    [figure] = [out.data[PLOTLY] for out in cell.outputs if PLOTLY in out.get("data", {})]
    return {line["name"]: dict(zip(line["x"], line["y"], strict=True)) for line in figure["data"]}


def number(text):
    return float(text.replace(",", ""))


def total_length(cell):
    return number(re.search(r"Total length ([\d,]+(\.\d+)?)", shown(cell))[1])


def kilometres(cell):
    """The sum of a table's last column."""
    return sum(map(int, re.findall(r"(?m)\| +(\d+) +\|$", shown(cell))))


def price_of_balance(cell):
    """The total and the longest route of the two optima, first for the least total."""
    bars = chart(cell)
    return [bars[bar][goal] for bar in ("total length", "longest route") for goal in ("least total", "least makespan")]


def test_the_answers_give_the_figures_of_the_cells_as_they_stand(site):
    claims = re.findall(r"([\d,.]+) ≤ ([\d,.]+) +\(slack", shown(executed(4, 'light.part("chain")')))
    doubling, choice, witness = (number(left) / number(right) for left, right in claims[:3])
    assert f"the tours weigh {doubling:.0%} of" in try_it(4)
    assert f"weighs {choice:.0%} as much as the witness, and the witness weighs only {witness:.0%}" in try_it(4)

    lengths = chart(executed(5, "costByTheta"))["this θ"].values()
    assert f"gives {max(lengths) / min(lengths):.1f} times the best" in try_it(5)

    new, allowed = re.search(r"10·SOL: +(\d+) ≤ (\d+)", shown(executed(7, "var row"))).groups()
    assert f"is {10 * int(new) / int(allowed)} times as long" in source(7, "times as long as the optimum")

    flown = kilometres(executed(8, "The three phases"))
    assert f"against {flown / 1e6:.1f}." in source(8, "million km")

    least, balanced, longest, shortened = price_of_balance(executed(9, "least makespan"))
    assert f"costs {balanced / least - 1:.0%} here: the total rises from {least:.0f} to {balanced:.0f}" in try_it(9)
    assert f"falls from {longest:.0f} to {shortened:.0f}" in try_it(9)

    maps = [cell for cell in nbformat.read(EXECUTED / LESSONS[11].name, 4).cells if cell.source.endswith("(trips)")]
    plain, fair = ([*map(float, re.findall(r"drives (\d+\.\d+)", shown(cell)))] for cell in maps)
    assert f"rises by {sum(fair) / sum(plain) - 1:.0%}," in source(11, "the balance is cheap")
    assert f"from {max(plain):.0f} km to {max(fair):.0f} km" in source(11, "the balance is cheap")


@pytest.mark.xdist_group("cells")
def test_the_answers_give_the_figures_of_the_cells_once_they_are_changed_as_asked(run_cell):
    def changed(lesson, words, old, new):
        assert old in source(lesson, words)
        return run_cell(source(lesson, words).replace(old, new))

    crowd = source(5, "With 500 requests")
    lengths = chart(run_cell(max(re.findall("`(.+?)`", crowd), key=len)))["this θ"].values()
    low, high = min(lengths), max(lengths)
    assert f"between {low // 10 * 10:,.0f} and {-(-high // 10) * 10:,.0f}" in crowd
    assert f"only {high / low - 1:.0%} above the best" in crowd

    for h in (4, 6):
        assert f"{total_length(changed(7, 'int h = 2', 'h = 2', f'h = {h}')):.0f} against {h}" in source(7, "`h`")

    flown = kilometres(changed(8, "The three phases", "Thresholds.of(flights)", "new Thresholds(53, 4)"))
    assert f"Yes: {flown / 1e6:.1f} million km" in source(8, "`new Thresholds(53, 4)`")

    run_cell(f"var city = {source(9, 'another city').split('`')[1]};")
    least, balanced, longest, shortened = price_of_balance(run_cell(source(9, '"least makespan"')))
    assert f"costs {balanced / least - 1:.0%} there, and more than halves" in source(9, "another city")
    assert 2 * shortened < longest

    lines = chart(run_cell(source(12, "knownRatios(1e8, 1e16)")))
    barrier = max(lines.pop("√n, the barrier").values())
    assert f"about {round(max(lines['Alg.3'].values()), -3):,.0f}, which is Alg.3's level" in try_it(12)
    low, high = map(number, re.search(r"between about ([\d,]+) and ([\d,]+)", try_it(12)).groups())
    seats = list(lines["Alg.3"])
    above = [x for x in seats if min(line[x] for line in lines.values()) > 1.001 * barrier]
    assert above == [x for x in seats if low < x < 0.999 * high] != []


@pytest.mark.xdist_group("cells")
def test_mistakes_get_a_message_and_leave_the_kernel_usable(run_cell):
    sources = [
        "Instances.random(3).capacity(0).build()",
        "Write.FLOW_BOUND.check(city -> { while (true) {} })",
        "Write.FLOW_BOUND.check(city -> { var all = new ArrayList<long[]>(); while (true) all.add(new long[99999]); })",
        "Proofs.batches(Instances.random(5000).build())",
        "Write.FLOW_BOUND.check(LowerBounds::flow)",
    ]
    cells = [run_cell(code) for code in sources]
    traceback = "\n".join(cells[0].outputs[0].traceback)
    assert "capacity is 0" in traceback and "\tat " not in traceback
    assert "did not finish" in shown(cells[1])
    assert "OutOfMemoryError" in shown(cells[2])
    assert "too large to show" in cells[3].outputs[0].evalue
    assert shown(cells[4]).startswith("✓ Correct.")
