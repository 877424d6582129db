"""Measures what lesson 5 costs on a slow line: bytes and seconds until a drag works, and how far the page shifts."""

import gzip
import mimetypes
import os
import shutil
import sys
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

from playwright.sync_api import Page, sync_playwright

LINE = {"offline": False, "latency": 40, "downloadThroughput": 4e6 / 8, "uploadThroughput": 1e6 / 8}
SHIFTS = """window.shift = 0;
new PerformanceObserver(list => list.getEntries().forEach(entry => (shift += entry.value)))
    .observe({ type: "layout-shift", buffered: true });"""


def serve(site: Path, sent: list[tuple[int, int]]) -> ThreadingHTTPServer:
    """Serves the site with gzip, as hosts do, and notes each file's size with it and without."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            raw = (site / self.path[1:]).read_bytes()
            packed = gzip.compress(raw, 6)
            sent.append((len(packed), len(raw)))
            self.send_response_only(200)
            self.send_header("Content-Type", mimetypes.guess_type(self.path)[0] or "text/plain")
            self.send_header("Content-Encoding", "gzip")
            self.end_headers()
            self.wfile.write(packed)

    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    Thread(target=server.serve_forever, daemon=True).start()
    return server


def measure(page: Page, address: str) -> tuple[float, float]:
    """The seconds until the first player has followed a drag, and the layout shift until it could."""
    session = page.context.new_cdp_session(page)
    session.send("Network.enable")
    session.send("Network.emulateNetworkConditions", LINE)
    page.add_init_script(SHIFTS)
    page.goto(address, wait_until="commit")
    player = page.locator(".dar-player:has([data-location])").first
    player.scroll_into_view_if_needed()
    ready = "p => p.matches('.dar-live') && p.dataset.narrow === String(p.offsetWidth < 560)"
    page.wait_for_function(ready, arg=player.element_handle())
    player.locator(".dar-step:visible [data-location]").last.hover()
    shift = page.evaluate("shift")
    page.mouse.down()
    page.mouse.move(200, 300)
    moved = "p => p.dataset.showing !== p.dataset.recipe && performance.now() / 1000"
    return page.wait_for_function(moved, arg=player.element_handle()).json_value(), shift


def main(site: Path) -> None:
    sent: list[tuple[int, int]] = []
    server = serve(site, sent)
    print("| Window | Sent, MB | Unpacked, MB | First drag, s | Layout shift |\n|---|--:|--:|--:|--:|")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which(os.environ.get("CHROMIUM", "chromium")))
        for width, height in [(1280, 720), (390, 844)]:
            sent.clear()
            with browser.new_page(viewport={"width": width, "height": height}) as page:
                seconds, shift = measure(page, f"http://127.0.0.1:{server.server_port}/05-random-partition.html")
            packed, raw = (sum(sizes) / 1e6 for sizes in zip(*sent, strict=True))
            print(f"| {width}×{height} | {packed:.2f} | {raw:.2f} | {seconds:.1f} | {shift:.3f} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
