"""Which modules a run is about, and with which options."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from os import PathLike
from pathlib import Path
from typing import TypeAlias

from .._diagnostics import AtdlError, Reporter, quote
from .._emit.names import module_name
from .._options import File, Options, Source
from .._runtime.errors import nearest
from .._sources import Request, files_of, real_paths, stem, without_amendments
from .settings import check_context, check_module
from .table import find_table, read_table

_Given: TypeAlias = str | PathLike[str] | bytes


def sources_of(given: Iterable[_Given] | _Given, what: str) -> tuple[Source, ...]:
    """The sources in an argument of `generate` or `load`. Bytes are called `what`."""
    if hasattr(given, "read"):  # Its lines would each be taken for a source.
        raise ValueError(f"give the {what}'s path or its bytes, not an open file")
    single = isinstance(given, str | PathLike | bytes | bytearray | memoryview)
    items: list[_Given] = [given] if single else list(given)  # type: ignore[list-item,arg-type]
    sources: list[Source] = []
    for number, item in enumerate(items, 1):
        if isinstance(item, bytes | bytearray | memoryview):
            sources.append(
                File(f"<{what}{f' {number}' * (len(items) > 1)}>", bytes(item))
            )
        elif isinstance(item, str) and item.lstrip("\ufeff \t\r\n").startswith("<"):
            raise ValueError("a string is taken for a path; give XML itself as bytes")
        elif item == "":
            raise ValueError(
                f'the path of the {what} is empty; for this folder, say "."'
            )
        else:
            sources.append(Path(item))
    return tuple(sources)


def from_sources(
    sources: Sequence[Source], options: Options, *, merge: bool = False
) -> list[Request]:
    """A module for each source, or one for all. Raises ValueError for wrong usage."""
    if not sources:
        raise ValueError("name at least one source")
    check_context(options)
    if options.module is not None:
        check_module(options.module)
    if merge or options.module is not None:
        name = options.module or module_name(stem(sources[0]))
        return [Request(name, tuple(dict.fromkeys(sources)), options)]
    return [
        Request(module_name(stem(source)), (source,), options, bool(options.strategies))
        for source in dict.fromkeys(without_amendments(sources, options))
    ]


def resolve(
    words: Sequence[str],
    options: Options,
    *,
    config: Path | None,
    merge: bool,
    can_be_strict: bool,
) -> list[Request]:
    """The modules that a command line names. Raises ValueError and AtdlError.

    A word is a provider's name where the project has one of that name, and else a path.
    """
    check_context(options)
    if config is not None:
        table = read_table(config)
    else:
        table = find_table() if not words or any(map(str.isidentifier, words)) else {}
    if not words and not table:
        raise ValueError(
            "name a source, or list your providers under [tool.atdlgen] in pyproject.toml"
        )
    named = [table[word] for word in dict.fromkeys(words or table) if word in table]
    paths = [Path(word) for word in words if word not in table]
    for word in words:
        if table and word not in table and word.isidentifier():
            _refuse_slip(word, list(table))
    if named and (options.module is not None or (merge and len(words or table) > 1)):
        raise ValueError(f"{named[0].name} is a module of its own in [tool.atdlgen]")
    requests = [_overridden(each, options, can_be_strict) for each in named]
    return requests + (from_sources(paths, options, merge=merge) if paths else [])


def _refuse_slip(word: str, providers: Sequence[str]) -> None:
    if not os.path.lexists(word):
        near = nearest(word, providers)
        hint = f"did you mean {near}?" if near else f"there are {', '.join(providers)}"
        raise ValueError(f"there is no provider or file {quote(word)}; {hint}")


def _overridden(request: Request, given: Options, can_be_strict: bool) -> Request:
    """A provider of the table, with what the command line adds or changes."""
    own, default = request.options, Options()
    stated = {
        f.name: value
        for f in fields(Options)
        if (value := getattr(given, f.name)) not in (getattr(default, f.name), [])
    }
    options = replace(
        replace(own, **stated),
        amend=(*own.amend, *given.amend),
        ignore=(*own.ignore, *given.ignore),
        strict=can_be_strict and (own.strict or given.strict),
    )
    return replace(request, options=options, shares_strategies=bool(given.strategies))


def amended_twins(requests: Iterable[Request], config: Path | None) -> list[str]:
    """The providers of the table that have amendments, and whose files these paths are."""
    paths = {
        path
        for request in requests
        if not (request.is_listed or request.options.amend)
        for path in real_paths(request.sources)
    }
    if not paths:
        return []
    try:
        table = find_table() if config is None else read_table(config)
    except AtdlError:
        return []  # A path does not depend on the table.
    reached = {each for path in paths for each in (path, *path.parents)}
    return [
        name
        for name, listed in table.items()
        if listed.options.amend and not reached.isdisjoint(real_paths(listed.sources))
    ]


def split(request: Request) -> list[Request]:
    """A request for each file that a request's sources hold."""
    return [
        replace(request, name=module_name(stem(file)), sources=(file,))
        for file in files_of(request, Reporter)
    ]
