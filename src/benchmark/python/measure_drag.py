"""Measures the time from a pointer move to the new picture, in every player of the site that has a point to drag."""

import statistics
import sys
from pathlib import Path

from lesson_pages import opened_lessons
from playwright.sync_api import Locator

MOVES = 11
KINDS = {"proofs": ":not(.dar-trace)", "traces": ".dar-trace"}
# From the event to the moment that the new picture has been laid out, ready for the next frame.
CLOCK = """() => {
    addEventListener("pointerrawupdate", event => (window.moved = event.timeStamp), true);
    window.drawn = player => new Promise(resolve => player.addEventListener("dar-drawn", () => {
        player.getBoundingClientRect();
        resolve(performance.now() - window.moved);
    }, { once: true }));
}"""


def median_milliseconds(player: Locator) -> float:
    page, handles = player.page, player.locator(":is(.dar-step, .dar-inset):visible [data-location]")
    if "dar-trace" in str(player.get_attribute("class")):
        player.get_by_text("More", exact=True).click()  # which shows the small map, if the picture has none
        player.evaluate("player => dialaride.go(player, dialaride.stepsOf(player).length >> 1)")
        page.wait_for_timeout(800)  # until the picture has come to rest
    handle = handles.last
    handle.scroll_into_view_if_needed()
    box = handle.bounding_box()
    assert box
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.wait_for_timeout(400)  # a hand takes about this long to reach a point
    page.mouse.down()
    times = []
    for move in range(1, MOVES + 1):
        player.evaluate("player => { window.next = drawn(player); }")
        page.mouse.move(x + move, y - move)
        times.append(float(page.evaluate("Promise.race([next, new Promise(late => setTimeout(late, 2000, 2000))])")))
        page.wait_for_timeout(20)  # lets the other parts catch up
    page.mouse.up()
    player.locator("[data-action=reset]").dispatch_event("click")  # it is under More
    page.wait_for_function(
        "[...document.querySelectorAll('.dar-live')].every(p => p.dataset.drawn === p.dataset.recipe)"
    )
    return statistics.median(times)


def summary(players: list[Locator]) -> str:
    names = [player.evaluate("p => p.dataset.name + p.dataset.shown") for player in players]
    times = [median_milliseconds(player) for player in players]
    slowest, name = max(zip(times, names, strict=True))
    return f"{len(players)} | {statistics.median(times):.0f} | `{name}` | {slowest:.0f}"


def main(site: Path) -> None:
    print("| Lesson | Kind | Players | Median, ms | Slowest player | Its median, ms |\n|---|---|--:|--:|---|--:|")
    for lesson, page in opened_lessons(site, ".dar-player[data-recipe]:not(.dar-live)"):
        page.evaluate(CLOCK)
        for kind, selector in KINDS.items():
            players = page.locator(f"{selector}.dar-live:has([data-location]):not(.dar-exercise *)").all()
            if players:
                print(f"| {lesson} | {kind} | {summary(players)} |", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
