"""What a lesson's players show at rest."""

import pytest
from conftest import LESSONS, use_large_font
from players import LONG_SENTENCE, drag, live, words
from playwright.sync_api import expect

PLAYERS = ".dar-player:not(.dar-exercise *)"
# For each player, its name, its controls in sight, and the height of its tallest step.
AT_REST = """players => players.map(player => {
    const controls = [...player.querySelectorAll("button, input, .dar-more")].filter(own => own.checkVisibility());
    const heights = dialaride.stepsOf(player).map((_, i) => (dialaride.go(player, i), player.offsetHeight));
    return [player.dataset.name + player.dataset.shown, controls.length, Math.max(...heights)];
})"""


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)
def test_a_player_has_at_most_four_controls_and_fits_a_phone(site, page, lesson):
    page.set_viewport_size({"width": 390, "height": 700})
    page.emulate_media(reduced_motion="reduce")
    page.goto((site / f"{lesson.stem}.html").as_uri())
    page.evaluate("document.querySelectorAll('.aside').forEach(fold => (fold.open = true))")
    expect(page.locator(f"{PLAYERS}[data-recipe]:not([data-narrow=true])")).to_have_count(0)
    seen = page.locator(PLAYERS).evaluate_all(AT_REST)
    use_large_font(page)
    seen += page.locator(PLAYERS).evaluate_all(AT_REST)
    page.locator(".dar-step > p").evaluate_all(
        "(all, words) => all.forEach(p => (p.textContent = words))", LONG_SENTENCE
    )
    seen += page.locator(PLAYERS).evaluate_all(AT_REST)
    assert [(name, controls, height) for name, controls, height in seen if controls > 4 or height > 700] == []


def test_an_edit_moves_the_city_in_every_proof_that_was_given_it(site, page):
    page.goto((site / "05-random-partition.html").as_uri())
    theorem = live(page.locator(".dar-player[data-name=theorem-1]:not(.dar-trace)"))
    before = words(theorem)
    drag(page.locator(".dar-player[data-shown='/load']"))
    expect(theorem.locator(".dar-step > p, .dar-claim")).not_to_have_text(before)
    theorem.get_by_role("button", name="Reset").click()
    page.wait_for_function(
        "[...document.querySelectorAll('.dar-live')].every(p => p.dataset.drawn === p.dataset.recipe)"
    )


def test_a_long_slider_reaches_small_values(site, page):
    page.goto((site / "10-reading-critically.html").as_uri())
    player = live(page.locator(".dar-player[data-name=e3]"))
    player.get_by_role("slider", name="λ").fill("4")
    expect(player.locator(".dar-tools label b")).to_have_text("2")
