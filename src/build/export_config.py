"""JupyterLab's configuration for a sanitised HTML export, which would otherwise print our markup as text."""

import base64
import re

import bleach  # type: ignore[import-untyped]

TAGS = "p h1 h2 h3 h4 br hr div span pre code table caption thead tbody tr th td img"
PICTURE = re.compile(r"(<svg xmlns=.*?</svg>)<div class='dar-legend'>.*?</div>", re.DOTALL)
ACTIVE = re.compile(r"<(style|script|button|output|details)\b.*?</\1>|<p class='dar-stale'.*?</p>", re.DOTALL)


def as_image(picture: re.Match[str]) -> str:
    """No script runs inside an image."""
    content = base64.b64encode(picture[1].encode()).decode()
    return f'<img alt="The picture of this step" src="data:image/svg+xml;base64,{content}">'


def is_allowed(tag: str, name: str, value: str) -> bool:
    if name in ("src", "href"):
        return (tag == "img") == value.startswith("data:image/") and (tag == "img" or value.startswith(("http", "#")))
    return name in ("class", "id", "alt")


def clean_html(html: object) -> str:
    """Keeps text and pictures, with every step of a player in turn, and nothing that runs."""
    text = ACTIVE.sub("", PICTURE.sub(as_image, str(html)))
    if "dar-claim" in text:
        text = text.replace("><span>", "> &emsp;<span>")
    tags = [*bleach.ALLOWED_TAGS, *TAGS.split()]
    return str(bleach.clean(text, tags=tags, attributes=is_allowed, protocols=["http", "https", "data"], strip=True))


get_config().HTMLExporter.filters = {"clean_html": clean_html}  # type: ignore[name-defined]  # noqa: F821
