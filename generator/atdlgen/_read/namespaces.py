"""Telling FIXatdl's namespaces, however they are spelt, from a vendor's."""

import re
from difflib import SequenceMatcher
from functools import lru_cache

from lxml import etree

from .._diagnostics import Reporter, quote

_OFFICIAL = re.compile(r"http://www\.fixprotocol\.org/FIXatdl-1-[12]/(\w+)")
_LIKE_FIXATDL = re.compile(r"(?i)fixprotocol|fixtrading|atdl.*\bcore/?\s*$")
_BEFORE_1_1 = re.compile(r"(?i)algowg|atdl.?1.?0|atdl-\w+-v[0-9]")
_OTHER_ROOTS = {
    "schema": "an XML schema (XSD), not a provider's file",
    "html": "an HTML page; if it shows the file, save the raw XML instead",
    "fix": "a QuickFIX data dictionary, not a provider's file",
}


def split_name(name: str) -> tuple[str, str]:
    """The namespace and local name. A prefix that was never declared is dropped."""
    namespace, _, local = name.rpartition("}")
    return namespace[1:], local.rpartition(":")[2]


@lru_cache(maxsize=256)
def is_fixatdl(namespace: str) -> bool:
    if not namespace or _LIKE_FIXATDL.search(namespace[:500]):
        return True
    usual = "http://www.fixprotocol.org/FIXatdl-1-1/Core"
    return SequenceMatcher(None, namespace[:200], usual).ratio() > 0.8


def official_part(namespace: str) -> str | None:
    """Core, Layout and so on, for a namespace that is spelt as the standard has it."""
    match = _OFFICIAL.fullmatch(namespace)
    return match[1] if match else None


def check_root(root: etree._Element, line: int, reporter: Reporter) -> None:
    """Refuse a document that is not FIXatdl 1.1 or later. Raises Abort."""
    namespace, name = split_name(str(root.tag))
    if name.lower() != "strategies":
        what = _OTHER_ROOTS.get(name.lower())
        problem = f"the root element is {quote(name)}, where FIXatdl has Strategies"
        problem = f"this is {what}" if what else problem
        raise reporter.abort("not-fixatdl", line, problem)
    recent = re.search(r"(?i)atdl.?1.?[12]", namespace)
    if not recent and (_BEFORE_1_1.search(namespace) or name == "strategies"):
        problem = (
            "this is a format from before FIXatdl 1.1 (1.0 or a draft);"
            " ask the provider for a 1.1 file"
        )
        raise reporter.abort("old-format", line, problem)
