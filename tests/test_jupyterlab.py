"""The course in a real browser, served by `./course` from a fresh clone."""

import re
import urllib.error
import urllib.request
import xml.etree.ElementTree as ElementTree

import psutil
import pytest
from conftest import run
from playwright.sync_api import expect

expect.set_options(timeout=90_000)


def open_and_run(page, lab, name):
    """Opens a lesson, alone in a workspace of its own, and runs all its cells."""
    page.goto(f"{lab.url}lab/workspaces/{name}/tree/notebooks/{name}.ipynb?token={lab.token}")
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Ride) | Idle")
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Run All Cells", exact=True).click()
    expect(page.get_by_text("Not answered yet.").last).to_be_attached()
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Idle")


def player_titled(page, title):
    player = page.locator(f'.dar-player[aria-label*="{title}"]').filter(has=page.locator("output")).first
    player.evaluate("player => player.closest('.jp-Cell').scrollIntoView()")
    return player


def test_the_server_needs_its_token_listens_on_loopback_and_opens_the_first_lesson(lab, page):
    with pytest.raises(urllib.error.HTTPError, match="403"):
        urllib.request.urlopen(lab.url + "api/contents")
    sockets = psutil.Process(lab.pid).net_connections()
    assert {socket.laddr.ip for socket in sockets if socket.status == "LISTEN"} == {"127.0.0.1"}
    page.goto(f"{lab.url}?token={lab.token}")
    expect(page.get_by_role("heading", name="0. The dial-a-ride problem")).to_be_visible()


def test_players_charts_and_mathematics_work_on_one_page(lab, page):
    open_and_run(page, lab, "05-random-partition")
    other = player_titled(page, "Lemma 7")
    player = player_titled(page, "Lemma 6")
    position = player.locator("output")
    for control, step in [("Next", 2), ("Next", 3), ("Back", 2)]:
        player.get_by_role("button", name=control).click()
        expect(position).to_have_text(re.compile(f"^{step} / "))
    expect(player.locator(".dar-claim:visible").last).to_have_text("✓ holdslargest fragment ≤ λ3 ≤ 3slack 0")
    for key, step in [("ArrowRight", 3), ("End", 7), ("ArrowRight", 7), ("Home", 1)]:
        page.keyboard.press(key)
        expect(position).to_have_text(f"{step} / 7")
    player.get_by_role("slider").fill("5")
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
    assert player.locator(".dar-step:visible > svg").bounding_box()["height"] > 450
    page.keyboard.press("f")
    page.wait_for_function("!document.fullscreenElement")

    page.locator(".jp-RenderedPlotly").first.evaluate("chart => chart.closest('.jp-Cell').scrollIntoView()")
    chart = page.locator(".js-plotly-plot").first
    expect(chart.locator(".gtitle")).to_have_text("Alg.1 for each first cut")
    expect(chart.locator(".ytitle")).to_have_text("total length")
    expect(chart.locator(".scatterlayer .trace")).to_have_count(3)
    expect(page.locator("mjx-container").first).to_be_attached()


def test_a_lesson_presents_live(lab, page):
    page.goto(f"{lab.url}rise/notebooks/03-batches.ipynb?token={lab.token}")
    slide = page.locator(".reveal .slides > section.present")
    expect(slide).to_contain_text("3. Batches")
    expect(slide.locator(".jp-RenderedMarkdown").first).to_have_css("font-size", "23px")
    page.keyboard.press("Space")
    slide.locator(".cm-content").click()
    page.wait_for_timeout(5000)  # the slide show gives no sign of its kernel being ready
    page.keyboard.press("Control+Enter")
    expect(slide.locator(".dar-step > svg")).to_be_visible()


def test_nothing_is_written_outside_the_checkout_or_left_untracked(lab):
    caches = {".cache", ".rustup"}  # pip asks rustc for its version, if there is one
    assert [path for path in lab.home.rglob("*") if path.is_file() and not caches & set(path.parts)] == []
    assert "??" not in run("git", "status", "--porcelain", cwd=lab.root)
