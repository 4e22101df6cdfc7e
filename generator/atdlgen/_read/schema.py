"""Validating a provider's file against an XSD that the user names."""

import re
from contextlib import suppress
from pathlib import Path

from lxml import etree

from .._diagnostics import Abort, Reporter, failure
from .._sources import File
from .decoding import text_of
from .parsing import parse


def load_schema(path: Path) -> etree.XMLSchema:
    """The schema, with the local files that it imports. Raises AtdlError."""
    parser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True)
    try:
        root = etree.fromstring(
            path.read_bytes(), parser, base_url=path.resolve().as_uri()
        )
        return etree.XMLSchema(root)
    except OSError as error:
        raise failure(
            "unreadable-file", path, f"cannot read the schema: {error.strerror}"
        ) from None
    except etree.LxmlError as error:
        raise failure(
            "unreadable-file", path, f"this is not a usable XSD: {error}"
        ) from None


def validate(file: File, schema: etree.XMLSchema, reporter: Reporter) -> None:
    """Report where the file, as it was written, departs from the schema."""
    with suppress(Abort):  # Why it cannot be read has been reported.
        root, _ = parse(text_of(file.content, reporter), reporter)
        schema.validate(root)
        for error in schema.error_log:
            message = re.sub(r"\{[a-z]+:[^{}\s]*\}", "", error.message)[:500]
            reporter.report("schema-invalid", error.line, message)
