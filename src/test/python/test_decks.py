"""The static slide decks."""

import re

import lecture
import nbformat
import pytest
from bs4 import BeautifulSoup
from conftest import LESSONS, use_large_font
from decks import chosen, slide_html, slides_of, words
from players import LONG_SENTENCE, drag, handles, opened, serious_violations
from playwright.sync_api import expect

IN_SIGHT = ":is(h2, .dar-step > p, .dar-claim):visible"
# Every stop of a clicker: the slide, the step, the claims in sight and whether a prediction is answered.
STOPS = """() => [...document.querySelectorAll("main > section")].flatMap((slide, s) => {
    const steps = [...slide.querySelectorAll(".dar-step:not(.dar-exercise *)")];
    return !steps.length ? [[s, 0, 0, false]] : steps.flatMap((step, t) => {
        if (step.hasAttribute("data-inner")) return [];
        const claims = [...step.querySelectorAll(".dar-claim")].map((_, c) => c + 1);
        const [first = 0, ...later] = claims, asks = !!step.querySelector(".dar-choices");
        return [[s, t, first, false], ...(asks ? [[s, t, first, true]] : []), ...later.map(c => [s, t, c, asks])];
    });
})"""
# Clicks faster than any timer, and measures each stop.
WALK = """async ([key, clicks]) => {
    const seen = [];
    while (seen.length < clicks) {
        const slide = document.querySelector("section.present");
        while (slide.querySelector(".chart:not(:has(text))")) await new Promise(requestAnimationFrame);
        // A chart whose room has changed is drawn again after the next frame's layout.
        if (slide.querySelector(".chart")) for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
        const all = selector => [...slide.querySelectorAll(selector)].filter(own => own.checkVisibility());
        const size = own => parseFloat(getComputedStyle(own).fontSize), box = own => own.getBoundingClientRect();
        const index = own => own ? [...own.parentNode.children].indexOf(own) : 0;
        const [step] = all(".dar-step:not(.dar-exercise *)"), picture = step?.querySelector(":scope > svg");
        const frame = picture && box(picture), [code] = all(".dar-code"), line = all(".dar-reported").at(-1);
        const scale = ({ a, b }) => Math.hypot(a, b);
        const labels = all(".dar-step:not([hidden]) text, .chart text");
        const sticksOut = label => Math.max(frame.left - box(label).left, box(label).right - frame.right) > 1;
        const rows = step ? all("h2, .lead, .dar-step > :is(p, svg, .dar-claims)").map(box) : [];
        const overlap = (a, b) => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        seen.push({
            stop: [index(slide), index(step), all(".dar-claim:not(.dar-exercise *)").length,
                !!all(".dar-choices [open]").length],
            headline: all("h2, .dar-statement, .dar-verdict")[0]?.textContent,
            frame: frame && [frame.x - (parseFloat(getComputedStyle(picture).translate) || 0),
                frame.y, frame.width, frame.height].map(Math.round).join(),
            traced: !!code,
            lost: !!line && (box(line).top < box(code).top || box(line).bottom > box(code).bottom + 1),
            clipped: step ? [...step.querySelectorAll("text")].filter(label => box(label).width)
                .filter(sticksOut).map(label => label.textContent) : [],
            overlap: Math.max(0, ...rows.slice(1).map((row, i) => overlap(rows[i], row))),
            spill: Math.max(...[slide, ...all(".dar-step > p")].map(own => own.scrollHeight - own.clientHeight)),
            sentence: Math.min(...all(":is(p, li, td, .dar-claim, .dar-choices):not(.dar-map *)").map(size), 99),
            label: Math.min(...labels.map(own => size(own) * scale(own.getScreenCTM())), 99),
        });
        const press = () =>
            document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
        press();
        await null;
        while (key.startsWith("Page") && slide.matches(".present:has(.dar-exercise[data-live])")) { // its model answer
            await new Promise(requestAnimationFrame);
            press();
            await null;
        }
    }
    return seen;
}"""


def open_deck(page, site, name):
    page.emulate_media(reduced_motion="reduce")
    page.goto((site / f"{name}.slides.html").as_uri())
    expect(page.locator(".dar-player[data-recipe]:not(.dar-live), .dar-exercise:not([data-live])")).to_have_count(0)


def is_readable(stop):
    fits = stop["spill"] <= 4 and stop["overlap"] < 1 and not stop["clipped"] and not stop["lost"]
    return fits and stop["sentence"] >= 26 and stop["label"] >= 17 and stop["headline"]


def turn_to(page, selector):
    slide = page.locator("section", has=page.locator(selector)).first
    slide.evaluate("slide => { location.hash = [...slide.parentNode.children].indexOf(slide) + 1; }")
    expect(slide).to_have_class("present")
    return slide


@pytest.mark.parametrize("name", ["lecture", *(lesson.stem for lesson in LESSONS)])
def test_a_clicker_walks_there_and_back_through_slides_that_a_hall_can_read(site, page, name):
    open_deck(page, site, name)
    stops = page.evaluate(STOPS)
    assert len(stops) > 3
    seen = page.evaluate(WALK, ["PageDown", len(stops)])
    use_large_font(page)  # the way back tries a second font
    seen += page.evaluate(WALK, ["PageUp", len(stops)])
    assert [stop["stop"] for stop in seen] == stops + stops[::-1]
    assert [stop for stop in seen if not is_readable(stop)] == []
    assert len({stop["frame"] for stop in seen if not stop["traced"]} - {None}) == 1
    assert len({stop["frame"] for stop in seen if stop["traced"]} - {None}) <= 1  # beside the listing


def test_a_sentence_of_200_characters_leaves_the_picture_in_place(site, page):
    open_deck(page, site, "lecture")
    use_large_font(page)
    for kind in (".dar-trace", ".dar-player:not(.dar-trace)"):
        sentence = turn_to(page, kind).locator(".dar-step:visible > p")
        frames = set()
        for text in ("Short.", LONG_SENTENCE):
            sentence.evaluate("(sentence, words) => { sentence.textContent = words; }", text)
            frames.add(page.evaluate(WALK, ["Shift", 1])[0]["frame"])
        assert len(frames) == 1


@pytest.mark.parametrize("part", ["h2", ".dar-step > p", ".dar-statement"])
def test_a_picture_gives_way_to_words_that_need_more_room(site, page, part):
    open_deck(page, site, "lecture")
    slide = turn_to(page, ".dar-exercise" if part == ".dar-statement" else ".dar-claim:not(.dar-trace *)")
    picture = slide.locator(".dar-step:visible > svg")
    height = picture.bounding_box()["height"]
    slide.locator(part).first.evaluate("words => words.append(' And so on.'.repeat(35))")
    [stop] = page.evaluate(WALK, ["Shift", 1])
    assert stop["spill"] <= 4 and stop["overlap"] < 1
    assert 200 < picture.bounding_box()["height"] < height


def test_the_lecture_shows_the_whole_first_keeps_to_three_cities_and_has_notes_throughout(site):
    slides = BeautifulSoup((site / "lecture.slides.html").read_text("utf-8"), "html.parser").select("main > section")
    assert 40 < len(slides) <= 62
    assert "Improved Approximations for Dial-a-Ride Problems" in slides[0].text
    assert any(slide.select(".dar-trace[data-name=theorem-1]") for slide in slides[:10])
    recipes = [player["data-recipe"].split("~") for slide in slides for player in slide.select("[data-recipe]")]
    assert 1 <= len({tuple(recipe[5:10]) for recipe in recipes if recipe[9]}) <= 3  # the places and the requests
    assert [i for i, slide in enumerate(slides, 1) if not slide.select("aside > p")] == []
    headlines = [slide.select_one("h2, .dar-statement").text for slide in slides]
    assert len(set(headlines)) == len(slides)
    assert re.findall(r"debts\(city, (\d)\)", "".join(slide.text for slide in slides)) == list("012345")
    for aside in (aside for slide in slides for aside in slide.select("aside")):
        aside.extract()
    assert not re.findall(r"(?i)\btoday|\bdebt", " ".join(slide.text for slide in slides))  # words of a single lesson
    assert headlines[-1].startswith("Recap") and len(slides[-1].select("ol > li")) == 5


def test_the_handout_prints_statements_pictures_and_exercises_on_ten_pages(site, page):
    page.goto((site / "lecture.handout.html").as_uri())
    page.emulate_media(media="print")
    for result in ("Theorem 1", *(f"Lemma {number}" for number in range(1, 9))):
        expect(page.locator("strong", has_text=result).first).to_be_visible()
    expect(page.locator(".dar-step:not(.dar-exercise *) > svg:visible")).to_have_count(len(lecture.KEY_PICTURES))
    expect(page.locator(".dar-statement:visible")).to_have_count(5)
    expect(page.locator("#theorem-1 [data-move]").first).to_be_visible()
    use_large_font(page)
    assert 4 <= page.pdf(prefer_css_page_size=True).count(b"/Type /Page\n") <= 10


def test_notes_belong_to_the_slide_after_them():
    cells = [words("## One"), words("Before two.", "notes"), words("## Two"), words("At the end.", "notes")]
    notes = [[cell["source"] for cell in slide.notes] for slide in slides_of(cells)]
    assert notes == [[], ["Before two.", "At the end."]]


def test_the_exercise_of_the_lecture_works_on_the_slide(site, page):
    open_deck(page, site, "lecture")
    expect(page.locator(".dar-exercise")).to_have_count(1)
    slide = turn_to(page, "#theorem-1")
    slide.locator("[data-move]").first.click()
    slide.get_by_role("button", name="Check").click()
    expect(slide.locator(".dar-verdict")).to_be_in_viewport(ratio=1)


def test_the_lecture_finds_its_slides_however_the_lessons_are_worded():
    for lesson, wanted in [*lecture.SLIDES.items(), *lecture.HOMEWORK.items()]:
        notebook = nbformat.read(LESSONS[int(lesson)], 4)
        for cell in notebook.cells:
            cell.update(cell_type="markdown", source=f"Cell {cell.id}.")
        slides = map(slide_html, chosen({lesson: notebook}, lesson, wanted))
        assert [re.search(r"Cell (\S+)\.", slide)[1] for slide in slides] == wanted


@pytest.mark.parametrize(
    ("cell_id", "fault"), [("gone", "the lesson has no cell with that id"), ("second", "that cell begins no slide")]
)
def test_a_slide_that_the_lecture_misses_stops_the_build_and_is_named(cell_id, fault):
    cells = [nbformat.v4.new_markdown_cell("Words.", id=name) for name in ("first", "second")]
    with pytest.raises(SystemExit) as stop:
        chosen({"03-batches": {"cells": cells}}, "03", [cell_id])
    assert stop.value.code == f"course: src/site/lecture.py names the cell '{cell_id}' of lesson 03, but {fault}"


def test_a_picture_has_the_notes_before_it_and_the_presenter_sees_them_and_steers(site, page):
    open_deck(page, site, "05-random-partition")
    slide = turn_to(page, "[data-shown='/across']")
    notes = slide.locator("aside")
    expect(notes).to_be_hidden()
    page.keyboard.press("n")
    expect(notes).to_be_visible()
    expect(notes).to_contain_text("jump across")
    page.context.unroute_all()  # a blank window's style sheets never arrive while requests are intercepted
    with page.expect_popup() as popup:
        page.keyboard.press("p")
    view = popup.value
    expect(view.locator("body > aside")).to_have_text(notes.text_content())
    expect(view.locator("section").last).to_be_in_viewport(ratio=0.99)
    while slide.get_attribute("class"):
        promised = view.locator("section").last.locator(IN_SIGHT).all_text_contents()
        view.keyboard.press("PageDown")
        expect(page.locator("section.present").locator(IN_SIGHT)).to_have_text(promised)
    expect(view.locator("body > aside")).to_contain_text("jump back")
    expect(page.locator("section.present .dar-player")).to_have_attribute("data-shown", "/back")


def test_the_small_map_and_repeated_legends_wait_under_more(site, page):
    open_deck(page, site, "05-random-partition")
    player = turn_to(page, ".dar-step:first-child .dar-thumbnail").locator(".dar-player")
    expect(player.locator(":is(.dar-thumbnail, .dar-legend > [data-term=source]):visible")).to_have_count(0)
    expect(handles(opened(player)).first).to_be_visible()
    drag(player)


def test_marks_move_unclipped_from_one_slide_to_the_next(site, page):
    open_deck(page, site, "05-random-partition")
    page.emulate_media(reduced_motion="no-preference")
    turns = page.evaluate(
        """async clicks => {
            const turns = [];
            const place = mark => (mark.querySelector("path, rect, circle, polygon") ?? mark).getBoundingClientRect().x;
            const marks = () => [...document.querySelectorAll(".present [data-key]")].filter(m => m.checkVisibility());
            while (clicks--) {
                const slide = document.querySelector(".present"), was = marks().map(m => [m.dataset.key, place(m)]);
                document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
                await null;
                for (const mark of slide.matches(".present") ? [] : marks().filter(m => m.getAnimations().length)) {
                    const fromOld = was.some(([key, x]) => key === mark.dataset.key && Math.abs(x - place(mark)) < 1);
                    turns.push(`${fromOld} ${getComputedStyle(mark.ownerSVGElement).overflow}`);
                }
                document.getAnimations().forEach(motion => motion.finish());
            }
            return turns;
        }""",
        len(page.evaluate(STOPS)),
    )
    assert set(turns) == {"true visible"}


def test_a_clicker_steps_through_a_model_answer_before_it_leaves_the_slide(site, page):
    open_deck(page, site, "lecture")
    slide = turn_to(page, "#theorem-1")
    steps = 0
    while slide.locator("[data-do=model]").count():
        steps += 1
        page.keyboard.press("PageDown")
        expect(slide.locator(".dar-verdict")).to_contain_text(f"step {steps} of")
    expect(slide.locator(".dar-verdict")).to_be_in_viewport(ratio=1)
    page.keyboard.press("PageDown")
    expect(slide).to_be_hidden()
    assert steps > 1


def test_a_deck_scales_stays_live_shows_tools_to_the_pointer_and_prints_every_step(site, page):
    open_deck(page, site, "05-random-partition")
    slide = turn_to(page, "[data-shown='/cut']")
    player, bar = slide.locator(".dar-player"), slide.locator(".dar-bar")
    small = player.locator(".dar-step:visible > svg").bounding_box()
    page.set_viewport_size({"width": 1920, "height": 1080})
    assert player.locator(".dar-step:visible > svg").bounding_box()["height"] > 1.45 * small["height"]
    expect(bar).to_have_css("opacity", "0")
    moved = "bar => (bar.dispatchEvent(new PointerEvent('pointermove')), getComputedStyle(bar).opacity)"
    assert bar.evaluate(moved) == "1"
    assert bar.bounding_box()["y"] > 540 and not slide.locator(".highlight:visible").count()  # the headline stays free
    drag(player)
    for _ in range(player.locator(".dar-step, .dar-claim").count()):  # with the focus in the player
        page.keyboard.press("PageDown")
    expect(slide).to_be_hidden()
    assert serious_violations(page) == []
    page.emulate_media(media="print")
    for kind in (".dar-step:not([data-inner])", ".dar-claim:not([data-inner] *)", "aside"):
        assert page.locator(f"{kind}:visible").count() == page.locator(kind).count() > 5
    assert page.pdf().count(b"/Type /Page\n") >= page.locator("section").count()
