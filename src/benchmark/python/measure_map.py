"""Measures how soon each saved map in a folder is painted, and how long a frame takes as it pans and plays."""

import os
import shutil
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

PAINTED = "document.querySelector('.dar-map').ariaBusy === 'false' && performance.now()"
# The median time between 60 frames, each after a key or a click on the map.
FRAMES = """async playing => {
    const times = [];
    if (playing) document.querySelector(".dar-clock button").click();
    for (let i = 0; i <= 60; i++) {
        const key = new KeyboardEvent("keydown", { key: i % 2 ? "ArrowLeft" : "ArrowRight" });
        if (!playing) document.querySelector(".dar-ground").dispatchEvent(key);
        times.push(await new Promise(requestAnimationFrame));
    }
    return times.slice(1).map((time, i) => time - times[i]).sort((a, b) => a - b)[30];
}"""


def main(folder: Path) -> None:
    print("| Map | Page, MB | Painted after, s | Panning, ms a frame | Playing, ms a frame |\n|---|--:|--:|--:|--:|")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which(os.environ.get("CHROMIUM", "chromium")))
        for file in sorted(folder.glob("*.html")):
            page = browser.new_page(viewport={"width": 1280, "height": 720})
            page.goto(file.as_uri())
            painted = page.wait_for_function(PAINTED).json_value()
            panning = page.evaluate(FRAMES, False)
            page.wait_for_function(PAINTED)
            playing = page.evaluate(FRAMES, True)
            size = file.stat().st_size / 1e6
            print(f"| {file.stem} | {size:.1f} | {painted / 1000:.1f} | {panning:.0f} | {playing:.0f} |", flush=True)
            page.close()


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
