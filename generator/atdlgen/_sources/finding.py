"""From the sources of one module to its files."""

import glob
import os
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from .._diagnostics import Abort
from .._limits import MAX_MEMBERS, MAX_UNPACKED
from .._options import File, Options, Source
from .bundles import ZIP_SIGNATURES, ReporterOf, in_folder, in_zip, walk
from .files import check_size, read_bytes


@dataclass(frozen=True)
class Request:
    """What one module is to be made of."""

    name: str
    sources: tuple[Source, ...]
    options: Options
    shares_strategies: bool = False
    """Whether `options.strategies` may be found in the other modules of the run."""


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


def files_of(request: Request, reporter_of: ReporterOf) -> list[File]:
    """Each file once. What cannot be read, or is skipped, goes to its reporter."""
    amendments = {
        Path(os.path.realpath(path)) for path in _paths(request.options.amend)
    }
    files: dict[tuple[str, bytes], File] = {}
    for source in expanded(request.sources):
        with suppress(Abort):
            for file in _files(source, amendments, reporter_of):
                files.setdefault((os.path.abspath(file.name), file.content), file)
    return list(files.values())


def _files(
    source: Source, amendments: Collection[Path], reporter_of: ReporterOf
) -> list[File]:
    if isinstance(source, Path):
        if os.path.isdir(source):
            return in_folder(source, amendments, reporter_of)
        reporter = reporter_of(str(source))
        if _is_wildcard(Path(source.name)) and not os.path.lexists(source):
            raise reporter.abort("unreadable-file", None, "no file matches this")
        source = File(str(source), read_bytes(source, reporter, MAX_UNPACKED))
    if source.content.startswith(ZIP_SIGNATURES):
        check_size(len(source.content), reporter_of(source.name), MAX_UNPACKED)
        return in_zip(source, reporter_of)
    check_size(len(source.content), reporter_of(source.name))
    return [source]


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
