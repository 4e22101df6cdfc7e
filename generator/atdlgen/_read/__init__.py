"""The first stage: from bytes to a tidy lxml tree, with each repair reported."""

from pathlib import Path

from lxml import etree

from .._diagnostics import Reporter
from .decoding import read_text
from .parsing import parse
from .tidying import tidy


def read(path: Path, reporter: Reporter) -> etree._Element:
    """A tree that is valid against schemas/core.xsd. Raises Abort."""
    root, lines = parse(read_text(path, reporter), reporter)
    return tidy(root, lines, reporter)
