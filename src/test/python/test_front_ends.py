"""Players in viewers that lack something, and in Firefox."""

import json
import re
import shutil

import pytest
from exercises import STORED, progress_text
from firefox import PAGE_DOWN, open_firefox
from players import live
from playwright.sync_api import expect


def serve(page, html, **headers):
    page.route("**/page.html", lambda route: route.fulfill(body=html, content_type="text/html", headers=headers))
    page.route("**/engine.js*", lambda route: route.fulfill(status=404))
    page.goto("http://127.0.0.1:8000/page.html")  # answered by the routes above, so nothing connects
    return page.locator(".dar-player")


def test_a_player_that_cannot_be_live_says_why(page, pages):
    whole = (pages / "lemma.html").read_text("utf-8")
    output = re.sub(r"(?s)</main>.*", "", whole)
    jupyter = """<script id="jupyter-config-data" type="application/json">{"baseUrl": "/"}</script>"""
    for html, reason in [
        (output, "this viewer does not load the course's engine"),
        (jupyter + output, "this Jupyter server does not have the course's kernel"),
        ("<script>delete window.Worker</script>" + whole, "Worker"),
    ]:
        expect(serve(page, html).locator(".dar-note")).to_contain_text(re.compile(f"dragged here: .*{reason}"))


def test_without_downloads_or_a_full_screen_the_player_says_so(page, pages):
    errors = []
    page.on("pageerror", errors.append)
    policy = {"Content-Security-Policy": "sandbox allow-scripts", "Permissions-Policy": "fullscreen=()"}
    player = live(serve(page, (pages / "lemma.html").read_text("utf-8"), **policy))
    player.get_by_role("button", name="Save JSON").click()
    expect(player.get_by_role("textbox", name="instance.json")).to_have_value(re.compile('"capacity": 3'))
    player.get_by_role("button", name="Full screen").click()
    expect(player.locator(".dar-note")).to_contain_text("no full screen")
    assert errors == []


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    path = shutil.which("firefox") or shutil.which("firefox-esr")
    if not path:
        pytest.skip("there is no Firefox on the PATH")
    with open_firefox(path, tmp_path_factory.mktemp("profile")) as browser:
        yield browser


def test_firefox_shows_a_lesson_a_drag_and_a_deck(site, firefox):
    firefox.visit(site / "01-lower-bounds.html")
    firefox.wait_for("!!document.querySelector('math')")
    player = "document.querySelector('.dar-live[data-shown=\"/ride\"]')"
    claims = f"{player}?.querySelector('.dar-claims').textContent"
    before = firefox.wait_for(claims)
    firefox.drag(f"[...{player}.querySelectorAll('.dar-step:not([hidden]) [data-location]')].at(-1)", 25, 15)
    firefox.wait_for(f"{player}.dataset.drawn && {player}.dataset.drawn !== {player}.dataset.recipe")
    assert firefox.wait_for(claims) != before
    firefox.visit(site / "01-lower-bounds.slides.html")
    firefox.press(PAGE_DOWN)
    firefox.wait_for("document.querySelector('section.present').textContent.includes('Where we are')")


def test_firefox_loses_nothing_to_two_tabs_a_reload_or_a_file_and_says_what_it_does_not_share(site, firefox, tmp_path):
    def part(selector):
        return f"document.querySelector('#lemma-2[data-live] {selector}')"

    def click(selector):
        firefox.wait_for(f"{part(selector)}.click(), true")

    def wait_for_cards(count):
        firefox.wait_for(f"{part('.dar-lines')}?.children.length === {count}")

    lesson = site / "02-erdos-szekeres.html"
    stale = firefox.context
    firefox.visit(lesson)
    firefox.new_tab()
    firefox.visit(lesson)
    for count in range(1, 6):
        click("[data-move]")
        wait_for_cards(count)
    before = firefox.wait_for(STORED)
    firefox.turn_to(stale)
    wait_for_cards(5)
    click("[data-do=model]")
    click("[data-do=fresh]")
    wait_for_cards(5)
    firefox.visit(lesson)
    wait_for_cards(5)
    assert firefox.wait_for(STORED) == before

    file = tmp_path / "progress.json"
    file.write_text(progress_text({"lemma-2": ["A"], "optimum": ["12"]}))
    firefox.choose_file(part("[type=file]"), file)
    firefox.wait_for(f"{part('.dar-progress')}.textContent.includes('Loaded 1 answer. Kept this browser')")
    expected = json.loads(file.read_text())["exercises"] | json.loads(before)["exercises"]
    assert json.loads(firefox.wait_for(STORED))["exercises"] == expected

    firefox.visit(site / "index.html")
    assert "Firefox keeps separate progress" in firefox.wait_for("document.querySelector('.dar-progress')?.innerText")
    assert firefox.wait_for(f"String({STORED})") == "null"
