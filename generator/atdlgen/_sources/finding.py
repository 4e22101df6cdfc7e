"""From the sources of one module to its files."""

import glob
import os
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from .._diagnostics import Abort
from .._limits import MAX_BYTES, MAX_MEMBERS, MAX_UNPACKED
from .._options import File, Options, Source
from .bundles import ZIP_SIGNATURES, ReporterOf, in_folder, in_zip, skip, walk
from .files import check_size, read_bytes
from .sorting import HEAD, MACOS_FOLDER, by_content, by_name


@dataclass(frozen=True)
class Request:
    """What one module is to be made of."""

    name: str
    sources: tuple[Source, ...]
    options: Options
    shares_strategies: bool = False
    """Whether `options.strategies` may be found in the other modules of the run."""
    is_listed: bool = False
    """Whether it is a provider of [tool.atdlgen]."""


def expanded(sources: Iterable[Source]) -> Iterator[Source]:
    """The sources, with what each wildcard matches. One that matches nothing stays."""
    for source in sources:
        yield from _matches(source) if isinstance(source, Path) else [source]


def _matches(path: Path) -> list[Path]:
    if os.path.lexists(path) or not _is_wildcard(path):
        return [path]
    # The folders that exist are no pattern, whatever their names.
    base = next((p for p in path.parents if os.path.isdir(p)), Path())
    pattern = str(path.relative_to(base))
    found = glob.glob(pattern, root_dir=base, recursive=True)
    return sorted(base / name for name in found) or [path]


def _is_wildcard(path: Path) -> bool:
    return any(sign in str(path) for sign in "*?[") and "\0" not in str(path)


def _paths(sources: Iterable[Source]) -> list[Path]:
    return [source for source in expanded(sources) if isinstance(source, Path)]


def without_amendments(sources: Iterable[Source], options: Options) -> list[Source]:
    """The expanded sources, but for the amendments that a wildcard has caught too."""
    every, amendments = list(expanded(sources)), real_paths(options.amend)
    others = [s for s in every if amendments.isdisjoint(real_paths([s]))]
    return others or every


def real_paths(sources: Iterable[Source]) -> set[Path]:
    paths = filter(os.path.exists, _paths(sources))
    return {path.resolve() for path in paths}


def files_of(request: Request, reporter_of: ReporterOf) -> list[File]:
    """Each file once. What cannot be read, or is skipped, goes to its reporter."""
    amendments = real_paths(request.options.amend)
    sources = without_amendments(request.sources, request.options)
    files: dict[tuple[str, bytes], File] = {}
    for source in sources:
        with suppress(Abort):
            found = _files(source, amendments, reporter_of, len(sources) > 1)
            for file in found:
                files.setdefault((os.path.abspath(file.name), file.content), file)
    return list(files.values())


def _files(
    source: Source,
    amendments: Collection[Path],
    reporter_of: ReporterOf,
    among_others: bool,
) -> list[File]:
    reporter = reporter_of(str(source))
    if isinstance(source, Path):
        if among_others and (reason := _foreign(source)):
            skip(reason, reporter)
            return []
        if os.path.isdir(source):
            return in_folder(source, amendments, reporter_of)
        if _is_wildcard(Path(source.name)) and not os.path.lexists(source):
            raise reporter.abort("unreadable-file", None, "no file matches this")
        source = File(str(source), read_bytes(source, reporter, MAX_UNPACKED))
    is_zip = source.content.startswith(ZIP_SIGNATURES)
    check_size(len(source.content), reporter, MAX_UNPACKED if is_zip else MAX_BYTES)
    return in_zip(source, reporter_of) if is_zip else [source]


def _foreign(path: Path) -> str | None:
    """Why one of several paths, such as a wildcard gives, is skipped, if it is."""
    if path.name == MACOS_FOLDER:
        return by_name(path.name)
    if os.path.isfile(path) and path.suffix.lower() != ".zip":
        with suppress(OSError), path.open("rb") as file:
            return by_content(path.name, file.read(HEAD))
    return None


def stamp(request: Request) -> object:
    """A value that changes whenever a file of the sources, or an amendment, does."""
    paths = _paths((*request.sources, *request.options.amend))
    for folder in list(filter(os.path.isdir, paths)):
        with suppress(OSError):
            paths += islice(walk(folder), MAX_MEMBERS + 1)
    return tuple((path, _status(path)) for path in paths)


def _status(path: Path) -> object:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


def stem(source: Source) -> str:
    """What a source is called, without its folder or its suffix."""
    if isinstance(source, File):
        return Path(source.name).stem
    return Path(os.path.abspath(source)).name if os.path.isdir(source) else source.stem
