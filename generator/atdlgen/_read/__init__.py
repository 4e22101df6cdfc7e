"""The first stage: from bytes to a tidy lxml tree, with each repair reported."""

from .._diagnostics import Reporter
from .decoding import text_of
from .parsing import Tree, parse
from .tidying import tidy

__all__ = ["Tree", "read", "tidy"]


def read(content: bytes, reporter: Reporter) -> Tree:
    """The document as it was written, ready to be amended and tidied. Raises Abort."""
    return parse(text_of(content, reporter), reporter)
