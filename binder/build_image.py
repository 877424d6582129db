"""Finishes Binder's image: installs the course, and runs its lessons in place so that they open with live pictures."""

import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
STILL_PICTURE = re.compile(r"\s*!\[.*\]\(pictures/.*\)")
HOW_TO_RUN = (  # replaces the cell tagged how-to-run, which speaks of a lesson that has no outputs yet
    "Before you run a single cell, choose *Run → Run All Cells*, so that Java knows the variables. "
    "[Symbols and calls](reference.ipynb) are on one sheet."
)


def image_is_being_built() -> bool:
    """repo2docker names the checkout and the Python. A launched image has those names too, but also has the kernel."""
    named = [Path(os.environ.get(name) or os.devnull).resolve() for name in ("REPO_DIR", "NB_PYTHON_PREFIX")]
    prefix = Path(sys.prefix).resolve()
    return named == [ROOT, prefix] and not (prefix / "share/jupyter/kernels/dialaride").exists()


def adapt(name: str, cells: list[Any]) -> None:
    """Fits a lesson to a reader who opens it with its pictures already drawn."""
    for cell in cells:
        if "how-to-run" in cell.metadata.get("tags", []):
            cell.source = HOW_TO_RUN
    if name.startswith("00-"):  # a launch opens here, so a live picture takes the place of the still one
        cells[0].source = STILL_PICTURE.sub("", cells[0].source)
        cells.insert(1, cells.pop([cell.cell_type for cell in cells].index("code")))


def run_in_place(lesson: Path) -> None:
    """Stores a lesson's outputs and trusts them, since JupyterLab runs the scripts of trusted notebooks only."""
    import nbformat  # these are installed only after this program has started
    from nbclient import NotebookClient
    from nbformat.sign import NotebookNotary

    print(f"Running {lesson.name}", flush=True)
    notebook = nbformat.read(lesson, as_version=4)
    adapt(lesson.name, notebook.cells)
    NotebookClient(notebook, timeout=600, record_timing=False).execute(cwd=lesson.parent)
    nbformat.write(notebook, lesson)
    NotebookNotary().sign(nbformat.read(lesson, as_version=4))


def main() -> None:
    if not image_is_being_built():
        sys.exit(
            "binder/postBuild rewrites the lessons, so it runs only while Binder builds its image. "
            "Nothing was changed. To start the course here, run ./course"
        )
    # Where there is an environment.yml, repo2docker ignores requirements.txt.
    pins = ["--no-cache-dir", "--requirement", "binder/requirements.txt"]
    subprocess.run([sys.executable, "-m", "pip", "install", "--quiet", *pins], cwd=ROOT, check=True)
    # This comes before the lessons run, so that the jar packs them without outputs.
    subprocess.run([sys.executable, "course", "install"], cwd=ROOT, check=True)
    for lesson in sorted(ROOT.glob("notebooks/[0-9][0-9]-*.ipynb")):
        run_in_place(lesson)


if __name__ == "__main__":
    main()
