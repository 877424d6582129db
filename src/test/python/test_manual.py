"""The manual's links lead somewhere, and its table of results agrees with the code."""

import re
import subprocess
from pathlib import Path

import pytest
from conftest import ROOT

PAGES = [ROOT / "README.md", ROOT / "datasets/README.md", *sorted((ROOT / "docs").glob("*.md"))]
JAVA = ROOT / "src/main/java/org/dialaride"


def prose(page: Path) -> str:
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.MULTILINE | re.DOTALL)


def links(text: str) -> list[str]:
    return [target for target in re.findall(r"\]\(([^)\s]+)\)", text) if "://" not in target]


def anchors(page: Path) -> list[str]:
    """The names that GitHub gives to a page's headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), flags=re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def broken_links(page: Path) -> list[str]:
    def leads_somewhere(link: str) -> bool:
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        return target.exists() and (not anchor or anchor in anchors(target))

    return [link for link in links(prose(page)) if not leads_somewhere(link)]


def rows_of_results() -> dict[str, dict[str, str]]:
    """The rows of the manual's table, by the name that `prove` takes. A row maps each column's heading to its cell."""
    section = prose(ROOT / "docs/mathematics.md").split("## Where each result is")[1].split("\n## ")[0]
    lines = [line for line in section.splitlines() if line.startswith("|")]
    header, _, *body = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]
    rows = [dict(zip(header, cells, strict=True)) for cells in body]
    return {row["`prove`"].strip("`"): row for row in rows if row["`prove`"]}


def results_of_prove() -> set[str]:
    """The names that `prove` offers when it is given a wrong one, without the errata, which have their own table."""
    command = ["java", "-jar", ROOT / "target/dialaride.jar", "prove", "no-such-result"]
    refusal = subprocess.run(command, capture_output=True, text=True, errors="replace").stderr
    offered = re.search(r"\[(lemma-.*?)\]", refusal)
    assert offered, refusal
    return {name for name in offered[1].split(", ") if not re.fullmatch(r"e\d+", name)}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_leads_to_a_file_and_a_heading(page):
    assert broken_links(page) == []


def test_a_missing_file_or_heading_is_noticed(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("# It's here\n[a](#its-here) [b](page.md#gone) [c](gone.md)\n```\n# gone\n```\n", encoding="utf-8")
    assert broken_links(page) == ["page.md#gone", "gone.md"]


def test_every_result_has_a_row_with_its_own_proof_and_lesson():
    rows = rows_of_results()
    untaught = set(re.findall(r'\.result\("([^"]+)", ""', (JAVA / "proof/Calls.java").read_text(encoding="utf-8")))
    assert rows.keys() - untaught == results_of_prove() - untaught, "each result with a lesson needs a row"
    for name, row in rows.items():
        proof = ROOT / "docs" / links(row["Proof"])[0]
        assert f'"{name}"' in proof.read_text(encoding="utf-8"), f"{proof.name} does not prove {name}"
        for lesson in links(row["Lesson"]):
            text = (ROOT / "docs" / lesson).read_text(encoding="utf-8")
            assert re.search(rf"{row['Result']}\b", text, flags=re.IGNORECASE), f"{lesson} does not mention {name}"
        assert links(row["Implementation"]) and links(row["Tests"]), name


def test_the_code_sends_readers_only_to_pages_that_exist():
    files = [*(ROOT / "src").rglob("*.java"), *(ROOT / "src").rglob("*.py"), *(ROOT / "notebooks").glob("*.ipynb")]
    named = {page for file in files for page in re.findall(r"docs/\w+\.md", file.read_text(encoding="utf-8"))}
    assert "docs/formats.md" in named
    assert [page for page in named if not (ROOT / page).exists()] == []


def test_every_package_says_what_it_is_for():
    packages = {file.parent for file in JAVA.rglob("*.java")}
    assert [package.name for package in packages if not (package / "package-info.java").exists()] == []
