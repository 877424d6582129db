"""The lecture on paper: its statements, its key pictures and its exercises. The page has no script."""

from html import escape
from pathlib import Path
from typing import Any

import lecture
from bs4 import BeautifulSoup
from decks import Slide, chosen, is_exercise, lecture_slides, prose, slide_html
from pages import MARKER, ROOT

NOT_ON_PAPER = (
    "script, style, aside, animate, animateMotion, set, .dar-vehicle, .dar-stale, .dar-bar, .dar-note, .dar-row, "
    ".dar-handles, .dar-thumbnail, .dar-spare, .dar-exercise details, [data-kind=derive] .dar-player"
)
STYLE_SHEETS = ("src/main/resources/org/dialaride/view/player.css", "src/site/handout.css")


def is_key(slide: Slide) -> bool:
    first = slide.cells[0]
    return bool(first["cell_type"] == "markdown" or first["id"] in lecture.KEY_PICTURES)


def on_paper(slide: Slide) -> str:
    soup = BeautifulSoup(slide_html(slide), "html.parser")
    if steps := soup.select(".dar-step"):
        del steps.pop(lecture.KEY_PICTURES.get(slide.cells[0]["id"], 0))["hidden"]
    for element in [*steps, *soup.select(NOT_ON_PAPER)]:
        element.extract()
    return str(soup)


def write_handout(site: Path, notebooks: dict[str, dict[str, Any]]) -> None:
    slides = lecture_slides(notebooks)[1:]  # the handout has a title of its own
    exercises = [slide for lesson, ids in lecture.HOMEWORK.items() for slide in chosen(notebooks, lesson, ids)]
    exercises += [slide for slide in slides if is_exercise(slide.cells[0])]
    proof = "".join(on_paper(slide) for slide in slides if is_key(slide))
    style = "".join((ROOT / sheet).read_text("utf-8") for sheet in STYLE_SHEETS)
    title = escape(lecture.TITLE)
    (site / "lecture.handout.html").write_text(
        '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width"><title>{title}: handout</title>'
        f'<link rel="icon" href="data:,"><link rel="stylesheet" href="{MARKER}"><style>{style}</style></head>'
        f'<body class="handout"><main><h1>{title}</h1>{prose(f"The proof of Theorem 1 in {lecture.PAPER}.")}'
        f"{proof}<h1>Exercises</h1>{''.join(map(on_paper, exercises))}</main></body></html>",
        "utf-8",
    )
