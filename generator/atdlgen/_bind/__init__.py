"""The second stage: from the tidy tree to the classes that xsdata made."""

from functools import cache

from lxml import etree
from xsdata.formats.dataclass.context import XmlContext
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.parsers.config import ParserConfig
from xsdata.formats.dataclass.parsers.handlers import LxmlEventHandler

from .bindings import Strategies

_context = cache(XmlContext)


def bind(tree: etree._Element) -> Strategies:
    """Bind a tidy tree. Whatever xsdata would drop is a bug of the reader's, and raises."""
    config = ParserConfig(
        fail_on_unknown_properties=True,
        fail_on_unknown_attributes=True,
        fail_on_converter_warnings=True,
    )
    parser = XmlParser(config, _context(), LxmlEventHandler)
    return parser.parse(tree, Strategies)
