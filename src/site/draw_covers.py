"""After `./course site`, writes the middle step of each cell tagged `cover` as its lesson's opening picture."""

import re
from pathlib import Path

import nbformat

ROOT = Path(__file__).resolve().parents[2]


def cover(executed: Path) -> str:
    (cell,) = (cell for cell in nbformat.read(executed, 4).cells if "cover" in cell.metadata.get("tags", []))
    steps = re.findall(r"<svg xmlns.*?</svg></svg>", cell.outputs[-1].data["text/html"], re.DOTALL)
    paper = "<svg style='background:#fff;color:#1a1a1a' width='640' "  # an image cannot see the page's theme
    return str(steps[len(steps) // 2]).replace("<svg ", paper, 1) + "\n"


if __name__ == "__main__":
    for lesson in (ROOT / "target/executed").glob("[0-9][0-9]-*.ipynb"):
        (ROOT / f"notebooks/pictures/{lesson.stem}.svg").write_text(cover(lesson), "utf-8")
