"""What can be told from the text of the modules that earlier runs left in a package."""

import ast
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from .._diagnostics import Diagnostic
from .._emit.descriptions import UNKNOWN_FIRM
from .._runtime.version import RUNTIME

_REQUIRE = re.compile(r"""(?m)^_rt\.require\(\s*(\d+),\s*__name__,\s*(["'].*["'])""")
_FIRMS = re.compile(r'(?s)"""The FIXatdl strategies of\s(.*?),\s+as\s+typed\s+classes')
_NAME = re.compile(r"(?m)^    NAME = (.*)")
_TAG = re.compile(r"strategy_tag=(\d+)")


def is_provider(source: str) -> bool:
    """Whether a generated module holds strategies, rather than tickets or FIXML."""
    return "\nSTRATEGIES: " in source


def left_behind(folder: Path, modules: Mapping[str, str]) -> Iterator[Diagnostic]:
    """A warning for each of these modules that this runtime cannot run."""
    for name, source in modules.items():
        match = _REQUIRE.search(source)
        if match and int(match[1]) != RUNTIME:
            with suppress(SyntaxError, ValueError):
                command = str(ast.literal_eval(match[2])).replace(
                    "PACKAGE", str(folder)
                )
                message = f"this module needs runtime {match[1]}, not {RUNTIME}; run {command}"
                yield _warning(folder / name, "incompatible-runtime", message)


def replaced(
    folder: Path, earlier: Mapping[str, str], modules: Mapping[str, str]
) -> Iterator[Diagnostic]:
    """A warning for each module whose place another provider's takes."""
    for name, new in modules.items():
        old = earlier.get(name, new)
        if old != new and is_provider(old) and not _same_provider(old, new):
            was, now = (
                ", ".join(_firms(source)) or unknown
                for source, unknown in ((old, "another provider"), (new, "this source"))
            )
            message = (
                f"the strategies of {now} take the place of those of {was};"
                " to keep both, give each its own --module"
            )
            yield _warning(folder / name, "replaced-module", message)


def _firms(source: str) -> list[str]:
    match = _FIRMS.search(source)
    names = " ".join(match[1].split()) if match else UNKNOWN_FIRM
    return [] if names == UNKNOWN_FIRM else names.split(", ")


def _same_provider(old: str, new: str) -> bool:
    """By providerID where both have one, else by the strategy tag and the strategies."""
    firms = [{name.casefold() for name in _firms(source)} for source in (old, new)]
    if all(firms):
        return not firms[0].isdisjoint(firms[1])
    is_selection = any(" --strategy " in source for source in (old, new))
    signs = [_TAG] if is_selection else [_TAG, _NAME]
    return all(set(sign.findall(old)).intersection(sign.findall(new)) for sign in signs)


def _warning(path: Path, code: str, message: str) -> Diagnostic:
    return Diagnostic(str(path), None, "warning", code, message)
