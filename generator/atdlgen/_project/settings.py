"""What each setting may hold. Everything here raises ValueError."""

import keyword
import os
import unicodedata
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from .._diagnostics import quote
from .._emit.names import module_name
from .._options import CONTEXT, Options, check_ignorable
from .._runtime.scopes.scope import Context


def check_module(name: str) -> None:
    if (
        not name.isidentifier()
        or name != unicodedata.normalize("NFKC", name)
        or keyword.iskeyword(name)
        or name.startswith("_")
    ):
        raise ValueError(
            f"{quote(name)} cannot name a module; try {quote(module_name(name))}"
        )


def check_context(options: Options) -> None:
    Context(**{field: getattr(options, field) for field in CONTEXT})


def _text(value: object, root: Path) -> str:
    if not isinstance(value, str) or not value.strip():
        raise ValueError("it must be some text, in quotes")
    return value


def _texts(value: object, root: Path) -> tuple[str, ...]:
    items = value if isinstance(value, list) else [value]
    if not all(isinstance(item, str) and item.strip() for item in items):
        raise ValueError("it must be some text in quotes, or a list of such")
    return tuple(map(str, items))


def _path(value: object, root: Path) -> Path:
    return Path(os.path.normpath(root / _text(value, root)))


def _paths(value: object, root: Path) -> tuple[Path, ...]:
    return tuple(_path(text, root) for text in _texts(value, root))


def _flag(value: object, root: Path) -> bool:
    if not isinstance(value, bool) and value not in ("yes", "no"):
        raise ValueError("it must be true or false")
    return value in (True, "yes")


def _codes(value: object, root: Path) -> tuple[str, ...]:
    codes = tuple(c.strip() for text in _texts(value, root) for c in text.split(","))
    check_ignorable(codes)
    return codes


def _context(field: str) -> "Setting":
    def read(value: object, root: Path) -> str:
        text = _text(value, root)
        Context(**{field: text})
        return text

    return Setting(field, read)


class Setting(NamedTuple):
    field: str
    """Its name in Options."""
    read: Callable[[object, Path], object]
    """Takes a TOML value, and the folder that paths are relative to."""


SOURCE = Setting("source", _paths)

SETTINGS = {
    "output": Setting("output", _path),
    "amend": Setting("amend", _paths),
    "strategy": Setting("strategies", _texts),
    "strategies": Setting("strategies", _texts),
    "strict": Setting("strict", _flag),
    "ignore": Setting("ignore", _codes),
    "tickets": Setting("tickets", _flag),
    "no-tickets": Setting("tickets", lambda value, root: not _flag(value, root)),
    "fixml": Setting("fixml", _flag),
    "leg-parameters": Setting("leg_parameters", _flag),
    "tag66": Setting("tag66", _flag),
} | {field.replace("_", "-"): _context(field) for field in CONTEXT}
"""By key, which is the option's name on the command line or in `generate`."""

ADDED_UP = ("amend", "ignore")
"""The fields in which a provider's own values come after the table's, not in place."""
