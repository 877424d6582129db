"""What a reader does to a player, for the browser tests."""

from conftest import ROOT
from playwright.sync_api import expect

SETTLED = "player => player.dataset.drawn && [...player.querySelectorAll('.dar-step')].every(step => step.firstChild)"
STILL = "player => !player.getAnimations({ subtree: true }).some(own => own.playState === 'running')"
LONG_SENTENCE = ("Every cut starts a new fragment, and we pay for it with a bridge. " * 4)[:200]
AXE = ROOT / ".config/node_modules/axe-core/axe.min.js"


def live(player):
    """The player, once it is live, with all its tools in sight."""
    player.scroll_into_view_if_needed()
    expect(player.locator(".dar-tools")).to_be_attached()
    return opened(player)


def opened(player):
    if player.locator(".dar-more:not([open]):visible").count():
        player.get_by_text("More", exact=True).click()
    return player


def centre(element):
    box = element.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def handles(player):
    return player.locator(".dar-step:visible [data-location]")


def wait_for_edit(player):
    """Until the edit has been made, and every step drawn again."""
    expect(player.locator("[data-action=undo]")).to_be_enabled()
    player.page.wait_for_function(SETTLED, arg=player.element_handle())


def wait_for_handle(player, index, x, y):
    """Until that handle has come to (x, y) in the window."""
    near = """([player, index, x, y]) => {
        const handle = [...player.querySelectorAll('.dar-step:not([hidden]) [data-location]')].at(index);
        const box = handle.getBoundingClientRect();
        return Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y) < 2;
    }"""
    player.page.wait_for_function(near, arg=[player.element_handle(), index, x, y])


def drag(player, dx=18, dy=14):
    """Drags a point with the mouse, and checks that it follows the pointer."""
    handle = handles(live(player)).last
    player.page.wait_for_function(STILL, arg=player.element_handle())
    handle.scroll_into_view_if_needed()
    x, y = centre(handle)
    middle = centre(handle.locator(".."))
    x_to, y_to = x + (dx if x < middle[0] else -dx), y + (dy if y < middle[1] else -dy)
    mouse = player.page.mouse
    mouse.move(x, y)
    mouse.down()
    mouse.move(x_to, y_to, steps=3)
    wait_for_handle(player, -1, x_to, y_to)
    mouse.up()
    wait_for_edit(player)


def link_to(player):
    """The page's address, once it holds the edit that the player shows."""
    holds = "player => player.dataset.drawn && location.hash.endsWith(player.dataset.drawn) && location.href"
    return player.page.wait_for_function(holds, arg=player.element_handle()).json_value()


def words(player):
    """Every step's sentence and claims, shown or not."""
    return player.locator(".dar-step > p, .dar-claim").all_text_contents()


def serious_violations(page, where="html"):
    page.evaluate(AXE.read_text("utf-8"))
    found = page.evaluate("where => axe.run(where)", where)["violations"]
    serious = [own for own in found if own["impact"] in ("serious", "critical")]
    return [(own["id"], own["nodes"][0]["html"][:200]) for own in serious]
