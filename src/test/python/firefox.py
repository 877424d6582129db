"""Drives a stock Firefox over WebDriver BiDi. Playwright needs a build of its own, which Debian does not have."""

import json
import re
import subprocess
import time
from contextlib import contextmanager

import websocket
from conftest import PATIENCE_MS

PAGE_DOWN = "\ue00f"
# Under remote control Firefox changes many preferences, and one of them lets all file: pages share their storage.
PREFERENCES = {
    "remote.prefs.recommended": False,
    "focusmanager.testmode": True,
    "browser.aboutwelcome.enabled": False,
    "browser.preonboarding.enabled": False,
    "browser.shell.checkDefaultBrowser": False,
    "browser.startup.homepage_override.mstone": "ignore",
    "datareporting.policy.dataSubmissionEnabled": False,
}


class Firefox:
    def __init__(self, address):
        self.socket = websocket.create_connection(f"{address}/session", PATIENCE_MS / 1000, suppress_origin=True)
        self.send("session.new", capabilities={})
        self.new_tab()

    def new_tab(self):
        self.context = self.send("browsingContext.create", type="tab")["context"]
        self.send("browsingContext.setViewport", context=self.context, viewport={"width": 1280, "height": 720})
        return self.context

    def turn_to(self, tab):
        self.context = tab
        self.send("browsingContext.activate", context=tab)

    def choose_file(self, picker, path):
        found = self.send("script.evaluate", expression=picker, target={"context": self.context}, awaitPromise=False)
        element = {"sharedId": found["result"]["sharedId"]}
        self.send("input.setFiles", context=self.context, element=element, files=[str(path)])

    def send(self, method, **params):
        self.socket.send(json.dumps({"id": 1, "method": method, "params": params}))
        answer = json.loads(self.socket.recv())
        assert answer["type"] == "success", answer
        return answer["result"]

    def visit(self, path):
        self.send("browsingContext.navigate", context=self.context, url=path.as_uri(), wait="complete")
        # Loaded is not yet ready for keys, which need a page that is painted and has the focus.
        self.wait_for("new Promise(done => requestAnimationFrame(() => setTimeout(done, 200, document.hasFocus())))")

    def wait_for(self, expression):
        """Its value, once that is true in JavaScript's sense."""
        deadline = time.monotonic() + PATIENCE_MS / 1000
        while True:
            found = self.send(
                "script.evaluate", expression=expression, target={"context": self.context}, awaitPromise=True
            )
            if value := found.get("result", {}).get("value"):
                return value
            assert time.monotonic() < deadline, (expression, found)
            time.sleep(0.1)

    def act(self, kind, *actions):
        self.send(
            "input.performActions", context=self.context, actions=[{"type": kind, "id": kind, "actions": actions}]
        )

    def press(self, key):
        self.act("key", {"type": "keyDown", "value": key}, {"type": "keyUp", "value": key})

    def drag(self, element, dx, dy):
        place = f"{element}.scrollIntoView({{block: 'center'}}), JSON.stringify({element}.getBoundingClientRect())"
        box = json.loads(self.wait_for(place))
        x, y = round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)
        start, end = ({"type": "pointerMove", "x": x + dx * i, "y": y + dy * i} for i in (0, 1))
        self.act("pointer", start, {"type": "pointerDown", "button": 0}, end, {"type": "pointerUp", "button": 0})


@contextmanager
def open_firefox(path, profile):
    lines = [f'user_pref("{name}", {json.dumps(value)});\n' for name, value in PREFERENCES.items()]
    (profile / "user.js").write_text("".join(lines))
    command = [path, "--headless", "--offline", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, text=True) as process:
        try:
            yield Firefox(next(found[0] for line in process.stderr if (found := re.search(r"ws://\S+", line))))
        finally:
            process.terminate()
