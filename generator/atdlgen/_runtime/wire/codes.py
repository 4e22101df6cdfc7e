"""The codes that people spell out: Buy for 1 in Side, IOC for 3 in TimeInForce."""

from functools import cache

from .code_names import CODES

_ALSO = {
    (40, "mkt"): "1",
    (40, "lmt"): "2",
    (54, "short"): "5",
    (59, "opg"): "2",
    (59, "gtc"): "1",
    (59, "gtx"): "5",
}


@cache
def codes_of(tag: int) -> dict[str, str]:
    """Each code of a field with FIX's name for it, as in "Sell short". Often none."""
    entries = (entry.split("=") for entry in CODES.get(tag, "").split())
    return {code: name.replace("_", " ").capitalize() for code, name in entries}


def code_meant(tag: int, word: str) -> str | None:
    """The code whose name, or whose initials, this word is."""
    wanted, codes = _squeezed(word), codes_of(tag)
    named = [code for code, name in codes.items() if _squeezed(name) == wanted]
    if not named and len(wanted) > 2:
        named = [code for code, name in codes.items() if _initials(name) == wanted]
    return _ALSO.get((tag, wanted)) or (named[0] if len(named) == 1 else None)


def _squeezed(text: str) -> str:
    return "".join(filter(str.isalnum, text)).lower()


def _initials(name: str) -> str:
    return "".join(word[0] for word in name.lower().split())
