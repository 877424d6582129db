"""The map in a saved page. Vehicle 1 takes 30 riders 55.6 km east, and vehicle 2 takes one 33.4 km south."""

import re

import pytest
from players import centre, serious_violations
from playwright.sync_api import expect

GREEN, PURPLE = [0x0F, 0x9D, 0x76], [0xC0, 0x60, 0xA6]
# The box around the pixels of one colour.
BOX = """(canvas, colour) => {
    const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const [xs, ys] = [[], []];
    for (let i = 0; i < data.length; i += 4) {
        if (data[i + 3] < 200 || colour.some((value, k) => Math.abs(value - data[i + k]) > 4)) continue;
        xs.push(i / 4 % width);
        ys.push(Math.floor(i / 4 / width));
    }
    const [left, right, top, bottom] = [xs, ys].flatMap(all => [Math.min(...all), Math.max(...all)]);
    return xs.length ? { left, right, top, bottom } : null;
}"""


@pytest.fixture
def fleet(page, pages):
    page.on("pageerror", lambda error: pytest.fail(str(error)))
    page.on("dialog", lambda dialog: pytest.fail("a name ran as a script"))
    page.goto((pages / "map.html").as_uri())
    return page.locator(".dar-map")


def painted(fleet, colour, layer=0):
    fleet.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    expect(fleet).to_have_attribute("aria-busy", "false")
    return fleet.locator("canvas").nth(layer).evaluate(BOX, colour)


def kilometres_across(fleet, box):
    scale = fleet.locator(".dar-scale")
    kilometres = float(re.fullmatch(r"([\d.]+) km", scale.inner_text())[1])
    return (box["right"] - box["left"]) * kilometres / scale.bounding_box()["width"]


def test_the_scale_measures_the_routes_through_zooming_and_panning(fleet, page):
    first = painted(fleet, GREEN)
    assert kilometres_across(fleet, first) == pytest.approx(55.6, rel=0.02)
    x, y = centre(fleet.locator(".dar-ground"))
    page.mouse.move(x, y)
    page.mouse.wheel(0, 300)
    expect(fleet.locator(".dar-scale")).to_have_text("20 km")
    small = painted(fleet, GREEN)
    assert small["right"] - small["left"] == pytest.approx((first["right"] - first["left"]) / 2, abs=3)
    assert kilometres_across(fleet, small) == pytest.approx(55.6, rel=0.02)
    page.mouse.down()
    page.mouse.move(x + 40, y - 25, steps=2)
    page.mouse.up()
    page.keyboard.press("ArrowLeft")
    moved = painted(fleet, GREEN)
    assert (moved["left"], moved["top"]) == pytest.approx((small["left"] + 100, small["top"] - 25), abs=1)
    fleet.get_by_role("button", name="Fit").click()
    assert painted(fleet, GREEN) == first


def test_the_table_isolates_a_vehicle_and_brings_all_back(fleet):
    second = fleet.get_by_role("button", name="Show only vehicle 2")
    for others_shown in (False, True):
        second.click()
        assert painted(fleet, PURPLE)
        assert bool(painted(fleet, GREEN)) == others_shown


def test_the_slider_drives_the_fleet(fleet):
    route = painted(fleet, GREEN)
    for position, words in [(500, "27.8 km: 2 driving, 31 aboard"), (750, "41.7 km: 1 driving, 30 aboard")]:
        fleet.get_by_role("slider").fill(str(position))
        expect(fleet.locator(".dar-time")).to_have_text(f"After {words}.")
        reached = route["left"] + position / 1000 * (route["right"] - route["left"])
        assert painted(fleet, GREEN, layer=1)["right"] == pytest.approx(reached + 11, abs=3)  # the vehicle's nose
    fleet.get_by_role("button", name="Play").click()
    expect(fleet.get_by_role("slider")).to_have_value("1000")
    expect(fleet.get_by_role("button", name="Play")).to_be_visible()


def test_a_name_stays_text_and_the_map_suits_a_phone(fleet, page):
    end = painted(fleet, GREEN)
    fleet.locator(".dar-ground").hover(position={"x": end["right"], "y": (end["top"] + end["bottom"]) / 2})
    expect(fleet.locator(".dar-tip")).to_have_text(re.compile(r"^</script><img .*: 0 to pick up, 31 to deliver$"))
    fleet.get_by_role("button", name="Show only vehicle 2").click()
    end = painted(fleet, PURPLE)
    fleet.locator(".dar-ground").hover(position={"x": (end["left"] + end["right"]) / 2, "y": end["bottom"]})
    expect(fleet.locator(".dar-tip")).to_contain_text(": 0 to pick up, 1 to deliver")
    fleet.get_by_role("button", name="Show only vehicle 2").click()
    assert fleet.locator("img").count() == 0
    assert serious_violations(page) == []
    page.set_viewport_size({"width": 390, "height": 844})
    assert 250 < painted(fleet, GREEN)["right"] < 390
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
