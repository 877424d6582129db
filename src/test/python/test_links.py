"""Links to edited instances: today's, and those that readers copied from the site of a release."""

import json
import re
from urllib.parse import quote

import pytest
from conftest import ROOT
from players import drag, link_to, words
from playwright.sync_api import expect

RELEASED = [
    link for path in sorted(ROOT.glob("src/test/python/links-*.json")) for link in json.loads(path.read_text("utf-8"))
]


def opened(page, address):
    """The player in sight that has taken on the address's instance."""
    page.goto("about:blank")
    page.goto(address)
    state = json.dumps(address.split(":")[-1])
    player = page.locator(f".dar-player[data-drawn={state}]:visible")
    expect(player.first).to_be_attached()
    return player


@pytest.mark.parametrize("stored", RELEASED, ids=lambda stored: stored["link"].split(":")[0])
def test_a_released_link_opens_its_instance_in_its_part(site, page, stored):
    players = opened(page, f"{site.as_uri()}/{stored['link']}")
    step = players.locator(f".dar-step[data-part='{stored['part']}']:visible")
    expect(step).to_be_in_viewport()
    place = "step => [step.closest('.dar-player').dataset.name, [...step.parentNode.children].indexOf(step) + 1]"
    assert step.evaluate(place) == [stored["proof"], stored["step"]]


def test_a_link_outlives_the_place_of_its_player_and_the_player_itself(page, pages, tmp_path):
    html = (pages / "parts.html").read_text("utf-8")
    copy = tmp_path / "lesson.html"
    copy.write_text(html, "utf-8")
    page.goto(copy.as_uri())
    chain = page.locator(".dar-player[data-shown='/chain']")
    drag(chain, 9, 9)
    link, edited = link_to(chain), words(chain)
    for gone, dialogs in [("/across", 0), ("/chain", 1)]:
        copy.write_text(re.sub(f"data-recipe='[^']*' data-shown='{gone}'", "", html), "utf-8")
        opened(page, link)
        expect(chain.locator(".dar-step > p, .dar-claim")).to_have_text(edited)
        expect(page.get_by_role("dialog")).to_have_count(dialogs)
    page.goto(link.replace("/chain", "/no-such-part"))
    expect(page.get_by_role("dialog").last).to_contain_text('cannot be opened: there is no part "no-such-part"')


def test_a_link_opens_after_a_mail_program_has_encoded_it(page, pages):
    page.goto((pages / "parts.html").as_uri())
    chain = page.locator(".dar-player[data-shown='/chain']")
    drag(chain, 9, 9)
    address, _, edit = link_to(chain).partition("#")
    edit = edit.replace("~.", "~.a%7Eb%2Cc+d", 1)  # the first place's name now begins with "a~b,c d"
    wholly = quote(edit, safe="").replace("~", "%7E")
    plain = edit.replace("%7Eb", "b")  # where "%" is left alone, such a name could not be told from a separator
    for written, mailed in [
        (edit, edit),
        (plain, plain.replace("~", "%7E")),
        (plain, plain.replace("~", "%7e").replace(":", "%3a")),
        (edit, edit.replace("/", "%2F")),
        (edit, quote(edit, safe="")),
        (edit, wholly),
        (edit, quote(wholly, safe="")),
    ]:
        page.goto("about:blank")
        page.goto(f"{address}#{mailed}")
        expect(chain).to_have_attribute("data-drawn", written.split(":")[-1])
