"""The static course, opened from disk with the network off."""

import gzip
import re
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import nbformat
import pytest
from bs4 import BeautifulSoup
from conftest import LESSONS, ROOT, use_large_font
from front_page import Lesson, front_page
from glossary import read_glossary
from lesson_page import LessonPage
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from players import drag, link_to, serious_violations, words
from playwright.sync_api import expect
from typeset import markdown

GLOSSARY = read_glossary(nbformat.read(ROOT / "notebooks/reference.ipynb", 4))


def unfold(page):
    page.evaluate("document.querySelectorAll('.aside').forEach(fold => (fold.open = true))")


def lesson_of(name, *cells):
    notebook = new_notebook(cells=list(cells), metadata={"title": "Title"})
    return BeautifulSoup(LessonPage(name, notebook, GLOSSARY, "").html, "html.parser")


def test_every_lesson_is_linked_typeset_and_interactive(site, page):
    errors, charts = [], 0
    page.on("pageerror", errors.append)
    page.on("requestfailed", errors.append)
    for index in range(len(LESSONS)):
        page.goto((site / "index.html").as_uri())
        page.locator(".lessons li > a:first-child").nth(index).click()
        expect(page.locator("math").first).to_be_visible()
        assert "$" not in page.locator("body").inner_text()
        unfold(page)
        for chart in page.locator(".chart").all():
            chart.scroll_into_view_if_needed()
            expect(chart.locator(".gtitle")).to_be_visible()
        for link in page.locator("a[href$='.html']").all():
            assert (site / link.get_attribute("href")).exists()
        assert page.locator("img").first.evaluate("image => image.naturalWidth") == 640
        assert page.locator(".modebar-btn[data-title*=Share], .modebar-btn[data-title*=loud]").count() == 0
        charts += page.locator(".chart").count()
    assert charts > 10
    page.goto((site / "07-line-unfolding.html").as_uri())
    page.get_by_role("button", name="Next").first.click()
    expect(page.locator("output:visible").first).to_contain_text("2 / ")
    assert errors == []


def test_the_front_page_is_live_and_its_map_leads_to_the_lessons(site, page):
    page.goto((site / "index.html").as_uri())
    player = page.locator(".dar-player")
    expect(player.locator(".dar-step:visible")).to_have_attribute("data-part", "drive")
    expect(player.locator(".dar-listing:visible")).to_contain_text("Cut each order")
    expect(page.locator(".lessons img")).to_have_count(len(LESSONS))
    before = words(player)
    drag(player)
    assert words(player) != before
    page.get_by_role("link", name="Lemma 10").click()
    for link, heading in [("8. Many requests", "8. Many requests"), ("Symbols and calls", "Symbols and calls")]:
        page.get_by_role("link", name=link).click()
        expect(page.locator("h1")).to_contain_text(heading)


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)
def test_a_lesson_reads_on_a_phone(site, page, lesson):
    page.set_viewport_size({"width": 390, "height": 844})
    page.goto((site / f"{lesson.stem}.html").as_uri())
    unfold(page)
    expect(page.locator(".dar-player[data-recipe]:not([data-narrow=true])")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    scales = page.locator(".dar-step:visible > svg").evaluate_all("all => all.map(svg => svg.getScreenCTM().a)")
    assert min(scales) > 0.7  # so a point's label has 12 px
    use_large_font(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


@pytest.mark.parametrize(
    ("name", "theme"),
    [("index", "light"), ("index", "dark"), ("00-start-here", "light"), ("07-line-unfolding", "dark")]
    + [("11-theory-and-practice", "light")],
)
def test_axe_finds_nothing_serious(site, page, name, theme):
    page.emulate_media(color_scheme=theme)
    page.goto((site / f"{name}.html").as_uri())
    paper = page.evaluate("getComputedStyle(document.body).backgroundColor")
    assert (paper == "rgb(255, 255, 255)") == (theme == "light")
    unfold(page)
    expect(page.locator(".dar-player[data-recipe]:not(.dar-live)")).to_have_count(0)
    assert serious_violations(page) == []


def test_a_lesson_is_live_keeps_an_edit_in_its_address_and_prints_every_step(site, page):
    page.goto((site / "05-random-partition.html").as_uri())
    player = page.locator('.dar-player[data-name="lemma-6"][data-shown="/load"]').last
    drag(player)
    assert "#show=lemma-6/load:1:" in link_to(player)
    edited = words(player)
    page.reload()
    expect(player.locator(".dar-step > p, .dar-claim")).to_have_text(edited)
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    assert page.locator(".dar-step:visible").count() == page.locator(".dar-step").count()


def test_lesson_5_is_live_within_its_budget_and_fetches_the_chart_library_to_print(site, page):
    fetched = []
    page.on("request", lambda request: fetched.append(urlparse(request.url)))
    page.goto((site / "05-random-partition.html").as_uri())
    drag(page.locator(".dar-player[data-shown='/cut']"))
    files = [Path(url2pathname(address.path)) for address in fetched if address.scheme == "file"]
    assert "engine.js" in [file.name for file in files]
    assert sum(len(gzip.compress(file.read_bytes())) for file in files) <= 1_200_000
    page.evaluate("() => { window.print = () => dispatchEvent(new Event('beforeprint')); }")
    page.keyboard.press("Control+p")
    expect(page.locator(".chart .gtitle").first).to_be_attached()


def test_search_contents_definitions_and_links_into_folds(site, page):
    page.goto((site / "index.html").as_uri())
    found = page.locator(".found")
    for query, answer in [
        ("ERDOS", "Erdős"),
        ("<img src=x> (", "Found in 0"),
        ("leader", "The request just after a cut"),
    ]:
        page.get_by_role("searchbox").fill(query)
        expect(found).to_contain_text(answer)
    found.get_by_role("link", name="5. ").first.click()
    expect(page.locator(":target")).to_contain_text("leader")
    expect(page.locator(".dar-player[data-recipe]:not(.dar-live), .dar-exercise:not([data-live])")).to_have_count(0)
    page.locator(".contents").get_by_role("link", name="Recap").click()
    expect(page.get_by_role("heading", name="Recap")).to_be_in_viewport()
    term, meaning = page.locator(".term:visible", has_text="leader").first, page.get_by_role("tooltip")
    for use in (term.hover, term.focus, lambda: term.dispatch_event("click")):
        use()
        expect(meaning).to_contain_text("leader: The request just after a cut")
        expect(meaning).to_be_in_viewport()
        page.keyboard.press("Escape")
        expect(meaning).to_have_count(0)
    folded = page.locator(".aside .highlight").first
    expect(folded).to_be_hidden()
    folded.dispatch_event("dar-linked")
    expect(folded).to_be_visible()


def test_a_run_of_asides_is_one_closed_fold_named_by_its_opening():
    aside = {"metadata": {"tags": ["aside"]}}
    cells = [new_markdown_cell("## Again\n\nOne.", **aside), new_code_cell("two()", **aside), new_markdown_cell("Main")]
    folds = lesson_of("05-x", *cells, new_markdown_cell("*A remark.* Three.", **aside)).select(".aside:not([open])")
    assert [fold.summary.extract().text for fold in folds] == ["Again", "A remark"]
    assert [fold.text.split() for fold in folds] == [["One.", "two()"], ["Three."]]


def test_the_contents_keep_the_sense_of_a_formula():
    lesson = lesson_of("12-x", new_markdown_cell(r"## Stop at $\sqrt{n+1} + \frac{m^2}{2}$"))
    assert lesson.select_one(".contents a").text == "Stop at √(n+1)+(m^2)/2"


def test_a_term_is_marked_once_a_cell_and_only_where_it_has_its_meaning():
    cells = [new_markdown_cell(text) for text in ("A **leader**, the leader.", "`leader` Leaders, leader; we pass.")]
    for name, marked in [("05-x", ["Leaders"]), ("07-x", ["pass"]), ("02-x", [])]:
        assert [term.text for term in lesson_of(name, *cells).select(".term")] == marked


def test_formulas_break_at_relations_keep_their_numbers_and_refuse_unknown_commands():
    html = markdown(r"$$\Bigl\lceil a+b \Bigr\rceil < \mathrm{OPT} \tag{4}$$")
    assert [piece.text for piece in BeautifulSoup(html, "html.parser").select("math, .tag")] == ["⌈a+b⌉", "<OPT", "(4)"]
    with pytest.raises(SystemExit, match=re.escape(r"\lamda in the formula 2\lamda")):
        markdown(r"$2\lamda$")


def test_a_root_sign_is_as_high_over_a_low_letter_as_over_a_tall_one(site, page):
    page.goto((site / "index.html").as_uri())
    formula = markdown(r"$\sqrt{m}\sqrt{\lambda}$")
    page.evaluate("html => { document.body.innerHTML = html; return document.fonts.ready; }", formula)
    low, tall = (root.bounding_box() for root in page.locator("msqrt").all())
    assert (low["y"], low["height"]) == pytest.approx((tall["y"], tall["height"]), abs=0.5)


def test_every_java_exercise_shows_its_code_and_no_verdict(site):
    for lesson in LESSONS:
        page = BeautifulSoup((site / f"{lesson.stem}.html").read_text("utf-8"), "html.parser")
        assert "Not answered yet. Replace todo()" not in page.text
    assert "myAlg2 = city" in BeautifulSoup((site / f"{LESSONS[6].stem}.html").read_text("utf-8"), "html.parser").text


def test_the_front_page_names_binder_only_if_it_has_a_link():
    lessons = [Lesson(path.stem, path.stem, {}) for path in LESSONS]
    assert "Binder" not in front_page(lessons, "", "")
    assert 'href="https://binder.example/?a&amp;b"' in front_page(lessons, "", "https://binder.example/?a&b")
