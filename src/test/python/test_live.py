"""The live player in saved pages, opened from disk."""

import json
import re
from xml.etree import ElementTree

import pytest
from conftest import PATIENCE_MS, ROOT, run
from players import centre, drag, handles, link_to, live, serious_violations, wait_for_edit, wait_for_handle, words
from playwright.sync_api import expect

JAR = ROOT / "target/dialaride.jar"
# Has the engine draw a player afresh, and gives its steps before and after.
REDRAW = """async html => {
    const read = player => [...player.querySelectorAll(".dar-step")].map(step => ({
        text: step.querySelector("p").textContent,
        variables: step.querySelector(".dar-variables")?.textContent ?? "",
        claims: [...step.querySelectorAll(".dar-claim")].map(claim => ({
            label: claim.dataset.label, holds: claim.matches(".dar-holds"),
            sides: claim.dataset.sides.split(" ").map(Number)
        }))
    }));
    document.querySelector("main").innerHTML = html;
    const player = document.querySelector(".dar-player");
    const java = read(player);
    dialaride.scan();
    player.querySelectorAll(".dar-step").forEach(step => step.replaceChildren());
    player.dataset.drawn = "";
    await new Promise(resolve => player.addEventListener("dar-drawn", resolve));
    return [player.ariaLabel, java, read(player)];
}"""
# Has every question reach the engine late, as on a busy machine.
LATE_ENGINE = """ms => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) { setTimeout(() => post.call(this, message), ms); };
}"""


def player_of(page, pages, name):
    page.goto((pages / f"{name}.html").as_uri())
    return live(page.locator(".dar-player").first)


def saved(player, folder):
    with player.page.expect_download() as download:
        player.locator("[data-action=save-instance]").click()
    download.value.save_as(folder / "edited.json")
    return json.loads((folder / "edited.json").read_text("utf-8"))


def test_on_seeded_instances_of_every_result_the_page_agrees_with_the_jvm(page, pages):
    page.add_init_script(
        "const wait = setTimeout; setTimeout = (job, ms, ...more) => wait(job, ms == 150 ? 0 : ms, ...more)"
    )
    player_of(page, pages, "sequence")
    players = (pages / "all.txt").read_text("utf-8").splitlines()
    assert len(players) > 400
    for html in players:
        title, java, engine = page.evaluate(REDRAW, html)
        for claim in (claim for step in java for claim in step["claims"]):
            claim["sides"] = pytest.approx(claim["sides"], rel=1e-9, abs=1e-9)
        for ours, theirs in zip(engine, java, strict=True):
            assert ours == theirs, title + re.search("data-recipe='(.*?)'", html)[1]


def test_patching_one_picture_into_any_other_leaves_exactly_the_other(page, pages):
    page.add_script_tag(path=ROOT / "src/main/resources/org/dialaride/view/patch.js")
    differing = """all => all.filter(innerHTML => {
        const fresh = () => Object.assign(document.createElement("body"), { innerHTML });
        patch(document.body, fresh());
        return !document.body.isEqualNode(fresh());
    }).length"""
    assert page.evaluate(differing, (pages / "all.txt").read_text("utf-8").splitlines()[:60]) == 0


@pytest.mark.parametrize("lag", [0, 500])
def test_another_part_in_sight_follows_before_the_hand_lets_go(page, pages, lag):
    page.add_init_script(f"({LATE_ENGINE})({lag})")
    page.set_viewport_size({"width": 1280, "height": 2000})
    player = player_of(page, pages, "parts")
    other = live(page.locator(".dar-player").nth(1))
    picture = other.locator(".dar-step > svg").first
    before = picture.inner_html()
    x, y = centre(handles(player).last)
    page.mouse.move(x, y)
    page.mouse.down()
    for move in range(1, 5):
        page.mouse.move(x - 6 * move, y - 6 * move)
    expect(picture).not_to_have_js_property("innerHTML", before)
    same = "([a, b]) => a.dataset.showing === b.dataset.showing && a.dataset.showing !== a.dataset.recipe"
    page.wait_for_function(same, arg=[player.element_handle(), other.element_handle()])


def test_a_drag_gives_the_proof_that_the_jar_gives_on_the_saved_instance(page, pages, tmp_path):
    player = player_of(page, pages, "lemma")
    before = words(player)
    drag(player)
    saved(player, tmp_path)
    proof = json.loads(run("java", "-jar", JAR, "prove", "lemma-7", tmp_path / "edited.json", "--format", "json"))
    sides = player.locator(".dar-claim").evaluate_all(
        "claims => claims.map(c => Number(c.dataset.sides.split(' ')[0]))"
    )
    assert sides == pytest.approx([claim["left"] for step in proof["steps"] for claim in step["claims"]])
    edited = words(player)
    assert edited != before
    player.get_by_role("button", name="Reset").click()
    expect(player.locator(".dar-step > p, .dar-claim")).to_have_text(before)
    player.get_by_role("button", name="Undo").click()
    expect(player.locator(".dar-step > p, .dar-claim")).to_have_text(edited)


def test_the_parts_of_a_proof_move_together_and_another_city_stays(page, pages):
    player_of(page, pages, "parts")
    across, chain, other = page.locator(".dar-player").all()
    before = words(across), words(other), handles(other).last.get_attribute("cx")
    drag(chain, 9, 9)  # in the small map beside the bars
    wait_for_edit(across)
    assert words(across) != before[0]
    assert (words(other), handles(other).last.get_attribute("cx")) == before[1:]


def index_of(player, part):
    return player.locator(".dar-step").evaluate_all("all => all.map(step => step.dataset.part)").index(part)


def test_sliders_buttons_and_keys_edit_and_the_reader_stays_in_the_part(page, pages, tmp_path):
    player = player_of(page, pages, "lemma")
    player.get_by_role("slider", name="Step").fill(str(1 + index_of(player, "average")))
    expect(player.locator(".dar-step:visible")).to_have_attribute("data-part", "average")
    player.get_by_role("slider", name="λ").fill("7")
    expect(player.locator(".dar-step:visible")).to_contain_text("θ = 7")
    expect(player.locator(".dar-step:visible")).to_have_attribute("data-part", "average")
    expect(player.get_by_role("slider", name="θ")).to_have_attribute("max", "7")
    player.get_by_role("slider", name="θ").fill("5")
    expect(player.locator("[data-part=jumps]")).to_contain_text("With θ = 5")
    for name in ("Add a request", "Add a request", "Add a vehicle"):
        player.get_by_role("button", name=name).click()
    expect(player.locator(".dar-count")).to_have_text(["10", "2"])
    before = saved(player, tmp_path)
    player.locator(".dar-step:visible").get_by_role("button", name="Move s₁", exact=True).focus()
    for key in ("ArrowRight", "ArrowRight", "ArrowUp"):
        page.keyboard.press(key)
    after = saved(player, tmp_path)
    ((old, new),) = ((a, b) for a, b in zip(before["locations"], after["locations"], strict=True) if a != b)
    assert old["id"] == before["requests"][0]["from"]
    assert new["x"] - old["x"] == pytest.approx(2 * (new["y"] - old["y"]), rel=0.1) and new["x"] > old["x"]
    player.get_by_role("button", name="Remove a request").click()
    assert saved(player, tmp_path)["requests"] == before["requests"][1:]


@pytest.mark.parametrize("lag", [0, 500])
def test_a_finger_drags_on_a_phone_and_nothing_else_moves(browser, pages, lag):
    with browser.new_context(viewport={"width": 390, "height": 700}, has_touch=True, is_mobile=True) as phone:
        phone.set_default_timeout(PATIENCE_MS)
        phone.add_init_script(f"({LATE_ENGINE})({lag})")
        page = phone.new_page()
        player = player_of(page, pages, "lemma")
        expect(player.locator(".dar-step > svg").first).to_have_attribute("viewBox", re.compile("^0 0 420 "))
        handle = handles(player).nth(1)
        handle.scroll_into_view_if_needed()
        (x, y), scrolled = centre(handle), page.evaluate("scrollY")
        touch = phone.new_cdp_session(page)
        for kind, rise in [("touchStart", 0), *(("touchMove", 10 * i) for i in range(1, 5))]:
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y + rise}]})
        wait_for_handle(player, 1, x, y + 40)
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        wait_for_edit(player)
        assert centre(handle) == pytest.approx((x, y + 40), abs=3)
        assert page.evaluate("[scrollY, document.documentElement.scrollWidth]") == [scrolled, 390]
        if lag:
            expect(player.locator(".dar-note")).to_contain_text("the picture lags behind")


def test_a_refused_edit_says_why_and_changes_nothing(page, pages):
    player = player_of(page, pages, "line")
    before = words(player)
    player.get_by_role("button", name="Add a vehicle").click()
    expect(player.locator(".dar-note")).to_contain_text("Not changed: E4 is about one vehicle")
    assert words(player) == before
    player = player_of(page, pages, "sequence")
    for text, shown in [("3 3", "3 is repeated"), ("<b>", '"<b>" is not a whole number'), ("9, 8 7", "[9, 8, 7]")]:
        player.get_by_role("textbox").fill(text)
        page.keyboard.press("Enter")
        expect(player).to_contain_text(shown)


def test_tighten_moves_the_points_until_the_claim_is_tight(page, pages):
    player = live(player_of(page, pages, "parts"))
    claim = player.locator(".dar-claim:visible")
    expect(claim).not_to_contain_text("slack 0")
    claim.get_by_role("button", name="Tighten").click()
    expect(player.locator(".dar-note")).to_contain_text(re.compile("Tight: both|all but reached the bound"))
    left, right = map(float, claim.get_attribute("data-sides").split())
    assert left >= 0.98 * right
    expect(player.locator("output")).to_contain_text("1 / ")


def test_a_link_restores_the_instance_and_step_and_its_text_stays_text(page, pages, tmp_path):
    player = player_of(page, pages, "lemma")
    player.get_by_role("button", name="Next").click()
    drag(player)
    link, edited = link_to(player), words(player)
    assert "#show=lemma-7:2:" in link
    for address, note in [(link[:-9], "Not changed: the instance in this link is damaged"), (link, "Drag any point")]:
        page.goto("about:blank")
        page.goto(address)
        expect(player.locator(".dar-note")).to_contain_text(note)
    expect(player.locator(".dar-step > p, .dar-claim")).to_have_text(edited)
    expect(player.locator("output")).to_contain_text("2 / ")

    player = player_of(page, pages, "globe")
    drag(player)
    instance = saved(player, tmp_path)
    assert instance["vehicles"][0].startswith("</script><img") and instance["metric"] == "great-circle"
    assert page.locator("img").count() == 0
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    player.get_by_role("button", name="Copy Java").click()
    expect(player.locator(".dar-note")).to_contain_text("Copied")
    program = f"""import java.util.*; import org.dialaride.model.*;
        class Copied {{ public static void main(String[] a) {{ {page.evaluate("navigator.clipboard.readText()")}
        System.out.print(org.dialaride.io.Instances.json(edited)); }} }}"""
    (tmp_path / "Copied.java").write_text(program)
    assert json.loads(run("java", "-cp", JAR, tmp_path / "Copied.java")) == instance


def test_pointing_at_a_term_lights_it_in_sentence_picture_and_claim(page, pages):
    player = player_of(page, pages, "parts")
    step = player.locator(".dar-step:visible")
    step.locator("p [data-term=way]").first.hover()
    assert set(step.locator(".dar-lit").evaluate_all("lit => lit.map(own => own.dataset.term)")) == {"way"}
    assert all(step.locator(f"{place} .dar-lit").count() for place in ("> p", "> svg", ".dar-claim"))
    step.locator(".dar-claim b").hover()
    assert (
        step.locator("> svg [data-term=jump].dar-lit").count() and step.locator("> svg [data-term=way].dar-lit").count()
    )
    assert serious_violations(page) == []


@pytest.mark.parametrize("motion", ["no-preference", "reduce"])
def test_vehicles_drive_and_things_glide_unless_motion_is_reduced(page, pages, motion):
    page.emulate_media(reduced_motion=motion)
    after_a_step = """([player, step]) => {
        dialaride.go(player, step);
        const svg = player.querySelector('.dar-step:not([hidden]) > svg');
        return { gliding: svg.getAnimations({ subtree: true }).length > 0, driving: svg.getCurrentTime() < 1 };
    }"""
    player = player_of(page, pages, "lemma")
    turned = page.evaluate(after_a_step, [player.element_handle(), index_of(player, "average")])
    assert turned["gliding"] == (motion != "reduce")
    player = player_of(page, pages, "drive")
    assert page.evaluate(after_a_step, [player.element_handle(), 1])["driving"] == (motion != "reduce")
    expect(player.locator(".dar-vehicle text:visible")).to_have_text(re.compile(r"^\d$"))  # the first passenger


def drop(player, text):
    files = player.page.evaluate_handle(
        "text => { const files = new DataTransfer(); files.items.add(new File([text], 'mine.json')); return files; }",
        text,
    )
    player.dispatch_event("drop", {"dataTransfer": files})


def test_a_saved_instance_loads_again_and_a_saved_picture_has_its_legend(site, page, tmp_path):
    page.goto((site / "05-random-partition.html").as_uri())
    player = live(page.locator(".dar-player[data-shown='/load']").first)
    drag(player)
    player.get_by_role("button", name="Add a request").click()
    edited = saved(player, tmp_path)
    player.get_by_role("button", name="Reset").click()
    assert saved(player, tmp_path) != edited
    drop(player, json.dumps(edited))
    expect(player.locator(".dar-note")).to_contain_text("Loaded mine.json")
    for text, fault in [
        ("<html>", "mine.json is not JSON"),
        ("null", "metric is missing"),
        (json.dumps(edited | {"capacity": 1.5}), "capacity must be a whole number"),
        (json.dumps(edited | {"vehicles": ["nowhere"]}), "vehicles.0 names no location"),
        (json.dumps(edited | {"requests": edited["requests"] * 99}), "the page follows at most"),
    ]:
        drop(player, text)
        expect(player.locator(".dar-refused")).to_contain_text(fault)
    assert saved(player, tmp_path) == edited

    with page.expect_download() as download:
        player.get_by_role("button", name="Save SVG").click()
    texts = [text.text for text in ElementTree.parse(download.value.path()).iter("{http://www.w3.org/2000/svg}text")]
    legend = player.locator(".dar-step:visible .dar-legend > span").all_text_contents()
    assert len(legend) > 2 and texts[-len(legend) :] == legend
