"""Executed cells as HTML, and the page around them."""

import json
import re
from html import escape
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from typeset import markdown

ROOT = Path(__file__).resolve().parents[2]
PLOTLY = "application/vnd.plotly.v1+json"
MARKER = "assets/site.css"  # shows that a folder is one that `./course site` wrote


def output_html(output: dict[str, Any]) -> str:
    data = output.get("data", {})
    if PLOTLY in data:
        return f'<div class="chart" data-figure="{escape(json.dumps(data[PLOTLY]))}"></div>'
    if "text/html" in data:
        return str(data["text/html"])
    if "text/markdown" in data:
        return markdown(data["text/markdown"])
    return f"<pre>{escape(output.get('text', data.get('text/plain', '')))}</pre>"


def kernel_advice(name: str, binder: str) -> str:
    """What the site says under an exercise that needs Java."""
    advice = "This exercise needs Java. To answer it, run <code>./course</code> in a copy of the course"
    if binder:
        address = f"{binder.split('?')[0]}?urlpath=lab/tree/notebooks/{name}.ipynb"
        advice += f', or <a href="{escape(address)}">open this lesson on Binder</a>, a free service that runs notebooks'
    return f'<p class="kernel">{advice}.</p>'


def exercises(notebook: dict[str, Any]) -> dict[str, str]:
    """The ids and titles of the exercises that an executed notebook poses in the page."""
    html = "".join(output_html(output) for cell in notebook["cells"] for output in cell.get("outputs", []))
    return dict(re.findall(r"class='dar-exercise[^>]* id='([^']*)'[^>]* aria-label='([^']*)'", html))


def with_size(source: re.Match[str]) -> str:
    """A picture's attributes, which keep room for it until it comes."""
    svg = ElementTree.parse(ROOT / "notebooks" / source[1]).getroot().attrib
    width, (across, down) = float(svg["width"]), map(float, svg["viewBox"].split()[2:])
    return f'{source[0]} width="{width:.0f}" height="{width * down / across:.0f}"'


def navigation(up: str, contents: str = "") -> str:
    return (
        f'<nav><a href="{up}index.html">All lessons</a> <a href="{up}reference.html">Symbols and calls</a>'
        '<form role="search"><input type="search" placeholder="Search" aria-label="Search the course">'
        f'<div class="found" hidden><div role="status"></div><ul></ul></div></form>{contents}</nav>'
    )


def cell_html(cell: dict[str, Any], advice: str = "") -> str:
    if cell["cell_type"] != "code":
        html = re.sub(r'src="(pictures/[\w-]+\.svg)"', with_size, markdown(cell["source"]))
        return re.sub(r'(href="[^":]*)\.ipynb(?=["#])', r"\1.html", html)
    code, shown = markdown(f"```java\n{cell['source']}\n```"), "".join(map(output_html, cell["outputs"]))
    if "exercise" in cell["metadata"].get("tags", []):
        return code + advice if ".check(" in cell["source"] else shown
    return code + shown


def released_parts(name: str) -> str:
    """The attribute with which a page opens the links that name a player by its position."""
    pages = dict(line.split(" ", 1) for line in (ROOT / "src/site/released-parts.txt").read_text("utf-8").splitlines())
    parts = re.sub(r"/(?= |$)", "", pages.get(name, ""))  # a stroke alone stands for a whole proof
    return f' data-released-parts="{parts}"' if name in pages else ""


def write_page(site: Path, name: str, title: str, body: str) -> None:
    up = "../" * name.count("/")
    scripts = ["site.js", *(["engine.js"] if re.search("data-recipe=|class='dar-exercise", body) else [])]
    kinds = "reading with-contents" if '<details class="contents">' in body else "reading"
    (site / name).parent.mkdir(exist_ok=True)
    (site / f"{name}.html").write_text(
        f'<!DOCTYPE html><html lang="en" class="{kinds}"><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width"><title>{escape(title)}</title>'
        f'<link rel="icon" href="data:,"><link rel="stylesheet" href="{up}{MARKER}">'
        '<script>document.fonts.load("1em Formulas")</script>'  # before any line is set without it
        + "".join(f'<script defer src="{up}assets/{script}"></script>' for script in scripts)
        + f'</head><body class="lesson"{released_parts(name)}><main>{body}</main></body></html>',
        "utf-8",
    )
