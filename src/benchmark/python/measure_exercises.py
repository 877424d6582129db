"""Measures how long the site's exercises take to answer a move, and to find a counterexample to each false card."""

import statistics
import sys
from pathlib import Path

from lesson_pages import opened_lessons

# Plays each card alone and has it checked. Each time runs from the click until the new board has been laid out.
PLAY = """async exercise => {
    const board = exercise.querySelector(".dar-board");
    const click = selector => new Promise(resolve => {
        const began = performance.now();
        new MutationObserver((_, watcher) => {
            watcher.disconnect();
            board.getBoundingClientRect();
            setTimeout(resolve, 20, performance.now() - began);
        }).observe(board, { childList: true });
        board.querySelector(selector).click();
    });
    exercise.scrollIntoView();
    const times = { moves: [], counterexamples: [] };
    for (const text of [...board.querySelectorAll("[data-move]")].map(card => card.textContent.slice(3))) {
        const cards = [...board.querySelectorAll("[data-move]")];
        const card = cards.find(other => other.textContent.slice(3) === text) ?? cards[0];
        times.moves.push(await click(`[data-move="${card.dataset.move}"]`));
        const checking = await click("[data-do=check]");
        if (board.textContent.includes(" is false")) times.counterexamples.push(checking);
        const waysBack = ["again", "back", "retry"].map(action => `[data-do=${action}]`);
        await click(waysBack.find(selector => board.querySelector(selector)));
    }
    return times;
}"""


def main(site: Path) -> None:
    moves: list[tuple[float, str]] = []
    searches: list[tuple[float, str]] = []
    for _, page in opened_lessons(site, ".dar-exercise:not([data-live])"):
        for exercise in page.locator(".dar-exercise:has([data-move])").all():
            times, name = exercise.evaluate(PLAY), str(exercise.get_attribute("id"))
            moves.append((statistics.median(times["moves"]), name))
            searches += [(time, name) for time in times["counterexamples"]]
    print("| Answer | Cases | Median, ms | Slowest | Its time, ms |\n|---|--:|--:|---|--:|")
    for what, found in [("A move (each exercise's median)", moves), ("A counterexample", searches)]:
        (slowest, name), median = max(found), statistics.median(time for time, _ in found)
        print(f"| {what} | {len(found)} | {median:.0f} | `{name}` | {slowest:.0f} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
