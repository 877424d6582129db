"""Opens the site's lessons in a browser, for the scripts that measure them."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page, sync_playwright


def opened_lessons(site: Path, not_ready: str) -> Iterator[tuple[int, Page]]:
    """Each lesson's number and page, with its asides unfolded, once nothing on it matches the selector."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which(os.environ.get("CHROMIUM", "chromium")))
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        for lesson in sorted(set(site.glob("[0-9][0-9]-*.html")) - set(site.glob("*.slides.html"))):
            page.goto(lesson.as_uri())
            page.evaluate("document.querySelectorAll('.aside').forEach(fold => (fold.open = true))")
            page.wait_for_function("selector => !document.querySelector(selector)", arg=not_ready)
            yield int(lesson.name[:2]), page
