"""Saved work: two tabs, a reload and a loaded file lose nothing. test_front_ends.py does the same in Firefox."""

import json
import re

import pytest
from exercises import KEY, PROOF, STORED, act, desk, drag_onto, lesson_with, load, press, progress_text, saved, solve
from playwright.sync_api import expect

VERSION_1 = """{"format": "dial-a-ride-progress", "version": 1, "exercises": {
  "lemma-4": {"seed": 2, "moves": [], "solved": true},
  "passes": {"seed": 0, "moves": ["<img src=x onerror=alert(1)>"], "solved": false},
  "batches-cost": {"seed": 0, "moves": ["<b>no instance"], "solved": false},
  "from-another-course": {"seed": 0, "moves": ["A"], "solved": true}}}"""
BUILT = "1~build%3Asharing-pays~~plane~2~.p0,.p1,.p2,.p3,.p4~0,0,2,0,7,0,4,0,6,0~~0~1,2,1,3,4,1~~"
REDRAWN_NARROW = "player => player.dataset.narrow === 'true' && player.dataset.drawn"


def choose(exercise, name):
    exercise.get_by_role("button", name=name, exact=True).click()


def stored_moves(page, name):
    return json.loads(page.evaluate(STORED))["exercises"][name]["moves"]


def test_tabs_follow_each_other_and_watching_the_model_stores_nothing(site, page):
    first = lesson_with(page, site, "02-erdos-szekeres", "lemma-2")
    second = lesson_with(page.context.new_page(), site, "02-erdos-szekeres", "lemma-2")
    for words in PROOF[:5]:
        act(first, first.locator(".dar-cards button").filter(has_text=words))
        expect(first.locator(".dar-announcer")).to_contain_text(re.compile(f"You chose: .*{words}"))
    expect(second.locator(".dar-lines li")).to_have_count(5)
    before = page.evaluate(STORED)
    press(second, "Model answer")
    press(second, "My turn")
    expect(second.locator(".dar-lines li")).to_have_count(5)
    assert second.page.evaluate(STORED) == before
    press(second, "Take back")
    expect(first.locator(".dar-lines li")).to_have_count(4)
    page.reload()
    expect(desk(page, "lemma-2").locator(".dar-lines li")).to_have_count(4)

    first.get_by_text("Your progress", exact=True).click()
    choose(first, "Clear progress")
    with page.expect_download() as download:
        choose(first, "Save it first")
    choose(first, "Keep it")
    assert page.evaluate(STORED) == download.value.path().read_text("utf-8")
    choose(first, "Clear progress")
    choose(first, "Clear it")
    for exercise in (first, second):
        expect(exercise.locator(".dar-lines li")).to_have_count(0)
        assert exercise.page.evaluate(STORED) is None


def test_resizing_is_no_answer_and_a_copy_of_a_cell_follows(site, page):
    exercise = lesson_with(page, site, "01-lower-bounds", "sum-of-bounds")
    page.set_viewport_size({"width": 500, "height": 720})
    page.wait_for_function(REDRAWN_NARROW, arg=exercise.locator(".dar-player").element_handle())
    assert page.evaluate(STORED) is None
    page.set_viewport_size({"width": 1280, "height": 720})
    page.reload()
    desk(page, "sum-of-bounds").evaluate(
        "exercise => (exercise.parentNode.append(exercise.cloneNode(true)), dialaride.scan())"
    )
    original, copy = page.locator("#sum-of-bounds").all()
    act(original, original.get_by_role("button", name="Step 2"))
    drag_onto(original, "s₁", "o₁")
    built = original.locator(".dar-player").get_attribute("data-showing")
    expect(copy.locator(".dar-prompt")).to_contain_text("You doubt this: Step 2")
    press(copy, "Model answer")
    assert stored_moves(page, "sum-of-bounds") == [built, "2"]


def test_an_untouched_answer_that_a_release_stored_gives_way_and_a_real_one_stays(site, page):
    page.set_viewport_size({"width": 390, "height": 700})
    exercise = lesson_with(page, site, "00-start-here", "sharing-pays")
    player = exercise.locator(".dar-player")
    untouched = progress_text({"sharing-pays": [player.get_attribute("data-recipe")], "optimum": [""], "peel": []})
    page.evaluate(f"text => localStorage.setItem('{KEY}', text)", untouched)
    page.reload()
    load(desk(page, "sharing-pays"), progress_text({"sharing-pays": [BUILT], "optimum": ["12"], "peel": ["3"]}))
    report = exercise.locator(".dar-progress [role=status]")
    expect(report).to_have_text("Loaded 3 answers.")
    expect(player).to_have_attribute("data-recipe", BUILT)
    load(exercise, untouched)
    expect(report).to_have_text("No answer was loaded. The file has nothing new for 3 exercises.")
    assert stored_moves(page, "sharing-pays") == [BUILT]

    load(exercise, progress_text({"optimum": ["13"]}, solved=True))
    expect(report).to_contain_text(re.compile("No answer was loaded. Marked 1 exercise as solved. Kept this browser's"))
    field = page.locator("#optimum").get_by_role("textbox")
    expect(field).to_have_value("12")
    exercise.get_by_text("Your progress", exact=True).click()
    choose(exercise, "Use the file's answers instead")
    expect(field).to_have_value("13")
    choose(exercise, "Put the earlier answers back")
    expect(field).to_have_value("12")
    assert stored_moves(page, "optimum") == ["12"]


def test_progress_moves_in_a_file_and_a_bad_file_changes_nothing(site, page):
    exercise = lesson_with(page, site, "03-batches", "batch-count")
    exercise.get_by_role("textbox").fill("3")
    press(exercise, "Check")
    before = page.evaluate(STORED)
    for text, cause in [
        (VERSION_1[:-9], "damaged"),
        ("[]", "does not hold"),
        (VERSION_1.replace('"version": 1', '"version": 2'), "newer release"),
        (VERSION_1.replace('["A"]', "7"), '"from-another-course" is damaged'),
        (VERSION_1.replace('"A"', f'"{"A" * 9_000_000}"'), "larger than 1 MB"),
        (VERSION_1.replace('"seed": 2', f'"x": {"[" * 20_000}{"]" * 20_000}, "seed": 2'), "more than 10 levels"),
    ]:
        load(exercise, text)
        expect(exercise).to_contain_text(re.compile(f"Nothing was loaded from <i>mine.json, because .*{cause}"))
    assert page.evaluate(STORED) == before
    load(exercise, "\ufeff" + VERSION_1)
    expect(desk(page, "lemma-4")).to_have_attribute("data-state", "solved")
    passes = desk(page, "passes")
    expect(passes.get_by_role("textbox")).to_have_value("<img src=x onerror=alert(1)>")
    passes.get_by_role("button", name="Check").click()
    expect(passes).to_contain_text('"<img src=x onerror=alert(1)>" is not a number')
    expect(desk(page, "batches-cost").locator(".dar-live")).to_be_visible()
    expect(desk(page, "batches-cost")).to_contain_text("your saved answer cannot be shown")
    assert page.locator(".dar-exercise img").count() == 0
    assert saved(exercise)["exercises"] == json.loads(VERSION_1)["exercises"] | json.loads(before)["exercises"]


@pytest.mark.parametrize(
    "fault, message",
    [
        ("Object.defineProperty(window, 'localStorage', { get() { throw new Error(); } })", "store nothing"),
        ("Storage.prototype.setItem = () => { throw new Error(); }", "full or blocked"),
        (f"localStorage.setItem('{KEY}', '{{')", "left as it is"),
    ],
)
def test_without_storage_nothing_is_lost_and_the_reader_is_told(site, page, fault, message):
    page.add_init_script(fault)
    exercise = lesson_with(page, site, "02-erdos-szekeres", "lemma-2")
    solve(exercise, "click")
    expect(exercise.locator("> .dar-note")).to_contain_text(message)
    assert saved(exercise)["exercises"]["lemma-2"]["solved"]
    assert message != "left as it is" or page.evaluate(STORED) == "{"


def test_saving_goes_on_once_a_full_storage_has_room(site, page):
    exercise = lesson_with(page, site, "03-batches", "batch-count")
    page.evaluate("""() => {
        for (let size = 2 ** 23, key = 0; size >= 1; ) {
            try { localStorage.setItem(key++, "x".repeat(size)); } catch { size /= 2; }
        }
    }""")
    exercise.get_by_role("textbox").fill("3")
    expect(exercise.locator("> .dar-note")).to_contain_text("full or blocked")
    page.evaluate("localStorage.clear()")
    desk(page, "passes").get_by_role("textbox").fill("4")
    expect(exercise.locator("> .dar-note")).to_be_empty()
    assert (stored_moves(page, "batch-count"), stored_moves(page, "passes")) == (["3"], ["4"])


def test_only_a_browser_that_forgets_gets_a_warning(site, page):
    page.goto((site / "index.html").as_uri())
    expect(page.locator(".dar-progress")).not_to_contain_text(re.compile("Safari|Firefox"))
    page.add_init_script("Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' })")
    page.reload()
    expect(page.locator(".dar-progress")).to_contain_text("after seven days without a visit")
