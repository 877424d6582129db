"""The player of a trace, in a saved page."""

from conftest import use_large_font
from players import drag, live, serious_violations
from playwright.sync_api import expect

# For each step: the player's height, where its picture begins, and whether the listing shows the last marked line,
# begins with a whole line, and leaves out the tracer's calls.
EVERY_STEP = """player => dialaride.stepsOf(player).map((step, i) => {
    dialaride.go(player, i);
    const box = part => step.querySelector(part).getBoundingClientRect();
    const shown = part => [...step.querySelectorAll(part)]
        .map(row => row.getBoundingClientRect()).filter(row => row.height);
    const [line, code, heading] = [shown(".dar-reported").at(-1), box(".dar-code"), box(".dar-listing > b")];
    const whole = shown(".dar-listing > div").some(row => Math.abs(row.top - heading.bottom) < 1.5);
    const inSight = line.top > code.top && line.bottom < code.bottom + 1;
    const top = Math.round(box("svg").top - player.getBoundingClientRect().top);
    return [player.offsetHeight, top, inSight && whole && !shown(".dar-call:not(.dar-reported)").length];
})"""


def trace_of(page, pages, index):
    page.emulate_media(reduced_motion="reduce")
    page.goto((pages / "trace.html").as_uri())
    expect(page.locator(".dar-live")).to_have_count(2)
    return page.locator(".dar-trace").nth(index)


def expect_at(player, counter, point):
    expect(player.locator("output")).to_have_text(counter)
    expect(player.locator(".dar-here:visible")).to_contain_text(f'tracer.at("{point}"')


def test_next_goes_by_outer_steps_until_the_inner_ones_are_opened(page, pages):
    player = trace_of(page, pages, 1)
    expect_at(player, "1 / 11", "start")
    for _ in range(3):
        player.get_by_role("button", name="Next").click()
    expect_at(player, "4 / 11", "label")
    player.get_by_role("button", name="Inner steps").click()
    page.keyboard.press("ArrowLeft")
    expect_at(player, "3.2 / 11", "compare")
    page.keyboard.press("i")
    page.keyboard.press("ArrowLeft")
    expect_at(player, "3 / 11", "label")
    assert serious_violations(page) == []
    page.emulate_media(media="print")
    expect(player.locator(".dar-step:visible")).to_have_count(11)
    expect(player.locator(".dar-listings")).to_be_visible()


def test_a_drag_keeps_the_readers_place_and_the_engine_brings_a_listing_that_the_player_lacks(page, pages):
    player = trace_of(page, pages, 0)
    player.locator(".dar-listings").evaluate("listings => listings.remove()")
    for _ in range(2):
        player.get_by_role("button", name="Next").click()
    step = player.locator(".dar-step:visible")
    counter, point = player.locator("output").text_content(), step.get_attribute("data-part")
    before = step.locator("> svg").inner_html()
    drag(live(player))
    expect(step.locator("> svg")).not_to_have_js_property("innerHTML", before)
    expect_at(player, counter, point)


def test_on_a_phone_the_listing_follows_the_mark_and_nothing_jumps(page, pages):
    page.set_viewport_size({"width": 390, "height": 700})
    player = trace_of(page, pages, 1)
    expect(player).to_have_attribute("data-narrow", "true")
    use_large_font(page)
    [(height, _, in_sight)] = {tuple(step) for step in player.evaluate(EVERY_STEP)}
    assert height <= 700 and in_sight


def test_under_an_older_player_script_every_step_still_shows_its_line(page, pages):
    player = trace_of(page, pages, 1)
    page.evaluate("delete dialaride.beside, dialaride.go(document.querySelectorAll('.dar-trace')[1], 2)")
    expect(player.locator(".dar-here:visible")).to_contain_text('"compare"')
    expect(player.get_by_role("button", name="Inner steps")).to_be_hidden()
