"""Copies a provider's tree into the form that our schemas describe."""

import re
from collections.abc import Hashable, Iterator

from lxml import etree

from .._diagnostics import Reporter, quote
from .namespaces import check_root, is_fixatdl, official_part, split_name
from .parsing import Tree
from .spellings import canonical, wanted
from .vocabulary import STANDARD_SPELLINGS, Attribute, ElementType, vocabulary

_XSI = re.compile("(?i)w3.org|xml.?schema|schema.?instance")
_ZERO = re.compile(r"\s*0+\s*")
SCHEMA_HINTS = ("schemaLocation", "noNamespaceSchemaLocation")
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


def tidy(tree: Tree, reporter: Reporter) -> etree._Element:
    """A copy that is valid against schemas/core.xsd. Raises Abort."""
    root, line_of = tree
    check_root(root, line_of[root], reporter)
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
        self._report, self._lines = reporter.report, reporter.lines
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
            child = kind.children.get(name.lower())
            # A vendor may have a Parameter of its own, but hardly a StrategyEdit.
            common = child is not None and (
                not child.type or child.type.namespace == "Core"
            )
            if common and not self._is_ours(namespace):
                child = None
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
            of_xsi = not namespace or _XSI.search(namespace)
            if name in SCHEMA_HINTS or (
                name == "type" and of_xsi and not _typed(kind, key)
            ):
                continue
            yield name if of_xsi or self._is_ours(namespace) else key, value
        for node, text in ((source, source.text), *((n, n.tail) for n in source)):
            if not text or text.isspace():
                continue
            line = self._find(text, self._line_of.get(node, self._line_of[source]))
            # An official sample has <VendorConfig>legParameters="true"</VendorConfig>.
            written = re.findall(r'(\w+)="(\w+)"', text[:200])
            meant = written if kind.name == "VendorConfig" else []
            outcome = "is read as an attribute" if meant else "is ignored"
            message = f"the text {quote(text.strip())} in {kind.name} {outcome}"
            self._report("stray-text", line, message)
            yield from meant

    def _find(self, text: str, first: int) -> int:
        """The line of stray text, which is not far below the element before it."""
        start = text.strip().partition("\n")[0][:20]
        pattern = re.compile(rf"(?:^|>)\s*{re.escape(start)}")
        below = enumerate(self._lines[first - 1 : first + 200], first)
        return next((n for n, line in below if pattern.search(line[:500])), first)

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
        once = _among_siblings(copy, name)
        if attribute is None:
            local = split_name(name)[1]
            known = (a.name for a in kind.attributes.values())
            near = None if local != name else (name, known)
            message = f"{copy.tag!s} has no attribute {quote(local)}, so it is ignored"
            self._report(
                "unknown-attribute",
                line,
                message,
                attribute=local,
                near=near,
                once=once,
            )
            return
        if name != attribute.name and (kind.name, name) not in STANDARD_SPELLINGS:
            message = f"{quote(name)} is read as {attribute.name}"
            self._report("spelling", line, message, attribute=name, once=once)
        if attribute.type != "xs:string" and not value.strip():
            message = f"{name} is empty, so it is ignored"
            self._report("ignored-attribute", line, message, attribute=name, once=once)
            return
        if (kind.name, attribute.name) == ("Parameter", "fixTag") and _ZERO.fullmatch(
            value
        ):
            message = f"{name}={quote(value)} is read as no tag"
            self._report("value-form", line, message, attribute=name)
            return
        earlier = copy.get(attribute.name)
        if earlier is not None and attribute.name == "type":
            message = "type is ignored beside xsi:type"
            self._report("ignored-attribute", line, message, attribute=name, once=once)
            return
        text, standard = canonical(attribute, value)
        if text is None or earlier not in (None, text):
            problem = "is given twice" if text else f"is not {wanted(attribute)}"
            self._refuse(copy, kind, attribute, value, problem, in_layout)
            return
        if not standard:
            message = f"{name}={quote(value)} is read as {quote(text)}"
            self._report("spelling", line, message, attribute=name, once=once)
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
        line, ours = self._line_of[element], self._is_ours(namespace)
        near = (name, _names(parent)) if ours else None
        inner = next(self._shaping(element, in_layout), None) if ours else None
        tests = {"operator", "logicOperator", "id"} & set(element.keys())
        if inner is not None:
            holder = parent.name if inner is element else quote(name)
            message = f"{split_name(str(inner.tag))[1]} cannot stand in {holder}, and orders depend on it"
            near = None if inner is element else near
            self._report("misplaced-element", self._line_of[inner], message, near=near)
        elif parent.namespace == "Validation" and tests and not in_layout:
            message = f"{quote(name)} is no Edit, and the rule would differ without it"
            self._report("bad-edit", line, message, near=near)
        else:
            whose = "" if ours else f" in the namespace {quote(namespace)}"
            message = (
                f"{parent.name} has no element {quote(name)}{whose}, so it is ignored"
            )
            self._report("unknown-element", line, message, near=near)

    def _shaping(
        self, element: etree._Element, in_layout: bool
    ) -> Iterator[etree._Element]:
        """The elements, from this one down, that orders depend on."""
        namespace, name = split_name(str(element.tag))
        name = name.lower()
        if name == "staterule" or (
            in_layout and name in ("edit", "editref", "enumpair")
        ):
            return
        if name in _SHAPES_ORDERS and (
            name == "strategyedit" or self._is_ours(namespace)
        ):
            yield element
        for child in element.iterchildren(etree.Element):
            yield from self._shaping(child, in_layout)


def _among_siblings(copy: etree._Element, attribute: str) -> Hashable:
    """For the entries of a list, what makes a repeated slip one warning."""
    is_entry = copy.tag in ("EnumPair", "ListItem")
    return (copy.getparent(), attribute) if is_entry else None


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
