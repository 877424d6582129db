"""Answers given with the keyboard: arrow keys on a point, and typed numbers."""

from exercises import desk, press
from players import handles, live
from playwright.sync_api import expect

PLACE = """([player, id]) => {
    const fields = player.dataset.showing.split("~");
    return Number(fields[6].split(",")[2 * fields[5].split(",").indexOf("." + id)]);
}"""


def walk_a_point(exercise):
    """Each arrow key moves the last point by one whole number, however fast the keys come."""
    player = live(exercise.locator(".dar-player"))
    page, handle = player.page, handles(player).last
    point = [player.element_handle(), handle.get_attribute("data-location")]
    start = page.evaluate(PLACE, point)
    handle.focus()
    for keys, moved in [(["ArrowLeft"], -1), (["ArrowRight"] * 3, 2), (["Shift+ArrowLeft"], -3)]:
        for key in keys:
            page.keyboard.press(key)
        page.wait_for_function(f"point => ({PLACE})(point) === {start + moved}", arg=point)


def test_arrow_keys_move_a_point_of_an_instance_that_is_being_built(site, page):
    page.goto((site / "01-lower-bounds.html").as_uri())
    walk_a_point(desk(page, "flow-is-tight"))


def test_the_page_reads_a_constant_however_it_is_typed(site, page):
    page.goto((site / "05-random-partition.html").as_uri())
    exercise = desk(page, "bridge")
    for form in ["k = 2/{}", "+20e−1 ⁄ {}", "２,0 / {}.", "k ≈ ,2e1/{}"]:
        seats = int(exercise.locator(".dar-prompt").inner_text().split("λ = ")[1][0])
        typed = form.format(seats)
        exercise.get_by_role("textbox").fill(typed)
        press(exercise, "Check")
        expect(exercise).to_have_attribute("data-outcome", "solved")
        expect(exercise).to_contain_text(f"Answer: {typed}")
        press(exercise, "Do it again")
