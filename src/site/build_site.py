"""Writes the executed course as static pages and slides that need no network. Run it with `./course site`."""

import argparse
import json
import re
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import nbformat
from decks import write_decks
from front_page import Lesson, front_page
from glossary import read_glossary
from handout import write_handout
from jupyter_client.kernelspec import get_kernel_spec
from lesson_page import LessonPage, tagged
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from pages import MARKER, ROOT, exercises, output_html, write_page
from plotly.offline import get_plotlyjs
from pygments.formatters import HtmlFormatter
from typeset import font_css

EXECUTED = ROOT / "target/executed"  # the notebooks with their outputs, which the tests read
KERNELS = 2  # notebooks that run at a time
DARK_PICTURE = (  # an image sees nothing of the page's style but its colour scheme
    "@media (prefers-color-scheme: dark) {"
    ":root { --jp-layout-color0: #16181c; background: #16181c !important; color: #e6e6e6 !important; } }"
)


def write_assets(assets: Path) -> None:
    assets.mkdir(parents=True, exist_ok=True)
    light = HtmlFormatter(style="xcode").get_token_style_defs(".highlight")
    dark = HtmlFormatter(style="github-dark").get_token_style_defs(".lesson .highlight")
    styles = [font_css(), *light, "@media screen and (prefers-color-scheme: dark) {", *dark, "}"]
    for sheet in ("src/main/resources/org/dialaride/notebook/charts.css", "src/site/site.css"):
        styles.append((ROOT / sheet).read_text("utf-8"))
    (assets / "site.css").write_text("\n".join(styles), "utf-8")
    shutil.copy(ROOT / "src/site/site.js", assets)
    shutil.copy(Path(get_kernel_spec("dialaride").resource_dir, "engine.js"), assets)
    (assets / "plotly.js").write_text(get_plotlyjs(), "utf-8")


def execute(source: Path) -> dict[str, Any]:
    """Returns the notebook with its outputs, and its title in the metadata."""
    name = source.relative_to(ROOT / "notebooks")
    sys.stderr.write(f"Running {name}\n")
    notebook = nbformat.read(source, as_version=4)
    try:
        NotebookClient(notebook, timeout=300, resources={"metadata": {"path": source.parent}}).execute()
    except CellExecutionError as error:
        sys.exit(f"course: a cell of {name} failed:\n{error}")
    (EXECUTED / name).parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(notebook, EXECUTED / name)
    heading = re.search(r"^# (.*)", notebook.cells[0].source, re.MULTILINE)
    notebook.metadata["title"] = heading[1] if heading else source.stem
    return dict(notebook)


def write_site(site: Path, notebooks: dict[str, dict[str, Any]], binder: str) -> None:
    """The notebooks have been executed, and are keyed by their pages' names."""
    write_assets(site / "assets")
    (site / "pictures").mkdir(exist_ok=True)
    for picture in (ROOT / "notebooks/pictures").glob("*.svg"):
        svg = picture.read_text("utf-8").rstrip().removesuffix("</svg>")
        (site / "pictures" / picture.name).write_text(f"{svg}<style>{DARK_PICTURE}</style></svg>", "utf-8")
    glossary = read_glossary(notebooks["reference"])
    passages = []
    for name, notebook in notebooks.items():
        page = LessonPage(name, notebook, glossary, binder)
        write_page(site, name, page.title, page.html)
        passages += [] if name.startswith("solutions/") else page.passages  # a teacher may hold those back
    (site / "assets/search.js").write_text(f"var searchPassages = {json.dumps(passages)};", "utf-8")
    write_decks(site, notebooks)
    write_handout(site, notebooks)
    listed = [
        Lesson(name, own["metadata"]["title"], exercises(own)) for name, own in notebooks.items() if name[0].isdigit()
    ]
    heroes = [cell for own in notebooks.values() for cell in own["cells"] if tagged(cell, "hero")]
    body = front_page(listed, "".join(output_html(cell["outputs"][-1]) for cell in heroes), binder)
    write_page(site, "index", "Dial-a-Ride: proofs that run", body)


def main(site: Path, binder: str) -> None:
    if site.is_file() or (any(site.glob("*")) and not (site / MARKER).exists()):
        sys.exit(f"course: {site} holds other files, and is left alone; name an empty or new folder")
    lessons = sorted((ROOT / "notebooks").glob("[0-9][0-9]-*.ipynb"))
    others = [ROOT / "notebooks/reference.ipynb", *sorted((ROOT / "notebooks/solutions").glob("[0-9][0-9]-*.ipynb"))]
    with ThreadPoolExecutor(KERNELS) as pool:
        notebooks = list(pool.map(execute, lessons + others))
    names = [path.relative_to(ROOT / "notebooks").with_suffix("").as_posix() for path in lessons + others]
    write_site(site, dict(zip(names, notebooks, strict=True)), binder)
    print("Open", site / "index.html")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="course site", description="Writes the course as static pages.")
    parser.add_argument("folder", nargs="?", default="site", type=Path)
    parser.add_argument(
        "--binder", default="", metavar="URL", help="the course's launch link, for exercises that need Java"
    )
    options = parser.parse_args()
    if options.binder and not options.binder.startswith(("https://", "http://")):
        parser.error(f"--binder needs a web address, not {options.binder!r}")
    main(options.folder.resolve(), options.binder)
