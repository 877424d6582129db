"""The reference sheet's glossary, and the marks that show a term's meaning where a lesson uses it."""

import re
from typing import Any, NamedTuple

from bs4 import BeautifulSoup
from typeset import markdown

UNMARKED = ["a", "code", "math", "h1", "h2", "h3", "summary", "strong", "th"]


class Term(NamedTuple):
    word: str
    meaning: str  # in HTML
    lessons: list[int]  # where the word has this meaning


def read_glossary(reference: dict[str, Any]) -> list[Term]:
    """The table's rows look like `| **leader** | The first request … | 5, 9–10 |`."""
    text = "\n".join(cell["source"] for cell in reference["cells"])
    terms = []
    for word, meaning, places in re.findall(r"(?m)^\| \*\*(.+?)\*\* \| (.+) \| (.+) \|$", text):
        spans = re.findall(r"(\d+)(?:[–-](\d+))?", places)
        lessons = [number for first, last in spans for number in range(int(first), int(last or first) + 1)]
        terms.append(Term(word, markdown(meaning).strip().removeprefix("<p>").removesuffix("</p>"), lessons))
    return terms


def mark_terms(cell: BeautifulSoup, terms: list[Term]) -> None:
    """Marks each term's first use in a cell, unless the cell defines it, in bold."""
    bold = {strong.get_text().lower() for strong in cell.select("strong")}
    for index, term in sorted(enumerate(terms), key=lambda pair: -len(pair[1].word)):
        use = re.compile(rf"(?<![\w-])({re.escape(term.word)}(?:e?s)?)(?![\w-])", re.IGNORECASE)
        if any(map(use.fullmatch, bold)):
            continue
        for text in cell.find_all(string=use):
            if not text.find_parent(UNMARKED) and not text.find_parent(class_="term"):
                before, word, after = use.split(text, maxsplit=1)
                marks = {"class": "term", "tabindex": "0", "aria-describedby": f"term-{index}"}
                text.replace_with(before, cell.new_tag("span", attrs=marks, string=word), after)
                break


def meanings_html(terms: list[Term]) -> str:
    return "".join(
        f'<div class="meaning" id="term-{index}" role="tooltip" hidden><b>{term.word}</b>: {term.meaning}</div>'
        for index, term in enumerate(terms)
    )
