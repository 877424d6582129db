"""`init` hands out the course, updates what a student never touched, and keeps all else."""

import json
import os
import shutil
import sys
import zipfile
from pathlib import Path

import nbformat
import pytest
from conftest import ROOT, run
from releases import JAR, RELEASES, build, dialaride, jupyter_in, thin_jar

LESSON = "notebooks/00-start-here.ipynb"


def course_in(jar):
    with zipfile.ZipFile(jar) as contents:
        names = [name for name in contents.namelist() if name.startswith("course/") and not name.endswith("/")]
        return {name.removeprefix("course/"): contents.read(name) for name in names}


def edition(folder, number, names):
    """A later jar, in which each of these files differs from every other edition's."""
    content = json.dumps({"cells": [], "edition": number}).encode()
    return thin_jar(folder / f"{number}.jar", {f"course/{name}": content for name in names}), content


@pytest.fixture
def course(tmp_path):
    return tmp_path / "my course"


@pytest.fixture
def init(tmp_path, course):
    return lambda jar: dialaride(jar, "init", course, env=jupyter_in(tmp_path / "jupyter"))


def test_init_gives_a_working_course_and_keeps_a_changed_notebook(tmp_path, course):
    jar, environment = Path(shutil.copy(JAR, tmp_path)), jupyter_in(tmp_path / "jupyter data")
    run("java", "-jar", jar, "init", course, env=environment)
    changed, deleted = course / LESSON, course / "notebooks/11-theory-and-practice.ipynb"
    changed.write_text("my work")
    deleted.unlink()
    report = run("java", "-jar", jar, "init", course, env=environment)
    assert f"Kept your version of {changed}" in report and f"Added 1 file to {course}, updated 0, kept 1" in report
    assert changed.read_text() == "my work"
    jar.unlink()
    kernels = json.loads(run(sys.executable, "-m", "jupyter", "kernelspec", "list", "--json", env=environment))
    assert kernels["kernelspecs"]["dialaride"]["resource_dir"].startswith(str(tmp_path))
    run(sys.executable, "-m", "jupyter", "execute", "--inplace", deleted, env=environment, cwd=tmp_path)
    assert "application/vnd.plotly.v1+json" in deleted.read_text()


def test_every_untouched_file_of_the_first_release_is_updated(tmp_path, course, init):
    release = build(RELEASES[0])
    names = course_in(release)
    listed = (ROOT / f"src/main/resources/org/dialaride/cli/fingerprints-{RELEASES[0]}.txt").read_text()
    assert sorted(line.split()[1] for line in listed.splitlines()) == sorted(names)
    init(release)
    jar, content = edition(tmp_path, 2, names)
    assert f"updated {len(names)}, kept 0" in init(jar)
    assert {(course / name).read_bytes() for name in names} == {content}


def test_each_edition_updates_the_one_before_and_keeps_every_kind_of_work(tmp_path, course, init):
    def code(notebook):
        return next(cell for cell in notebook.cells if cell.cell_type == "code")

    edits = [
        lambda notebook: notebook.metadata.language_info.update(version="17"),  # as saving alone does
        lambda notebook: notebook.cells[0].update(source=notebook.cells[0].source + " "),
        lambda notebook: notebook.cells.append(nbformat.v4.new_code_cell()),
        lambda notebook: notebook.cells[0].metadata.update(tags=["ask"]),
        lambda notebook: notebook.metadata.update(title="Mine"),
        lambda notebook: code(notebook).outputs.append(nbformat.v4.new_output("stream", text="42")),
    ]
    init(JAR)
    names = course_in(JAR)
    saved, *mine, annotated = sorted(course.glob("notebooks/*.ipynb"))[: len(edits) + 1]
    for path, edit in zip([saved, *mine], edits, strict=True):
        notebook = nbformat.read(path, 4)
        edit(notebook)
        path.write_text(json.dumps(json.loads(nbformat.writes(notebook)), indent=3))
    for path in annotated, course / "datasets/village.json", course / "notebooks/rise.css":
        path.write_bytes(path.read_bytes() + b"my note")
        mine.append(path)
    work = {path: path.read_bytes() for path in mine}
    for number in 2, 3:
        jar, content = edition(tmp_path, number, names)
        report = init(jar)
        assert f"Updated {saved}" in report and f"updated {len(names) - len(mine)}, kept {len(mine)}" in report
        found = {path: path.read_bytes() for path in course.glob("*/**/*") if path.is_file()}
        assert found == {course / name: content for name in names} | work


@pytest.mark.skipif(os.name == "nt", reason="symbolic links need a privilege")
def test_links_inside_the_folder_are_not_followed(tmp_path, course, init):
    elsewhere = tmp_path / "elsewhere"
    elsewhere.mkdir()
    (tmp_path / "real").mkdir()
    course.symlink_to(tmp_path / "real")  # the folder that the user names may be one
    init(JAR)
    links = [course / name for name in (LESSON, "datasets", "notebooks/rise.css", ".dialaride-fingerprints")]
    for link in links:
        link.symlink_to(link.rename(elsewhere / link.name))
    (elsewhere / "rise.css").unlink()
    (elsewhere / "datasets/village.json").unlink()

    def contents():
        return {path: path.read_bytes() for path in elsewhere.rglob("*") if path.is_file()}

    before = contents()
    assert "follows no symbolic link" in init(edition(tmp_path, 2, course_in(JAR))[0])
    assert contents() == before and all(link.is_symlink() for link in links)


def test_a_damaged_record_costs_no_work(tmp_path, course, init):
    init(edition(tmp_path, 2, [LESSON])[0])
    before = (course / LESSON).read_bytes()
    (course / ".dialaride-fingerprints").write_bytes(b"\xff\x00\n\n")
    assert "updated 0, kept 1" in init(JAR)
    assert (course / LESSON).read_bytes() == before
