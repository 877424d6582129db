"""Exercises that are answered in the site's pages, and the progress that they keep."""

import re
from html import unescape

import pytest
from conftest import LESSONS, PATIENCE_MS
from exercises import ONE_OF_EACH, act, desk, drag_onto, lesson_with, press, solve
from players import serious_violations
from playwright.sync_api import expect
from test_live import LATE_ENGINE

TO_THE_MODELS_END = """async exercise => {
    const board = exercise.querySelector(".dar-board");
    for (let next; (next = board.querySelector("[data-do=model]")); ) {
        await new Promise(shown => (new MutationObserver(shown).observe(board, { childList: true }), next.click()));
    }
}"""


@pytest.mark.parametrize("how", ["click", "keyboard"])
def test_each_kind_is_solved_and_the_front_page_shows_it(site, page, how):
    for name, (lesson, _) in ONE_OF_EACH.items():
        solve(lesson_with(page, site, lesson, name), how)
    assert serious_violations(page, ".dar-exercise") == []
    page.goto((site / "index.html").as_uri())
    expect(page.locator(".results .proved text:first-of-type")).to_have_text(["Lemmas 2, 3 ✓", "Theorem 1 ✓"])
    page.get_by_role("link", name="Go on with").click()
    expect(page.locator(".dar-exercise").first).to_be_in_viewport()


def test_a_finger_solves_one_on_a_phone(site, browser):
    with browser.new_context(viewport={"width": 390, "height": 700}, has_touch=True, is_mobile=True) as phone:
        phone.set_default_timeout(PATIENCE_MS)
        solve(lesson_with(phone.new_page(), site, "02-erdos-szekeres", "peel"), "tap")


def test_the_engine_agrees_with_the_kernel_and_steps_through_every_model_answer(site, page):
    kinds, listed = [], set()
    for lesson in LESSONS:
        page.goto((site / f"{lesson.stem}.html").as_uri())
        html = (site / f"{lesson.stem}.html").read_text("utf-8")
        names = page.locator(".dar-exercise").evaluate_all("all => all.map(own => own.id)")
        listed |= set(names)
        for name in names:
            exercise = desk(page, name)
            kinds.append((int(lesson.name[:2]), exercise.get_attribute("data-kind")))
            stored = re.search(f"(?s)id='{name}'.*?<div class='dar-cards'>(.*?)</div>", html)[1]
            cards = [unescape(text) for text in re.findall(">([^<]+)</", stored)]
            assert exercise.locator("[data-move]").all_text_contents() == cards
            exercise.evaluate(TO_THE_MODELS_END)
            untrue = exercise.locator(".dar-fails, .dar-unmet")
            assert untrue.count() == (exercise.get_attribute("data-kind") == "flaw"), name
            expect(exercise).to_have_attribute("data-state", "open")
    proving = [(lesson, kind) for lesson, kind in kinds if kind in ("derive", "order", "hand", "bound")]
    assert {lesson for lesson, _ in proving} >= set(range(1, 10))
    assert (
        set(" ".join(re.findall('data-exercises="(.*?)"', (site / "index.html").read_text("utf-8"))).split()) == listed
    )


def test_a_false_card_is_answered_with_an_instance_and_the_work_stays(site, page):
    exercise = lesson_with(page, site, "05-random-partition", "theorem-1")
    bars = exercise.locator(".dar-step > svg").text_content()
    act(exercise, exercise.get_by_role("button", name="w̃(F) ≤ OPT"))
    press(exercise, "Check")
    expect(exercise.locator(".dar-fails")).to_contain_text("w̃(F) ≤ OPT")
    press(exercise, "Try again")
    expect(exercise.locator(".dar-prompt")).to_contain_text("Your card 1 does not fit")
    press(exercise, "Check")
    press(exercise, "Take back")
    assert exercise.locator(".dar-step > svg").text_content() == bars


def test_an_instance_is_built_by_dragging_and_survives_a_reload(site, page):
    exercise = lesson_with(page, site, "01-lower-bounds", "sum-of-bounds")
    act(exercise, exercise.get_by_role("button", name="Step 2"))
    drag_onto(exercise, "s₁", "o₁")
    drag_onto(exercise, "s₂", "t₁")
    expect(exercise.locator(".dar-fails")).to_have_count(1)
    page.reload()
    expect(desk(page, "sum-of-bounds").locator(".dar-fails")).to_have_count(1)
    press(exercise, "Check")
    expect(exercise).to_have_attribute("data-state", "solved")
    prediction = lesson_with(page, site, "00-start-here", "optimum")
    prediction.get_by_role("textbox").fill("13")
    page.reload()
    expect(prediction.get_by_role("textbox")).to_have_value("13")
    prediction.get_by_role("textbox").press("Enter")
    expect(prediction).to_have_attribute("data-state", "solved")


def test_a_number_typed_before_the_engine_answers_is_kept(site, page):
    page.add_init_script(f"({LATE_ENGINE})(100)")
    page.goto((site / "03-batches.html").as_uri())
    page.locator("#batch-count").get_by_role("textbox").fill("3")
    expect(desk(page, "batch-count").get_by_role("textbox")).to_have_value("3")


def test_an_exercise_in_java_says_how_to_get_a_kernel(site, page):
    page.goto((site / "04-consistent-tours.html").as_uri())
    expect(page.locator(".kernel").first).to_contain_text("./course")
    expect(page.get_by_role("link", name="open this lesson on Binder").first).to_have_attribute(
        "href", "https://binder.example/v2/x?urlpath=lab/tree/notebooks/04-consistent-tours.ipynb"
    )
    expect(page.locator("main")).not_to_contain_text("Not answered yet")
