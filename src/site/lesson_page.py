"""An executed notebook as a page to read: its contents, its folded asides, and its passages for the search."""

import re
from copy import copy
from html import escape
from itertools import groupby
from typing import Any

from bs4 import BeautifulSoup, Tag
from glossary import Term, mark_terms, meanings_html
from pages import cell_html, kernel_advice, navigation, output_html

ON_ONE_LINE = {"msqrt": "√{}", "mfrac": "{}/{}", "msup": "{}^{}"}


def tagged(cell: dict[str, Any], tag: str) -> bool:
    return tag in cell["metadata"].get("tags", [])


def fold(summary: str, html: str) -> str:
    return f'<details class="aside"><summary>{summary}</summary>{html}</details>'


def plain(element: Tag) -> str:
    """The element's words, with its formulas written on one line."""
    own = copy(element)
    for formula in reversed(own.select(", ".join(ON_ONE_LINE))):
        parts = [part.get_text() for part in formula.find_all(recursive=False)]
        parts = [part if len(part) == 1 or part.isalnum() else f"({part})" for part in parts]
        formula.replace_with(ON_ONE_LINE[formula.name].format(*parts))
    return " ".join(own.get_text().replace("¶", "").split())


class LessonPage:
    def __init__(self, name: str, notebook: dict[str, Any], glossary: list[Term], binder: str) -> None:
        number = re.search(r"\d+", name)
        self.name, self.title, self.advice = name, notebook["metadata"]["title"], kernel_advice(name, binder)
        self.terms = [term for term in glossary if number and int(number[0]) in term.lessons]
        self.place = self.title
        self.contents: list[str] = []
        self.passages: list[tuple[str, str, str]] = []  # each one's address, place and words
        cells = [cell for cell in notebook["cells"] if not tagged(cell, "kernel-only")]
        runs = groupby(cells, lambda cell: tagged(cell, "aside"))
        body = "".join(self.aside(*run) if folded else "".join(map(self.cell, run)) for folded, run in runs)
        items = "".join(self.contents)
        contents = f'<details class="contents"><summary>Contents</summary><ul>{items}</ul></details>' if items else ""
        self.html = navigation("../" * name.count("/"), contents) + body + meanings_html(self.terms)

    def cell(self, cell: dict[str, Any]) -> str:
        if cell["cell_type"] != "code":
            return str(self.prose(cell))
        if listing := re.fullmatch(r'Source\.of\("([\w.]+)"[^)]*\)', cell["source"]):
            return fold(f"The code of <code>{listing[1]}</code>", "".join(map(output_html, cell["outputs"])))
        return cell_html(cell, self.advice)

    def prose(self, cell: dict[str, Any]) -> BeautifulSoup:
        soup = BeautifulSoup(cell_html(cell), "html.parser")
        for block in soup.select("h2, h3, p, li:not(:has(p)), tbody tr"):
            key = str(block.attrs.setdefault("id", f"passage-{len(self.passages)}"))
            if block.name == "h2":
                self.place = f"{self.title} › {plain(block)}"
                self.contents.append(f'<li><a href="#{escape(key)}">{escape(plain(block))}</a></li>')
            self.passages.append((f"{self.name}.html#{key}", self.place, plain(block)))
        mark_terms(soup, self.terms)
        return soup

    def aside(self, first: dict[str, Any], *others: dict[str, Any]) -> str:
        """The first cell's leading heading or italic phrase names the fold."""
        if first["cell_type"] == "code":
            return fold("Aside", "".join(map(self.cell, [first, *others])))
        place, opening, summary = self.place, self.prose(first), "Aside"
        lead = opening.select_one("h2, h3, h4, em, strong")
        if lead and plain(opening).startswith(plain(lead)):
            summary = f'<span id="{escape(str(lead["id"]))}">' if lead.get("id") else "<span>"
            summary += escape(plain(lead).rstrip(".:")) + "</span>"
            if lead.name.startswith("h") or plain(lead).endswith((".", ":", "?")):  # else a sentence needs it
                lead.decompose()
        html = fold(summary, str(opening) + "".join(map(self.cell, others)))
        self.place = place
        return html
