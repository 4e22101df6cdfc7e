"""One file's bytes, within the limit."""

from pathlib import Path

from .._diagnostics import Abort, Reporter
from .._limits import MAX_BYTES


def read_bytes(path: Path, reporter: Reporter, limit: int = MAX_BYTES) -> bytes:
    """Raises Abort."""
    try:
        if path.is_dir():
            raise reporter.abort(
                "unreadable-file", None, "this is a folder, not a file"
            )
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise reporter.abort("unreadable-file", None, "no such file") from None
    except (OSError, ValueError) as error:
        raise unreadable(error, reporter) from None
    check_size(len(data), reporter, limit)
    return data


def check_size(size: int, reporter: Reporter, limit: int = MAX_BYTES) -> None:
    """Raises Abort."""
    if size > limit:
        problem = f"the file is larger than the limit of {limit // 2**20} MiB"
        raise reporter.abort("too-large", None, problem)


def unreadable(error: Exception, reporter: Reporter) -> Abort:
    cause = getattr(error, "strerror", None) or error
    return reporter.abort("unreadable-file", None, f"cannot read this: {cause}")
