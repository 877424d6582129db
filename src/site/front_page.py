"""The site's front page: Alg.1 at work beside its code, the lessons by their pictures, and a map of the results."""

from html import escape
from typing import NamedTuple

from pages import navigation

WIDTH, HEIGHT, ACROSS, DOWN = 172, 50, 228, 72  # of a box, and from one box to the next
# Each result's column and row, its lesson, what it is about, and the results that it rests on.
RESULTS: dict[str, tuple[int, int, int, str, list[str]]] = {
    "Lemmas 2, 3": (0, 0, 2, "one common order", []),
    "Lemma 4": (0, 1, 3, "batches", []),
    "Lemma 8": (0, 3, 1, "lower bounds", []),
    "Lemmas 1, 5": (1, 0, 4, "consistent tours", ["Lemmas 2, 3", "Lemma 4"]),
    "Lemmas 6, 7": (1, 1, 5, "the random cut", []),
    "Lemma 9": (1, 3, 6, "the two-level cut", ["Lemma 8"]),
    "Lemma 10": (1, 4, 7, "line unfolding", ["Lemma 8"]),
    "Theorem 1": (2, 2, 5, "Alg.1", ["Lemmas 1, 5", "Lemmas 6, 7", "Lemma 8"]),
    "Theorem 2": (2, 3, 6, "Alg.2", ["Lemma 9"]),
    "Lemma 11": (2, 4, 8, "rounding", ["Lemma 10"]),
    "Makespan": (3, 1, 9, "the longest route", ["Theorem 1"]),
    "Theorem 3": (3, 2, 6, "the better of the two", ["Theorem 1", "Theorem 2"]),
    "Theorem 4": (3, 4, 8, "Alg.3", ["Theorem 1", "Theorem 2", "Lemma 11"]),
}
# The exercises that count as proving each result. Theorem 3 only takes the better of the two before it.
PROVED_BY = {
    "Lemmas 2, 3": "lemma-2 peel",
    "Lemma 4": "lemma-4",
    "Lemma 8": "sharing",
    "Lemmas 1, 5": "lemma-5",
    "Lemmas 6, 7": "pay-for-jumps bridge",
    "Lemma 9": "two-level-cut lemma-9",
    "Lemma 10": "pack wide lemma-10",
    "Theorem 1": "theorem-1",
    "Theorem 2": "theorem-2",
    "Lemma 11": "rounding",
    "Makespan": "hall",
    "Theorem 3": "theorem-1 theorem-2",
    "Theorem 4": "theorem-4",
}
# Lesson 0 opens the trace of Alg.1 at its start. Here the player turns to the first step in which the minibus drives.
TURN_TO_DRIVING = """<script>for (const player of document.querySelectorAll(".dar-player")) {
  dialaride.go(player, dialaride.stepsOf(player).findIndex(step => step.dataset.part === "drive"));
}</script>"""


class Lesson(NamedTuple):
    name: str  # its file's, without the ending
    title: str
    exercises: dict[str, str]  # those of the page, by id, with their titles in HTML


def result_map(lessons: list[str]) -> str:
    marks = []
    for name, (column, row, lesson, subject, premises) in RESULTS.items():
        x, y = column * ACROSS, row * DOWN
        for premise in premises:
            from_x, from_y = RESULTS[premise][0] * ACROSS + WIDTH, RESULTS[premise][1] * DOWN + HEIGHT / 2
            to_y = y + HEIGHT / 2
            marks.append(
                f'<path d="M{from_x} {from_y}C{from_x + 36} {from_y} {from_x + 20} {to_y} {from_x + 56} {to_y}H{x}"/>'
            )
        marks.append(
            f'<a href="{lessons[lesson]}.html" data-exercises="{PROVED_BY[name]}">'
            f'<rect x="{x}" y="{y}" width="{WIDTH}" height="{HEIGHT}" rx="8"/>'
            f'<text x="{x + WIDTH / 2}" y="{y + 21}" font-weight="bold">{name}<tspan> ✓</tspan></text>'
            f'<text x="{x + WIDTH / 2}" y="{y + 40}">{subject}</text></a>'
        )
    box = f"-1 -1 {3 * ACROSS + WIDTH + 2} {4 * DOWN + HEIGHT + 2}"
    return f'<div class="results"><svg viewBox="{box}">{"".join(marks)}</svg></div>'


def item(lesson: Lesson) -> str:
    count = f' <span data-exercises="{" ".join(lesson.exercises)}"></span>' if lesson.exercises else ""
    picture = f'<img src="pictures/{lesson.name}.svg" alt="" loading="lazy" width="880" height="390">'
    slides = f'<a href="{lesson.name}.slides.html">Slides</a>'
    return f'<li><a href="{lesson.name}.html">{picture}{escape(lesson.title)}</a> <small>{slides}{count}</small>'


def front_page(lessons: list[Lesson], player: str, binder: str) -> str:
    items = "".join(map(item, lessons))
    onward = "".join(
        f'<a hidden href="{lesson.name}.html#{key}">Go on with “{title}”, in lesson {escape(lesson.title)}</a>'
        for lesson in lessons
        for key, title in lesson.exercises.items()
    )
    online = f'<a href="{escape(binder)}">open the notebooks on Binder</a>'
    online = f"<li><b>To run and change the Java,</b> {online}, a free service that needs no account." if binder else ""
    return f"""{navigation("")}<h1>Dial-a-Ride: proofs that run</h1>
<p>A minibus must bring everybody home, and drive as little as it can. This course teaches the algorithms of Zhao and
Xiao's <cite>Improved Approximations for Dial-a-Ride Problems</cite>. Here is the first of them at work, beside the code
that drives it. <b>Press Back and Next, or drag a point.</b></p>
{player}{TURN_TO_DRIVING}
<p>Every proof in the course runs like this, and checks each of its inequalities on the city that you see. You need a
first course in algorithms, but not the paper.</p>
<h2>The lessons</h2><ul class="lessons">{items}</ul>
<h2>Ways to take the course</h2>
<ul><li><b>Here,</b> with nothing to install: <a href="{lessons[0].name}.html">start at the beginning</a>.
The pictures and most exercises work in the page.{online}
<li><b>At home,</b> with Java 17, Maven and Python, run <code>./course</code> in a copy of the course.
<li><b>In a lecture,</b> show <a href="lecture.slides.html">the proof of Theorem 1 in 90 minutes</a>, and print
<a href="lecture.handout.html">its handout</a>.</ul>
<h2>The results</h2><p>Each box rests on those that lead to it from the left, and opens its lesson.
It gets a tick when you have solved its exercises. Your progress stays in this browser.</p>
{result_map([lesson.name for lesson in lessons])}<div data-progress>{onward}</div>"""
