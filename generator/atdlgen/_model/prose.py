"""Descriptions as plain text. Providers write HTML in them."""

import html
import re
from collections.abc import Iterable

_NAMES = (
    "a|b|big|blockquote|body|br|center|code|div|em|font|h[1-6]|head|hr|html|i|iframe"
    "|img|li|ol|p|pre|script|small|span|strong|style|sub|sup|svg|table|tbody|td|th"
    "|thead|title|tr|tt|u|ul"
)
_TAG = re.compile(rf"(?i)<(/?)({_NAMES})(?:\s*/|\s+[\w-]+\s*=[^<>]*|\s*)>")
_BREAKS = re.compile(r"(?i)br|div|h.|li|p|tr")


def plain(text: str | None) -> str | None:
    """Text without markup or surplus space; None where nothing is left."""
    if text is None:
        return None
    text = " ".join(text.split())
    pieces = _TAG.split(text)
    if len(pieces) == 1:
        return text or None
    kept, hidden = [pieces[0]], False
    for slash, name, after in zip(
        pieces[1::3], pieces[2::3], pieces[3::3], strict=True
    ):
        if name.lower() in ("script", "style"):
            hidden = not slash
        if not hidden:
            gap = "\n" if _BREAKS.fullmatch(name) else " " * (name.lower() == "td")
            kept += gap, after
    lines = (line.strip() for line in html.unescape("".join(kept)).split("\n"))
    return "\n".join(filter(None, lines)) or None


def joined(texts: Iterable[str]) -> str | None:
    """Several descriptions as one."""
    return "\n".join(filter(None, map(plain, texts))) or None
