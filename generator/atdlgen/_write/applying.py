"""Making changes to files: all of them, or none."""

import glob
import os
import shutil
from contextlib import suppress
from pathlib import Path

from .._diagnostics import AtdlError, failure

Changes = dict[Path, bytes | None]
"""The new content of each file that differs; None for one that is to go."""


def apply(changes: Changes) -> None:
    """Write everything beside its place first, then rename. Raises AtdlError.

    On a failure or an interrupt, every file that was replaced is put back.
    """
    created: list[Path] = []
    staged: dict[Path, Path] = {}
    earlier: dict[Path, Path | None] = {}
    path = Path()
    try:
        for path, content in changes.items():
            for parent in reversed([p for p in path.parents if not p.exists()]):
                parent.mkdir(exist_ok=True)
                created.append(parent)
            if content is not None:
                staged[path] = _beside(path, "new")
                staged[path].write_bytes(content)
        for path in changes:
            earlier[path] = _keep(path) if path.exists() else None
            if path in staged:
                os.replace(staged[path], path)
            else:
                path.unlink()
    except BaseException as error:
        _undo(earlier, staged, created)
        if isinstance(error, OSError):
            raise write_failure(error, path) from None
        raise
    for kept in filter(None, earlier.values()):
        kept.unlink(missing_ok=True)
    for path in changes:
        # Python trusts bytecode whose source has the same size and second.
        for cached in path.parent.glob(f"__pycache__/{glob.escape(path.stem)}.*.pyc"):
            with suppress(OSError):
                cached.unlink()
    # Deepest first, so that a folder that held only emptied ones goes too.
    emptied = {path.parent for path, content in changes.items() if content is None}
    for folder in sorted(emptied, reverse=True):
        for empty in (folder / "__pycache__", folder):
            with suppress(OSError):
                empty.rmdir()


def _beside(path: Path, state: str) -> Path:
    return path.with_name(f".{path.name}.{os.getpid()}.{state}")


def _keep(path: Path) -> Path:
    """A second name for a file, so that the first is never missing."""
    kept = _beside(path, "old")
    try:
        os.link(path, kept)
    except OSError:
        try:
            kept.write_bytes(path.read_bytes())
        except OSError:
            kept.unlink(missing_ok=True)
            raise
    return kept


def _undo(
    earlier: dict[Path, Path | None], staged: dict[Path, Path], created: list[Path]
) -> None:
    for path, kept in earlier.items():
        with suppress(OSError):
            if kept is None:
                path.unlink()
            else:
                shutil.move(kept, path)
                kept.unlink(missing_ok=True)
    for temporary in staged.values():
        with suppress(OSError):
            temporary.unlink()
    for folder in reversed(created):
        with suppress(OSError):
            folder.rmdir()


def write_failure(error: OSError, path: Path) -> AtdlError:
    cause = (error.strerror or str(error)).lower()
    return failure(
        "write-failed", path, f"cannot write here ({cause}); nothing was changed"
    )
