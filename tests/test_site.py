"""The static course, opened from disk with the network off."""

import pytest
from conftest import LESSONS
from playwright.sync_api import expect


def test_every_lesson_is_linked_typeset_and_interactive(site, page):
    errors = []
    page.on("pageerror", errors.append)
    page.on("requestfailed", errors.append)
    for index in range(len(LESSONS)):
        page.goto((site / "index.html").as_uri())
        page.locator("li > a:first-child").nth(index).click()
        expect(page.locator("mjx-container svg").first).to_be_visible(timeout=60_000)
        assert page.locator("[data-mjx-error]").count() == 0
        assert "$" not in page.locator("body").inner_text()
        expect(page.locator(".chart .gtitle")).to_have_count(page.locator(".chart").count(), timeout=60_000)
        for link in page.locator("a[href$='.html']").all():
            assert (site / link.get_attribute("href")).exists()
    assert page.locator(".chart").count() > 3
    page.goto((site / "07-line-unfolding.html").as_uri())
    page.get_by_role("button", name="Next").click()
    expect(page.locator("output")).to_contain_text("2 / ")
    assert errors == []


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)
def test_every_slide_fits_a_projector(site, page, lesson):
    page.goto((site / f"{lesson.stem}.slides.html").as_uri())
    page.evaluate("MathJax.startup.promise.then(() => true)")
    slides = page.locator(".slides > section")
    assert slides.count() > 3
    for index in range(slides.count()):
        expect(slides.nth(index)).to_be_visible()
        assert slides.nth(index).evaluate("slide => slide.scrollHeight") <= 720, f"slide {index + 1}"
        page.keyboard.press("ArrowRight")
