"""Copies a provider's tree into the form that our schemas describe."""

import re
from collections.abc import Iterator

from lxml import etree

from .._diagnostics import Reporter, quote
from .._limits import MAX_NAME
from .namespaces import check_root, is_fixatdl, official_part, split_name
from .vocabulary import STANDARD_SPELLINGS, Attribute, ElementType, vocabulary

_BOOLEANS = {"true": "true", "1": "true", "false": "false", "0": "false"}
_OTHER_BOOLEANS = {"y": "true", "yes": "true", "n": "false", "no": "false"}
_WHOLE = re.compile(r"\+?[0-9]{1,9}")
_SCHEMA_HINTS = ("schemaLocation", "noNamespaceSchemaLocation")
_SHAPES_ORDERS = {
    "strategy",
    "parameter",
    "parameterref",
    "enumpair",
    "strategyedit",
    "edit",
    "editref",
    "repeatinggroup",
    "leg",
}
_SCOPES = {"Region", "Country", "Market", "SecurityType", "Client", "VendorConfig"}


def tidy(root: etree._Element, lines: list[int], reporter: Reporter) -> etree._Element:
    """The tidy tree. `lines` holds the line of each element, in document order."""
    line_of = dict(zip(root.iter(etree.Element), lines, strict=True))
    check_root(root, lines[0], reporter)
    copy = etree.Element("Strategies")
    _Tidier(root, line_of, reporter).fill(root, copy, vocabulary()["Strategies"], False)
    return copy


class _Tidier:
    def __init__(
        self,
        root: etree._Element,
        line_of: dict[etree._Element, int],
        reporter: Reporter,
    ) -> None:
        self._root = root
        self._home = split_name(str(root.tag))[0]
        self._line_of = line_of
        self._report = reporter.report
        self._namespaces_reported: set[tuple[str, str]] = set()

    def fill(
        self,
        source: etree._Element,
        copy: etree._Element,
        kind: ElementType,
        in_layout: bool,
    ) -> None:
        line = self._line_of[source]
        in_layout = in_layout or kind.namespace in ("Layout", "Flow")
        copy.set("line", str(line))
        self._check_name(source, str(copy.tag), kind)
        for name, value in self._attributes(source, kind):
            self._set(copy, kind, name, value, in_layout)
        last, ordered = None, True
        for element in source.iterchildren(etree.Element):
            namespace, name = split_name(str(element.tag))
            child = (
                kind.children.get(name.lower()) if self._is_ours(namespace) else None
            )
            if child is None:
                self._skip(element, kind, in_layout)
                continue
            if last is None or child.rank >= last.rank:
                last = child
            elif ordered:
                message = f"{child.name} should come before {last.name}"
                self._report("element-order", self._line_of[element], message)
                ordered = False
            child_copy = etree.SubElement(copy, child.name)
            if child.type is None:
                child_copy.text = _text(element)
            else:
                self.fill(element, child_copy, child.type, in_layout)

    def _is_ours(self, namespace: str) -> bool:
        return namespace == self._home or is_fixatdl(namespace)

    def _check_name(self, source: etree._Element, name: str, kind: ElementType) -> None:
        namespace, written = split_name(str(source.tag))
        line = self._line_of[source]
        if written != name:
            self._report("spelling", line, f"{quote(written)} is read as {name}")
        part = official_part(namespace)
        is_global = source.getparent() is self._root and part == "Core"
        key = namespace, name if part else ""
        if part == kind.namespace or is_global or key in self._namespaces_reported:
            return
        self._namespaces_reported.add(key)
        found = f"the namespace {quote(namespace)}" if namespace else "no namespace"
        message = f"{name} is in {found}; it is read as FIXatdl's {kind.namespace}"
        self._report("namespace", line, message)

    def _attributes(
        self, source: etree._Element, kind: ElementType
    ) -> Iterator[tuple[str, str]]:
        """An element's attributes, prefixed ones first, and any written as text."""
        for key, value in sorted(source.items(), key=lambda item: ":" not in item[0]):
            namespace, name = split_name(key)
            of_xsi = "xmlschema" in namespace.lower() or not namespace
            if name in _SCHEMA_HINTS or (
                name == "type" and of_xsi and not _typed(kind, key)
            ):
                continue
            yield name if of_xsi or self._is_ours(namespace) else key, value
        for node, text in ((source, source.text), *((n, n.tail) for n in source)):
            if not text or text.isspace():
                continue
            line = self._line_of.get(node, self._line_of[source])
            # An official sample has <VendorConfig>legParameters="true"</VendorConfig>.
            written = re.findall(r'(\w+)="(\w+)"', text[:200])
            meant = written if kind.name == "VendorConfig" else []
            outcome = "is read as an attribute" if meant else "is ignored"
            message = f"the text {quote(text.strip())} in {kind.name} {outcome}"
            self._report("stray-text", line, message)
            yield from meant

    def _set(
        self,
        copy: etree._Element,
        kind: ElementType,
        name: str,
        value: str,
        in_layout: bool,
    ) -> None:
        line = int(copy.attrib["line"])
        attribute = kind.attributes.get(name.lower())
        if attribute is None:
            local = split_name(name)[1]
            known = (a.name for a in kind.attributes.values())
            near = None if local != name else (name, known)
            message = f"{copy.tag!s} has no attribute {quote(local)}, so it is ignored"
            self._report("unknown-attribute", line, message, attribute=local, near=near)
            return
        if name != attribute.name and (kind.name, name) not in STANDARD_SPELLINGS:
            message = f"{quote(name)} is read as {attribute.name}"
            self._report("spelling", line, message, attribute=name)
        if attribute.type != "xs:string" and not value.strip():
            message = f"{name} is empty, so it is ignored"
            self._report("ignored-attribute", line, message, attribute=name)
            return
        earlier = copy.get(attribute.name)
        if earlier is not None and attribute.name == "type":
            message = "type is ignored beside xsi:type"
            self._report("ignored-attribute", line, message, attribute=name)
            return
        text, standard = _canonical(attribute, value)
        if text is None or earlier not in (None, text):
            problem = "is given twice" if text else f"is not {_wanted(attribute)}"
            self._refuse(copy, kind, attribute, value, problem, in_layout)
            return
        if not standard:
            message = f"{name}={quote(value)} is read as {quote(text)}"
            self._report("spelling", line, message, attribute=name)
        copy.set(attribute.name, text)

    def _refuse(
        self,
        copy: etree._Element,
        kind: ElementType,
        attribute: Attribute,
        value: str,
        problem: str,
        in_layout: bool,
    ) -> None:
        copy.set("damaged", "true")
        name = "xsi:type" if attribute.name == "type" else attribute.name
        message = f"{name}={quote(value)} {problem}"
        if attribute.type == "ParameterType":
            code = "unknown-type"
        elif attribute.type == "ControlType":
            code = "unknown-control"
            message += ", so a control that suits its parameter stands in"
        elif in_layout or kind.name in _SCOPES:
            code = "bad-layout" if in_layout else "bad-scope"
            message += ", so it is ignored"
        else:
            code = "bad-attribute"
        near = value.rpartition(":")[2], attribute.keywords
        line = int(copy.attrib["line"])
        self._report(code, line, message, attribute=attribute.name, near=near)

    def _skip(
        self, element: etree._Element, parent: ElementType, in_layout: bool
    ) -> None:
        """Leave out an element, unless orders would then differ from the author's."""
        namespace, name = split_name(str(element.tag))
        for inner in element.iter(etree.Element) if self._is_ours(namespace) else ():
            inner_namespace, inner_name = split_name(str(inner.tag))
            lowered = inner_name.lower()
            if lowered == "staterule":
                break
            of_state_rule = in_layout and lowered in ("edit", "editref", "enumpair")
            if (
                lowered in _SHAPES_ORDERS
                and not of_state_rule
                and self._is_ours(inner_namespace)
            ):
                holder = parent.name if inner is element else quote(name)
                message = (
                    f"{inner_name} cannot stand in {holder}, and orders depend on it"
                )
                near = None if inner is element else (name, _names(parent))
                self._report(
                    "misplaced-element", self._line_of[inner], message, near=near
                )
                return
        message = f"{parent.name} has no element {quote(name)}, so it is ignored"
        near = (name, _names(parent)) if self._is_ours(namespace) else None
        self._report("unknown-element", self._line_of[element], message, near=near)


def _names(kind: ElementType) -> Iterator[str]:
    return (child.name for child in kind.children.values())


def _typed(kind: ElementType, key: str) -> bool:
    """Whether a type attribute says something. xsi:type may name any element's type."""
    return ":" not in key or kind.name in ("Parameter", "Control")


def _text(element: etree._Element) -> str:
    """The text of a description, with a space for any markup inside it."""
    parts = [element.text or ""]
    for node in element:
        if isinstance(node.tag, str):
            parts.append(f" {_text(node)} ")
        parts.append(node.tail or "")
    return "".join(parts)


def _canonical(attribute: Attribute, value: str) -> tuple[str | None, bool]:
    """A value as the schemas spell it, or None; and whether it was standard already."""
    text = value.strip()
    match attribute.type:
        case "xs:string":
            return value, True
        case "xs:token":
            return text if len(text) <= MAX_NAME else None, text == value
        case "xs:boolean":
            lowered = text.lower()
            found = _BOOLEANS.get(lowered) or _OTHER_BOOLEANS.get(lowered)
            return found, value in _BOOLEANS
        case "xs:positiveInteger" | "xs:nonNegativeInteger":
            least = attribute.type == "xs:positiveInteger"
            whole = _WHOLE.fullmatch(text) and int(text) >= least
            return str(int(text)) if whole else None, True
    if attribute.name == "type":
        value = value.rpartition(":")[2]
    if value in attribute.keywords:
        return value, True
    lowered = value.strip().lower().replace("radion", "radio")  # So the 1.2 prose.
    matches = (k for k in attribute.keywords if k.lower() in (lowered, f"{lowered}_t"))
    return next(matches, None), lowered == "newordermultileg"


def _wanted(attribute: Attribute) -> str:
    if attribute.name == "type":
        return f"a {attribute.type.removesuffix('Type').lower()} type"
    return {
        "xs:token": f"within the limit of {MAX_NAME:,} characters",
        "xs:boolean": "true or false",
        "xs:positiveInteger": "a whole number above 0",
        "xs:nonNegativeInteger": "a whole number",
    }.get(attribute.type, f"one of {', '.join(attribute.keywords)}")
