"""From text to an XML tree, with nothing fetched and nothing expanded."""

import re
from typing import NamedTuple

from lxml import etree

from .._diagnostics import Reporter
from .._limits import MAX_DEPTH, MAX_ELEMENTS

_DECLARATION = re.compile(r"(\s*)<\?xml\s[^>]*\?>")
_HTML = re.compile(
    r"\s*(?:<!--.*?-->\s*)?<(?:!doctype\s+html|html|head|body)\b",
    re.IGNORECASE | re.DOTALL,
)
_DOCTYPE = re.compile(
    r"""<!DOCTYPE(?:[^>\["']|"[^"]*+"|'[^']*+')*+(\[\s*\]\s*>|\[|>)"""
)
_TAG = re.compile(r"""<(/?)(?:[^<>"']++|"[^"<]*+"|'[^'<]*+')*+>""")
_ATTRIBUTE = re.compile(r"""\s([^\s=<>"']++)\s*+=\s*+(?:"[^"]*+"|'[^']*+')""")
_SKIPPED = {"<!--": "-->", "<![CDATA[": "]]>", "<?": "?>"}
_MOST_ATTRIBUTES = 1_000


class Tree(NamedTuple):
    """A document as it was written, and the line on which each element starts."""

    root: etree._Element
    lines: dict[etree._Element, int]


def parse(text: str, reporter: Reporter) -> Tree:
    """Raises Abort."""
    if declaration := _DECLARATION.match(text):
        text = _blank(text, 0, declaration.end())
    if _HTML.match(text):
        problem = "this is an HTML page; if it shows the file, save the raw XML instead"
        raise reporter.abort("not-fixatdl", None, problem)
    if not text.lstrip().startswith("<"):
        line = text.count("\n", 0, len(text) - len(text.lstrip())) + 1
        what = "JSON" if text.lstrip()[:1] in ("{", "[") else "text"
        problem = f'this is not XML: it starts with {what}, not with "<"'
        raise reporter.abort("not-fixatdl", line, problem)
    text, lines = _scan(text, reporter)
    root = _tree(text.encode(errors="replace"), reporter)
    return Tree(root, dict(zip(root.iter(etree.Element), lines, strict=True)))


def _blank(text: str, start: int, end: int) -> str:
    """Text without a part of it, and with every line where it was."""
    return text[:start] + "\n" * text.count("\n", start, end) + text[end:]


def _scan(text: str, reporter: Reporter) -> tuple[str, list[int]]:
    """Find each element's line, apply the limits, and take out a DOCTYPE.

    lxml knows only where a start tag ends, and only up to line 65,535.
    """
    lines: list[int] = []
    attribute_lines: dict[tuple[int, str], int] = {}
    line, depth, counted, position, doctype_seen = 1, 0, 0, 0, False
    while (start := text.find("<", position)) >= 0:
        line += text.count("\n", counted, start)
        counted = start
        opener = next((o for o in _SKIPPED if text.startswith(o, start)), None)
        if opener is not None:
            position = text.find(_SKIPPED[opener], start + len(opener))
            if position < 0:
                break
        elif text.startswith("<!DOCTYPE", start):
            end = _doctype_end(text, start, line, bool(lines) or doctype_seen, reporter)
            text, position, doctype_seen = _blank(text, start, end), start, True
        elif tag := _TAG.match(text, start):
            position = tag.end()
            if tag[1]:
                depth -= 1
                continue
            lines.append(line)
            _check_limits(len(lines), depth + 1, tag[0], line, reporter)
            depth += not tag[0].endswith("/>")
            if "\n" in tag[0]:
                _locate_attributes(tag[0], line, attribute_lines)
        else:
            break  # Not well-formed; lxml will say why.
    reporter.attribute_lines = attribute_lines
    return text, lines


def _doctype_end(
    text: str, start: int, line: int, late: bool, reporter: Reporter
) -> int:
    match = _DOCTYPE.match(text, start)
    if late or match is None or match[1] == "[":
        problem = (
            "a DOCTYPE that defines entities is not read; write their text in place"
        )
        raise reporter.abort("doctype", line, problem)
    reporter.report(
        "ignored-doctype", line, "the DOCTYPE is ignored, and never fetched"
    )
    return match.end()


def _check_limits(
    count: int, depth: int, tag: str, line: int, reporter: Reporter
) -> None:
    if count > MAX_ELEMENTS:
        problem = f"the file has more than the limit of {MAX_ELEMENTS:,} elements"
    elif depth > MAX_DEPTH:
        problem = f"elements are nested deeper than the limit of {MAX_DEPTH}"
    elif len(tag) > 5000 and len(_ATTRIBUTE.findall(tag)) > _MOST_ATTRIBUTES:
        problem = (
            f"an element has more than the limit of {_MOST_ATTRIBUTES:,} attributes"
        )
    else:
        return
    raise reporter.abort("too-large", line, problem)


def _locate_attributes(tag: str, first: int, found: dict[tuple[int, str], int]) -> None:
    line, counted = first, 0
    for attribute in _ATTRIBUTE.finditer(tag):
        line += tag.count("\n", counted, attribute.start(1))
        counted = attribute.start(1)
        if line > first:
            found[first, attribute[1].rpartition(":")[2].lower()] = line


def safe_parser(*, recover: bool = False) -> etree.XMLParser:
    """A parser that reads no DTD, expands no entity and uses no network."""
    return etree.XMLParser(
        encoding="utf-8",
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        recover=recover,
    )


def _tree(data: bytes, reporter: Reporter) -> etree._Element:
    parser = safe_parser()
    try:
        return etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        logged = list(parser.error_log.filter_from_errors())
        of_namespaces = ("NS_ERR_UNDEFINED_NAMESPACE", "WAR_NS_URI")
        fatal = next((e for e in logged if e.type_name not in of_namespaces), None)
        if fatal is not None or not logged:
            line, cause = (
                (fatal.line, fatal.message) if fatal else (error.lineno, error)
            )
            problem = f"the XML is not well-formed: {str(cause).strip()}"
            raise reporter.abort("malformed-xml", line, problem) from None
    # Only namespaces are at fault, and those are repaired. libxml2 stops logging after
    # a hundred errors, so a parser that knows no namespaces makes sure of the rest.
    _check_well_formed(data, reporter)
    undeclared = (e for e in reversed(logged) if e.type_name == of_namespaces[0])
    for prefix, line in {e.message.split()[2]: e.line for e in undeclared}.items():
        message = f"the prefix {prefix} is not declared; it is taken for FIXatdl's"
        reporter.report("namespace", line, message)
    return etree.fromstring(data, safe_parser(recover=True))


def _check_well_formed(data: bytes, reporter: Reporter) -> None:
    from xml.parsers import expat

    try:
        expat.ParserCreate("utf-8").Parse(data, True)
    except expat.ExpatError as error:
        problem = f"the XML is not well-formed: {expat.ErrorString(error.code)}"
        raise reporter.abort("malformed-xml", error.lineno, problem) from None
