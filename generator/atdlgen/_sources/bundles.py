"""The FIXatdl files of a folder or a ZIP. Nothing is unpacked to disk."""

import io
import os
import zipfile
import zlib
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO, NamedTuple

from .._diagnostics import Reporter
from .._limits import MAX_BYTES, MAX_MEMBERS, MAX_UNPACKED
from .._options import File
from .files import check_size, unreadable
from .sorting import HEAD, by_content, by_name

ReporterOf = Callable[[str], Reporter]

ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")
_ENTRY = b"PK\x01\x02"
_OFFICE = "[Content_Types].xml"
_FAILURES = (
    OSError,
    EOFError,
    ValueError,
    RuntimeError,
    zipfile.BadZipFile,
    zlib.error,
)


class _Member(NamedTuple):
    parts: tuple[str, ...]
    open: Callable[[], IO[bytes]]


def walk(folder: Path) -> Iterator[Path]:
    """A folder's files at any depth, and the folders that are skipped. Raises OSError."""
    seen: set[Path] = set()
    pending = [folder]
    for parent in pending:
        if (real := parent.resolve()) not in seen:  # Links may lead in a circle.
            seen.add(real)
            for path in sorted(parent.iterdir()):
                if path.is_dir() and by_name(path.name) is None:
                    pending.append(path)
                else:
                    yield path


def in_folder(
    folder: Path, passed_over: Collection[Path], reporter_of: ReporterOf
) -> list[File]:
    """The files, but for those whose real paths are `passed_over`. Raises Abort."""
    reporter = reporter_of(str(folder))
    try:
        paths = list(islice(walk(folder), MAX_MEMBERS + 1))
    except OSError as error:
        raise unreadable(error, reporter_of(str(error.filename or folder))) from None
    _check_count(len(paths), reporter)
    members = (
        _Member(path.relative_to(folder).parts, partial(_open_file, path))
        for path in paths
        if Path(os.path.realpath(path)) not in passed_over
    )
    return _gather(members, lambda parts: str(folder.joinpath(*parts)), reporter_of)


def _open_file(path: Path) -> IO[bytes]:
    if path.exists() and not path.is_file():
        raise OSError("it is not a regular file")  # A pipe would never end.
    return path.open("rb")


def in_zip(archive: File, reporter_of: ReporterOf) -> list[File]:
    """Raises Abort."""
    reporter = reporter_of(archive.name)
    # Counted before zipfile builds an object for each entry.
    _check_count(archive.content.count(_ENTRY), reporter)
    try:
        opened = zipfile.ZipFile(io.BytesIO(archive.content))
    except _FAILURES as error:
        problem = f"this ZIP archive is damaged: {error}"
        raise reporter.abort("unreadable-file", None, problem) from None
    if _OFFICE in opened.namelist():
        problem = "this is an Office document; save the XML in it as plain text"
        raise reporter.abort("not-fixatdl", None, problem)
    members = (
        _Member(parts, partial(_open_entry, opened, entry))
        for entry in opened.infolist()
        if not entry.filename.endswith(("/", "\\"))
        and (parts := _parts(entry.filename))
    )
    return _gather(members, lambda parts: "/".join((archive.name, *parts)), reporter_of)


def _parts(name: str) -> tuple[str, ...]:
    parts = name.replace("\\", "/").split("/")
    return tuple(part for part in parts if part not in ("", ".", ".."))


def _open_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> IO[bytes]:
    if entry.flag_bits & 1:
        raise OSError("it is encrypted; unpack the archive first")
    # zipfile can unpack only these two a little at a time, and so within a limit.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise OSError("its compression is not deflate; unpack the archive first")
    return archive.open(entry)


def _check_count(count: int, reporter: Reporter) -> None:
    if count > MAX_MEMBERS:
        problem = f"this holds more than the limit of {MAX_MEMBERS:,} files"
        raise reporter.abort("too-large", None, problem)


def _gather(
    members: Iterable[_Member],
    name_of: Callable[[tuple[str, ...]], str],
    reporter_of: ReporterOf,
) -> list[File]:
    files: list[File] = []
    whole, size, failed = reporter_of(name_of(())), 0, False
    for member in sorted(members, key=lambda member: member.parts):
        if _skips(member, name_of, reporter_of):
            continue
        reporter = reporter_of(name_of(member.parts))
        try:
            content = _content(member, reporter)
        except _FAILURES as error:
            unreadable(error, reporter)
            failed = True
            continue
        if content is not None:
            check_size(len(content), reporter)
            files.append(File(reporter.file, content))
            size += len(content)
        if size > MAX_UNPACKED:
            problem = f"the files in this come to more than the limit of {MAX_UNPACKED // 2**20} MiB"
            raise whole.abort("too-large", None, problem)
    if not files and not failed:
        raise whole.abort("no-strategies", None, "this holds no FIXatdl file")
    return files


def _skips(
    member: _Member,
    name_of: Callable[[tuple[str, ...]], str],
    reporter_of: ReporterOf,
) -> bool:
    """Whether its name, or a folder's above it, rules it out. That is reported."""
    for depth, part in enumerate(member.parts, 1):
        if reason := by_name(part):
            skip(reason, reporter_of(name_of(member.parts[:depth])))
            return True
    return False


def _content(member: _Member, reporter: Reporter) -> bytes | None:
    """Its bytes, up to one past the limit; None where it is skipped."""
    with member.open() as stream:
        head = stream.read(HEAD)
        if reason := by_content(member.parts[-1], head):
            skip(reason, reporter)
            return None
        return head + stream.read(MAX_BYTES + 1 - len(head))


def skip(reason: str, reporter: Reporter) -> None:
    reporter.report("skipped-file", None, f"this is skipped: {reason}")
