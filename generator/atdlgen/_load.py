"""From a file to its model: read, bind, build and check."""

from pathlib import Path

from ._bind import bind
from ._checks import run_checks
from ._diagnostics import Abort, AtdlError, Diagnostic, Reporter, has_errors
from ._model.builder import build
from ._model.document import Document
from ._read import read


def load(path: Path, reporter: Reporter) -> Document | None:
    """The model, or None where the reporter has been given an error."""
    try:
        document = build(bind(read(path, reporter)), reporter)
    except Abort:
        return None
    run_checks(document, reporter)
    return None if has_errors(reporter.diagnostics) else document


def load_all(paths: list[Path]) -> list[tuple[Document, list[Diagnostic]]]:
    """The model and the warnings of each file. Raises AtdlError if one has an error."""
    reporters = [Reporter(str(path)) for path in paths]
    loaded = [
        (load(path, r), r.diagnostics) for path, r in zip(paths, reporters, strict=True)
    ]
    if any(document is None for document, _ in loaded):
        raise AtdlError(each for _, found in loaded for each in found)
    return [(document, found) for document, found in loaded if document is not None]
