"""From a file to its model: read, bind, build and check."""

from pathlib import Path

from ._bind import bind
from ._checks import run_checks
from ._diagnostics import Abort, AtdlError, Reporter, has_errors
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


def load_all(paths: list[Path]) -> list[Document]:
    """The model of each file. Raises AtdlError with the errors of them all."""
    reporters = [Reporter(str(path)) for path in paths]
    documents = [load(path, r) for path, r in zip(paths, reporters, strict=True)]
    if None in documents:
        found = (each for reporter in reporters for each in reporter.diagnostics)
        raise AtdlError(each for each in found if each.severity == "error")
    return [document for document in documents if document is not None]
