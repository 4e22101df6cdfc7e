"""What can be told from the text of the modules that earlier runs left in a package."""

import ast
import re
import shlex
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from pathlib import Path, PurePath

from .._diagnostics import Diagnostic
from .._emit.descriptions import UNKNOWN_FIRM
from .._emit.modules import FIXML_MODULE, tickets_module
from .._emit.names import module_name
from .._runtime.version import RUNTIME

_REQUIRE = re.compile(r"""(?m)^_rt\.require\(\s*(\d+),\s*__name__,\s*(["'].*["'])""")
_OWNER = re.compile(r"(?m)^from \. import \(?\s*(\w+) as _provider")
_FIRMS = re.compile(r'(?s)"""The FIXatdl strategies of\s(.*?),\s+as\s+typed\s+classes')
_NAME = re.compile(r"(?m)^    NAME = (.*)")
_TAG = re.compile(r"strategy_tag=(\d+)")


def is_provider(source: str) -> bool:
    """Whether a generated module holds strategies, rather than tickets or FIXML."""
    return "\nSTRATEGIES: " in source


def is_copy(name: str, source: str) -> bool:
    """Whether a module was written under another name, so that this file is the user's."""
    if not is_provider(source):
        owner = _OWNER.search(source)
        return name != f"{tickets_module(owner[1]) if owner else FIXML_MODULE}.py"
    words = _words(source)
    stems = [stem for word in words[1:2] for stem in (word, PurePath(word).stem)]
    names = _values(words, "--module") or map(module_name, stems)
    return name.removesuffix(".py") not in names


def left_behind(folder: Path, modules: Mapping[str, str]) -> Iterator[Diagnostic]:
    """A warning for each of these modules that this runtime cannot run."""
    for name, source in modules.items():
        match = _REQUIRE.search(source)
        if match and int(match[1]) != RUNTIME:
            command = _command(source).replace("PACKAGE", str(folder))
            message = (
                f"this module needs runtime {match[1]}, not {RUNTIME}; run {command}"
            )
            yield _warning(folder / name, "incompatible-runtime", message)


def unamended(
    folder: Path, earlier: Mapping[str, str], modules: Mapping[str, str]
) -> Iterator[Diagnostic]:
    """A warning for each module that is now written without an amendment that it had."""
    for name, new in modules.items():
        had, has = (_values(_words(s), "--amend") for s in (earlier.get(name, ""), new))
        if lost := [each for each in had if each not in has]:
            message = (
                f"this module was amended by {', '.join(lost)}, which this run leaves"
                " out; to keep those limits, name it with --amend or in [tool.atdlgen]"
            )
            yield _warning(folder / name, "dropped-amendment", message)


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


def _command(source: str) -> str:
    """The command that a provider's module says it came from."""
    with suppress(SyntaxError, ValueError):
        if match := _REQUIRE.search(source):
            return str(ast.literal_eval(match[2]))
    return ""


def _words(source: str) -> list[str]:
    try:
        return shlex.split(_command(source))
    except ValueError:
        return []


def _values(words: Sequence[str], option: str) -> list[str]:
    return [value for word, value in pairwise(words) if word == option]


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
