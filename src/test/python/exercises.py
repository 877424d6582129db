"""What a reader does to an exercise, for the browser tests."""

import json

from players import centre, handles, live, wait_for_edit
from playwright.sync_api import expect

# One exercise of each kind in proving, with its lesson and its constant.
ONE_OF_EACH = {
    "theorem-1": ("05-random-partition", "Derive.THEOREM_1"),
    "lemma-2": ("02-erdos-szekeres", "Order.LEMMA_2"),
    "peel": ("02-erdos-szekeres", "Hand.PEEL"),
    "bridge": ("05-random-partition", "Bound.BRIDGE"),
}
PROOF = ["Give each", "x > y", "x < y", "same label", "Let U be", "Hence r", "their product"]  # not the model's order
FACTS = ["Alg.1 ≤ 2·flow", "tours ≤ 2·w̃", "flow ≤ OPT", "w̃(F) ≤ c·OPT"]
KEY = "dial-a-ride-progress"
STORED = f"localStorage.getItem('{KEY}')"


def desk(page, name):
    exercise = page.locator(f".dar-exercise[id='{name}']")
    exercise.scroll_into_view_if_needed()
    expect(exercise).to_have_attribute("data-live", "")
    return exercise


def use(control, how):
    """Clicks or taps it, or reaches it with Tab from where the focus is in its exercise and presses Enter."""
    if how != "keyboard":
        return getattr(control, how)()
    expect(control).to_be_visible()
    control.evaluate("own => (own = own.closest('.dar-exercise')).contains(document.activeElement) || own.focus()")
    for _ in range(40):
        way = control.evaluate(
            "own => own === document.activeElement ? 0 : own.compareDocumentPosition(document.activeElement)"
        )
        if not way:
            return control.page.keyboard.press("Enter")
        control.page.keyboard.press("Tab" if way & 2 else "Shift+Tab")
    raise AssertionError("Tab does not reach it")


def act(exercise, control, how="click"):
    """Uses a control, and waits for the next board."""
    exercise.evaluate("own => own.querySelector('.dar-board .dar-row').dataset.old = ''")
    use(control, how)
    expect(exercise.locator("[data-old]")).to_have_count(0)


def press(exercise, name, how="click"):
    act(exercise, exercise.get_by_role("button", name=name, exact=True), how)


def longest_run(values):
    runs = []
    for sign in (1, -1):
        ending = []
        for value in values:
            ending.append([*max((run for run in ending if sign * run[-1] < sign * value), key=len, default=[]), value])
        runs += ending
    return max(runs, key=len)


def solve(exercise, how):
    """Works the answer out from what the page shows."""
    kind = exercise.get_attribute("data-kind")
    cards = exercise.locator(".dar-cards button")
    for words in {"derive": FACTS, "order": PROOF}.get(kind, []):
        act(exercise, cards.filter(has_text=words), how)
    while kind == "hand" and (left := [int(text) for text in cards.all_inner_texts()]):
        for value in longest_run(left):
            dot = exercise.locator(f"[data-key='dot {value}']")
            act(exercise, exercise.locator(f"[data-move='{value}']") if how == "keyboard" else dot, how)
        if cards.count():
            press(exercise, "Start the next run", how)
    if kind == "bound":
        seats = exercise.locator(".dar-prompt").inner_text().split("λ = ")[1][0]
        exercise.get_by_role("textbox").focus()
        exercise.page.keyboard.type(f"2/{seats}")
    press(exercise, "Check", how)
    expect(exercise).to_have_attribute("data-state", "solved")


def drag_onto(exercise, name, other):
    """Drags one point of an instance that is being built onto another."""
    player = live(exercise.locator(".dar-player"))
    start, end = (centre(handles(player).and_(player.get_by_label(f"Move {own}"))) for own in (name, other))
    mouse = exercise.page.mouse
    mouse.move(*start)
    mouse.down()
    mouse.move(end[0] + 4, end[1], steps=4)
    mouse.up()
    wait_for_edit(player)


def lesson_with(page, site, lesson, name):
    page.goto((site / f"{lesson}.html").as_uri())
    return desk(page, name)


def load(exercise, text):
    exercise.locator("[type=file]").set_input_files(
        {"name": "<i>mine.json", "mimeType": "application/json", "buffer": text.encode()}
    )


def saved(exercise):
    exercise.get_by_text("Your progress", exact=True).click()
    with exercise.page.expect_download() as download:
        exercise.get_by_role("button", name="Save progress").click()
    return json.loads(download.value.path().read_text("utf-8"))


def progress_text(moves_by_exercise, solved=False):
    exercises = {name: {"seed": 0, "moves": moves, "solved": solved} for name, moves in moves_by_exercise.items()}
    return json.dumps({"format": KEY, "version": 1, "exercises": exercises})
