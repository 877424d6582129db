"""The static slide decks: one for each notebook, and the lecture."""

import re
import shutil
import sys
from dataclasses import dataclass, field
from html import escape
from itertools import pairwise
from pathlib import Path
from typing import Any

import lecture
from pages import MARKER, ROOT, cell_html, output_html, released_parts

Cell = dict[str, Any]
PAGER = (
    '<nav class="pager"><button value="n">Notes</button><button value="p">Presenter</button>'
    '<button value="PageUp" aria-label="Step back">◀</button><span></span>'
    '<button value="PageDown" aria-label="Step forward">▶</button></nav>'
)


@dataclass
class Slide:
    headline: str
    cells: list[Cell]
    notes: list[Cell] = field(default_factory=list)


def words(markdown: str, slide_type: str = "slide") -> Cell:
    return {"cell_type": "markdown", "metadata": {"slideshow": {"slide_type": slide_type}}, "source": markdown}


def prose(markdown: str) -> str:
    return cell_html(words(markdown))


def is_exercise(cell: Cell) -> bool:
    return "exercise" in cell["metadata"].get("tags", [])


def source_of(cell: Cell) -> str:
    """The cell as markdown."""
    return f"```java\n{cell['source']}\n```" if cell["cell_type"] == "code" else str(cell["source"])


def slides_of(cells: list[Cell]) -> list[Slide]:
    """Notes belong to the slide after them, and the last ones to the last slide."""
    slides: list[Slide] = []
    heading, notes = "", []
    for cell in cells:
        kind = cell["metadata"].get("slideshow", {}).get("slide_type", "-")
        if kind == "notes":
            notes.append(cell)
        elif kind != "skip":
            own = re.match(r"#+ (.*)", cell["source"]) if cell["cell_type"] == "markdown" else None
            heading = own[1] if own else heading
            if kind in ("slide", "subslide") or not slides:
                slides.append(Slide(cell["metadata"].get("headline", heading), []))
            slides[-1].cells.append(cell)
            slides[-1].notes += notes
            notes = []
    if slides:
        slides[-1].notes += notes
    return slides


def lead(slide: Slide) -> str:
    """The reason that a cell's metadata gives, for a slide whose picture has no sentence of its own."""
    reason = slide.cells[0]["metadata"].get("reason")
    return f'<div class="lead">{prose(reason)}</div>' if reason else ""


def slide_html(slide: Slide) -> str:
    def shown(cell: Cell) -> str:
        """Unfolded, even if it is an aside, and without the heading that became the headline."""
        if cell["cell_type"] == "markdown":
            return prose(re.sub(r"\A#+ .*", "", cell["source"]))
        return cell_html(cell) if is_exercise(cell) else "".join(map(output_html, cell["outputs"]))

    headline = prose(f"## {slide.headline}") if slide.headline else ""
    java = [cell for cell in slide.cells if cell["cell_type"] == "code" and not is_exercise(cell)]
    notes = "".join(prose(source_of(cell)) for cell in slide.notes + java)
    notes = f"<aside>{notes}</aside>" if notes else ""
    return f"<section>{headline}{lead(slide)}{''.join(map(shown, slide.cells))}{notes}</section>"


def chosen(notebooks: dict[str, dict[str, Any]], lesson: str, wanted: list[str]) -> list[Slide]:
    """The lesson's slides or exercises that begin with the cells of these ids."""
    cells = [cell for name, notebook in notebooks.items() if name.startswith(lesson) for cell in notebook["cells"]]
    exercises = [  # the words that lead up to an exercise are its notes
        Slide("", [cell], [before] if before["cell_type"] == "markdown" else [])
        for before, cell in pairwise(cells)
        if is_exercise(cell)
    ]
    slides = {slide.cells[0]["id"]: slide for slide in slides_of(cells) + exercises}
    for cell_id in wanted:
        if cell_id not in slides:
            exists = any(cell["id"] == cell_id for cell in cells)
            fault = "that cell begins no slide" if exists else "the lesson has no cell with that id"
            sys.exit(f"course: src/site/lecture.py names the cell {cell_id!r} of lesson {lesson}, but {fault}")
        if cell_id in lecture.NOTES:
            slides[cell_id].notes.append(words(lecture.NOTES[cell_id]))
    return [slides[cell_id] for cell_id in wanted]


def lecture_slides(notebooks: dict[str, dict[str, Any]]) -> list[Slide]:
    opening = slides_of([words(lecture.OPENING), words(lecture.OPENING_NOTES, "notes")])
    recap = slides_of([words(lecture.RECAP), words(lecture.RECAP_NOTES, "notes")])
    proof = [slide for lesson, ids in lecture.SLIDES.items() for slide in chosen(notebooks, lesson, ids)]
    return opening + proof + recap


def write_deck(site: Path, name: str, title: str, slides: str) -> None:
    up = "../" * name.count("/")
    scripts = ["decks.js", "site.js", *(["plotly.js"] if 'class="chart"' in slides else []), "engine.js"]
    (site / f"{name}.slides.html").write_text(
        '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width"><title>{escape(title)}</title>'
        '<link rel="icon" href="data:,">'
        + "".join(f'<link rel="stylesheet" href="{up}{sheet}">' for sheet in (MARKER, "assets/decks.css"))
        + "".join(f'<script defer src="{up}assets/{script}"></script>' for script in scripts)
        + f'</head><body class="slides"{released_parts(f"{name}.slides")}><main>{slides}</main>{PAGER}</body></html>',
        "utf-8",
    )


def write_decks(site: Path, notebooks: dict[str, dict[str, Any]]) -> None:
    """The notebooks have been executed, and are keyed by their pages' names."""
    shutil.copy(ROOT / "src/site/decks.js", site / "assets")
    sheets = [(ROOT / sheet).read_text("utf-8") for sheet in ("notebooks/rise.css", "src/site/decks.css")]
    (site / "assets/decks.css").write_text("".join(sheets), "utf-8")
    for name, notebook in notebooks.items():
        write_deck(site, name, notebook["metadata"]["title"], "".join(map(slide_html, slides_of(notebook["cells"]))))
    write_deck(site, "lecture", lecture.TITLE, "".join(map(slide_html, lecture_slides(notebooks))))
