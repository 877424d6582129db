"""The course in a real browser, served by `./course` from a fresh clone."""

import re
import subprocess
import urllib.error
import urllib.request
import xml.etree.ElementTree as ElementTree

import nbformat
import psutil
import pytest
from conftest import LESSONS, ROOT, run
from exercises import ONE_OF_EACH, desk, solve
from nbformat.v4 import new_code_cell, new_notebook
from players import drag, live, opened, serious_violations, wait_for_edit, words
from playwright.sync_api import expect
from releases import RELEASES

PLAYER_SCRIPT = "src/main/resources/org/dialaride/view/player.js"


def open_and_run(page, lab, name):
    """Opens a lesson, alone in a workspace of its own, and runs all its cells."""
    page.goto(f"{lab.url}lab/workspaces/{name}/tree/notebooks/{name}.ipynb?token={lab.token}")
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Ride) | Idle")
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Run All Cells", exact=True).click()
    expect(page.get_by_text("Not answered yet.").last).to_be_attached()
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Idle")


def run_cells(page, lab, name, *sources):
    notebook = new_notebook(cells=[new_code_cell(source) for source in (*sources, '"Not answered" + " yet."')])
    notebook.metadata.kernelspec = {"name": "dialaride", "display_name": "Java (Dial-a-Ride)"}
    notebook.metadata.rise = nbformat.read(LESSONS[0], 4).metadata.rise
    for cell in notebook.cells:
        cell.metadata.slideshow = {"slide_type": "slide"}
    notebook.cells[0].metadata.update(headline="The <b>point</b>", reason='Its "reason"')
    nbformat.write(notebook, lab.root / f"notebooks/{name}.ipynb")
    open_and_run(page, lab, name)
    return page.locator(".dar-player").all()


def test_the_server_needs_its_token_listens_on_loopback_and_opens_the_first_lesson(lab, page):
    with pytest.raises(urllib.error.HTTPError, match="403"):
        urllib.request.urlopen(lab.url + "api/contents")
    sockets = psutil.Process(lab.pid).net_connections()
    assert {socket.laddr.ip for socket in sockets if socket.status == "LISTEN"} == {"127.0.0.1"}
    page.goto(f"{lab.url}?token={lab.token}")
    expect(page.get_by_role("heading", name="0. The dial-a-ride problem")).to_be_visible()


def test_a_lesson_loads_the_engine_once_and_shows_mathematics_and_charts(lab, page):
    loads = []
    page.on("request", lambda request: "engine.js" in request.url and loads.append(request))
    open_and_run(page, lab, "05-random-partition")
    page.locator(".jp-RenderedPlotly").first.evaluate("chart => chart.closest('.jp-Cell').scrollIntoView()")
    chart = page.locator(".js-plotly-plot").first
    expect(chart.locator(".gtitle")).to_have_text("10 random instances of each size, λ = 3")
    expect(chart.locator(".ytitle")).to_have_text("length / OPT")
    expect(chart.locator(".scatterlayer .trace")).to_have_count(2)
    expect(page.locator("mjx-container").first).to_be_attached()
    expect(page.locator(".dar-player[data-recipe]:not(.dar-live)")).to_have_count(0)
    assert len(loads) == 1


def test_a_player_steps_plays_saves_and_fills_the_screen(lab, page):
    city = 'Instances.named("commute")'
    player, other = run_cells(page, lab, "controls", f"Proofs.fragments({city}, 2)", f"Proofs.randomPartition({city})")
    position = opened(player).locator("output")
    for control, step in [("Next", 2), ("Next", 3), ("Back", 2)]:
        player.get_by_role("button", name=control).click()
        expect(position).to_have_text(re.compile(f"^{step} / "))
    expect(player.locator(".dar-claim:visible").last).to_contain_text("✓ holdslargest fragment ≤ λ3 ≤ 3slack 0")
    for key, step in [("ArrowRight", 3), ("End", 7), ("ArrowRight", 7), ("Home", 1)]:
        page.keyboard.press(key)
        expect(position).to_have_text(f"{step} / 7")
    player.get_by_role("slider", name="Step").fill("5")
    player.get_by_role("button", name="Play").click()
    expect(position).to_have_text("7 / 7")
    expect(player.get_by_role("button", name="Play")).to_be_visible()
    expect(other.locator("output")).to_have_text(re.compile("^1 / "))

    with page.expect_download() as saved:
        player.get_by_role("button", name="Save SVG").click()
    assert saved.value.suggested_filename == "lemma-6-step-7.svg"
    assert ElementTree.parse(saved.value.path()).getroot().tag == "{http://www.w3.org/2000/svg}svg"

    player.get_by_role("button", name="Full screen").click()
    page.wait_for_function("document.fullscreenElement?.offsetWidth === 1280")
    last_claim = player.locator(".dar-claim:visible b").last.bounding_box()
    assert last_claim["y"] + last_claim["height"] <= 720
    assert player.locator(".dar-step:visible > svg").bounding_box()["height"] > 400
    page.keyboard.press("f")
    page.wait_for_function("!document.fullscreenElement")


def test_a_drag_works_with_the_kernel_without_it_and_in_live_slides(lab, page):
    first, second = run_cells(
        page,
        lab,
        "touch",
        'var proof = Proofs.flowBound(Instances.named("village"));\nproof.part("ride")',
        'proof.part("sum")',
        "Charts.compare(Solvers.alg1(Instances.towns(4)))",
    )
    states = [words(second)]
    drag(first)
    wait_for_edit(second)
    states.append(words(second))
    assert serious_violations(page, ".dar-player") == []
    page.get_by_role("menuitem", name="Kernel", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Shut Down Kernel", exact=True).click()
    expect(page.locator("#jp-main-statusbar")).to_contain_text("No Kernel")
    drag(first, 30, 25)
    expect(second.locator(".dar-step > p, .dar-claim")).not_to_have_text(states[1])
    assert states[0] != states[1]

    with page.expect_response(lambda response: response.request.method == "PUT" and "touch.ipynb" in response.url):
        page.get_by_role("menuitem", name="File", exact=True).click()
        page.locator(".lm-Menu").get_by_text("Save Notebook", exact=True).click()
    saved = nbformat.read(lab.root / "notebooks/touch.ipynb", 4)
    del saved.cells[2]  # JupyterLab saves a picture of the chart too
    assert len(nbformat.writes(saved).encode()) < 150_000  # the engine alone is five times that
    export = page.request.get(
        f"{lab.url}nbconvert/html/notebooks/touch.ipynb?sanitize_html=true&token={lab.token}"
    ).text()
    assert export.count("data:image/svg+xml;base64,PHN2ZyB4bWxucz0n") == 4  # each part has two steps
    assert "box-sizing: border-box; max-width: 62em" not in export

    page.set_viewport_size({"width": 1920, "height": 1080})
    page.goto(f"{lab.url}rise/notebooks/touch.ipynb?token={lab.token}")
    player = live(page.locator(".slides section.present:not(.stack) .dar-player"))
    expect(player).to_have_css("font-size", "39px")
    expect(player).to_have_attribute("data-headline", "The <b>point</b>")
    before = "sentence => getComputedStyle(sentence, '::before').content"
    assert player.locator(".dar-step:visible > p").evaluate(before) == r'"Its \"reason\""'
    box = player.bounding_box()
    assert box["width"] > 1600 and 900 < box["y"] + box["height"] <= 1080
    drag(player)
    for key, part, step in [  # each step of the ride has two claims
        ("PageDown", "ride", 2),
        ("PageDown", "ride", 2),
        ("PageDown", "sum", 1),
        ("PageUp", "ride", 2),
        ("PageUp", "ride", 2),
        ("PageUp", "ride", 1),
    ]:
        page.keyboard.press(key)
        expect(player).to_have_attribute("data-shown", f"/{part}")
        expect(player.locator("output")).to_contain_text(f"{step} / ")
    page.evaluate("location.hash = '#/2'")
    expect(page.locator("section.present .main-svg").first).to_be_in_viewport(ratio=0.99)


def test_players_and_maps_leave_jupyterlab_its_keys_but_stray_letters_do_no_harm(lab, page):
    player = run_cells(page, lab, "keys", 'Instances.named("river")', "FleetMap.of(Solvers.alg1(Instances.towns(4)))")[
        0
    ]
    cells, ground = page.locator(".jp-Cell"), page.locator(".dar-ground")
    for index, touch in enumerate([lambda: drag(player), ground.click]):
        touch()
        page.keyboard.type("xddmab")
        with page.expect_response(lambda response: response.request.method == "PUT" and "keys.ipynb" in response.url):
            page.keyboard.press("Control+s")
        saved = nbformat.read(lab.root / "notebooks/keys.ipynb", 4).cells
        assert [(cell.cell_type, len(cell.outputs)) for cell in saved] == [("code", 1)] * 3
        page.keyboard.press("Escape")
        expect(cells.nth(index)).to_be_focused()
    player.locator(".dar-step > p").click()
    page.keyboard.press("Control+z")
    expect(player.get_by_role("button", name="Undo")).to_be_disabled()
    player.get_by_role("slider", name="λ").focus()
    page.keyboard.press("ArrowUp")
    expect(player.get_by_role("slider", name="λ")).to_have_value("4")
    page.keyboard.press("Shift+Enter")
    expect(cells.first.locator(".jp-InputPrompt")).to_have_text("[4]:")


@pytest.mark.parametrize("how", ["click", "keyboard"])
def test_each_kind_of_exercise_is_solved(lab, page, how):
    run_cells(page, lab, how, *(constant for _, constant in ONE_OF_EACH.values()))
    for name in ONE_OF_EACH:
        solve(desk(page, name), how)
    expect(page.locator(".jp-CodeCell")).to_have_count(len(ONE_OF_EACH) + 1)


def test_many_routes_show_as_a_map_and_few_as_a_player(lab, page):
    few = "Solvers.alg1(Instances.random(3).build())"
    players = run_cells(page, lab, "maps", few, 'Solvers.alg1(Instances.named("us-flights-2008"))')
    flights = page.locator(".dar-map")
    assert len(players) == flights.count() == 1
    flights.get_by_role("slider").fill("500")
    expect(flights.locator(".dar-time")).to_contain_text("After 2,576,653 km: 2 driving")
    expect(flights).to_have_attribute("aria-busy", "false")


def test_a_notebook_that_is_not_trusted_says_what_to_do_and_shows_no_dead_control(lab, page):
    city = 'Instances.named("river")'
    run_cells(page, lab, "foreign", city, "Bound.BRIDGE", f"FleetMap.of(Solvers.alg1({city}))")
    notices = page.locator(".dar-stale:visible")
    controls = page.locator(".jp-OutputArea :is(button, input, summary, canvas):visible")
    expect(notices).to_have_count(0)
    with page.expect_response(lambda response: response.request.method == "PUT" and "foreign.ipynb" in response.url):
        page.get_by_role("menuitem", name="File", exact=True).click()
        page.locator(".lm-Menu").get_by_text("Save Notebook", exact=True).click()
    path = lab.root / "notebooks/foreign.ipynb"
    path.write_text(path.read_text("utf-8").replace("Bound.BRIDGE", "Bound.BRIDGE "), "utf-8")  # voids its signature
    page.reload()
    expect(notices).to_contain_text(["does not trust this notebook"] * 3)
    expect(controls).to_have_count(0)

    expect(page.locator("#jp-main-statusbar")).to_contain_text("Ride) | Idle")
    page.locator(".jp-Cell .cm-content").first.click()
    page.keyboard.press("Shift+Enter")  # one cell's style and script must not bring back the others' controls
    live(page.locator(".dar-player[data-recipe]"))
    expect(notices).to_have_count(2)
    expect(page.locator(".dar-exercise:visible, .dar-map:visible")).to_have_count(0)

    page.get_by_role("menuitem", name="View", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Activate Command Palette").click()
    page.keyboard.type("Trust Notebook")
    page.locator(".lm-CommandPalette-item", has_text="Trust Notebook").click()
    page.get_by_role("dialog").get_by_role("button", name="Trust").click()
    expect(notices).to_have_count(0)
    solve(desk(page, "bridge"), "click")


def test_a_new_player_steps_once_beside_one_that_the_first_release_stored(lab, page):
    old = subprocess.run(
        ["git", "show", f"{RELEASES[0]}:{PLAYER_SCRIPT}"], cwd=ROOT, capture_output=True, text=True
    ).stdout
    if not old:
        pytest.skip("the first release is not in this checkout's git history")
    page.add_init_script(old)
    (player,) = run_cells(page, lab, "upgrade", 'Proofs.fragments(Instances.named("commute"), 2)')
    live(player).get_by_role("button", name="Next").click()
    player.get_by_role("slider", name="λ").fill("5")
    wait_for_edit(player)
    expect(player.locator("output")).to_contain_text("2 / ")


def test_nothing_is_written_outside_the_checkout_or_left_untracked(lab):
    caches = {".cache", ".rustup"}  # pip asks rustc for its version, if there is one
    assert [path for path in lab.home.rglob("*") if path.is_file() and not caches & set(path.parts)] == []
    untracked = run("git", "ls-files", "--others", "--exclude-standard", cwd=lab.root).splitlines()
    assert set(untracked) <= {
        "mistakes.ipynb",
        *(f"notebooks/{name}.ipynb" for name in ("click", "keyboard", "controls", "keys", "touch", "maps", "upgrade")),
        "notebooks/foreign.ipynb",
    }
