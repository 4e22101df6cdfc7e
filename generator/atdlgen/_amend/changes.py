"""Reading an amendment. Nothing in it is ever passed over, as a limit might go with it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import PurePath

from lxml import etree

from .._diagnostics import Reporter, quote
from .._read import Tree, read
from .._read.namespaces import split_name
from .._read.spellings import canonical
from .._read.tidying import SCHEMA_HINTS
from .._read.vocabulary import Attribute, vocabulary

EVERY = "*"
"""In place of a strategy's name."""

KEYS = {
    "Strategy": "name",
    "Parameter": "name",
    "EnumPair": "enumID",
    "Control": "ID",
    "ListItem": "enumID",
    "StrategyEdit": "errorMessage",
    "Edit": "id",
}
"""The attribute by which each element is matched."""

BOUNDS = {
    "minValue": "minimum",
    "maxValue": "maximum",
    "minLength": "min_length",
    "maxLength": "max_length",
    "precision": "precision",
}
"""The attributes that limit a parameter's value, with their names in the model."""

_TERMS = ("use", "mutableOnCxlRpl", "constValue")
"""Those that limit it in other ways."""

_OF_STRATEGY = ("Parameter", "Control", "StrategyEdit", "Edit")
_CHILDREN = {
    "Strategies": ("Strategy", *_OF_STRATEGY),
    "Strategy": (*_OF_STRATEGY, "RepeatingGroup"),
    "RepeatingGroup": ("Parameter",),
    "Parameter": ("EnumPair",),
    "Control": ("ListItem",),
}
_CONTENT = ("description", "helptext", "edit", "editref")
_WRAPPERS = ("strategylayout", "strategypanel", "legpanel", "leg")
"""An amendment may keep these around what it changes, as the provider's file has."""
FLAGS = {
    "remove": tuple(kind for kind in KEYS if kind != "Edit"),
    "override": ("Parameter", "RepeatingGroup", "Strategy", "StrategyEdit", "Edit"),
}
"""The attributes that are ours, not FIXatdl's, with the elements that may have each."""


@dataclass(eq=False)
class Change:
    """One element of an amendment."""

    kind: str
    """The name of the element that it changes. That of the root is Strategies."""
    element: etree._Element
    tree: Tree
    reporter: Reporter
    key: str = ""
    removes: bool = False
    overrides: bool = False
    """Whether it is meant to take the place of a rule, or of a house limit."""
    everywhere: bool = False
    """Whether it stands under "*"."""
    attributes: dict[str, str] = field(default_factory=dict)
    content: list[etree._Element] = field(default_factory=list)
    """Descriptions and Edits, which take the place of the provider's."""
    children: "list[Change]" = field(default_factory=list)
    matched: bool = False
    candidates: set[str] = field(default_factory=set)
    """The keys that it was compared with."""

    @property
    def line(self) -> int:
        return self.tree.lines[self.element]

    @property
    def origin(self) -> str:
        """The amendment's name, with no path of this machine."""
        return PurePath(self.reporter.file).name

    @property
    def limits(self) -> list[str]:
        """Those of its attributes that set a limit."""
        given = (name for name, text in self.attributes.items() if text.strip())
        return [name for name in given if name in BOUNDS or name in _TERMS]

    def refuse(self, problem: str, near: tuple[str, list[str]] | None = None) -> None:
        attribute = near[0] if near else None
        self.reporter.report(
            "bad-amendment", self.line, problem, attribute=attribute, near=near
        )


def read_amendment(content: bytes, reporter: Reporter) -> Change:
    """The change to the root, which holds all the others. Raises Abort."""
    tree = read(content, reporter)
    name = _name(tree.root)
    if name.lower() not in ("amendments", "strategies"):
        problem = (
            f"the root element is {quote(name)}, where an amendment has Amendments"
        )
        raise reporter.abort("bad-amendment", tree.lines[tree.root], problem)
    root = _filled(Change("Strategies", tree.root, tree, reporter))
    # What stands outside any Strategy is for each one that has it.
    root.children = [
        (
            child
            if child.kind == "Strategy"
            else Change(
                "Strategy", child.element, tree, reporter, EVERY, children=[child]
            )
        )
        for child in root.children
    ]
    pending = [child for child in root.children if child.key == EVERY]
    for change in pending:
        change.everywhere = True
        pending += change.children
    return root


def spaced(text: str) -> str:
    """A key, as it is compared."""
    return " ".join(text.split())


def _name(element: etree._Element) -> str:
    return split_name(str(element.tag))[1]


def _filled(change: Change) -> Change:
    _read_attributes(change)
    kinds = {kind.lower(): kind for kind in _CHILDREN.get(change.kind, ())}
    may_hold = vocabulary()[change.kind].children
    for element in _unwrapped(change, change.element):
        name = _name(element)
        child = Change(
            kinds.get(name.lower(), name), element, change.tree, change.reporter
        )
        if name.lower() in kinds:
            change.children.append(_filled(child))
        elif name.lower() in _CONTENT and name.lower() in may_hold:
            change.content.append(element)
            for inner in element.iter(etree.Element):
                if _name(inner).lower().startswith("edit"):
                    _refuse_text(change, inner)
        else:
            problem = f"{quote(name)} cannot be amended in {_name(change.element)}"
            child.refuse(problem, (name, list(kinds.values())))
    _check(change)
    return change


def _refuse_text(change: Change, parent: etree._Element) -> None:
    """Text between elements is most likely an element that has lost its "<"."""
    if text := "".join((parent.text or "", *(n.tail or "" for n in parent))).strip():
        problem = f"the text {quote(text)} means nothing here"
        change.reporter.report("bad-amendment", change.tree.lines[parent], problem)


def _unwrapped(change: Change, parent: etree._Element) -> Iterator[etree._Element]:
    _refuse_text(change, parent)
    for element in parent.iterchildren(etree.Element):
        if change.kind != "Strategy" or _name(element).lower() not in _WRAPPERS:
            yield element
        elif element.attrib:
            problem = f"a {_name(element)} cannot be amended; leave out its attributes"
            change.reporter.report("bad-amendment", change.tree.lines[element], problem)
        else:
            yield from _unwrapped(change, element)


def _read_attributes(change: Change) -> None:
    known = vocabulary()[change.kind].attributes
    known = known | {
        name: Attribute(name, "xs:boolean", ())
        for name, kinds in FLAGS.items()
        if change.kind in kinds
    }
    for written, value in change.element.items():
        name = split_name(written)[1]
        attribute = known.get(name.lower())
        if attribute is None and name not in SCHEMA_HINTS:
            problem = f"{_name(change.element)} has no attribute {quote(name)}"
            change.refuse(problem, (name, [each.name for each in known.values()]))
        elif attribute is not None and attribute.name in change.attributes:
            change.refuse(f"{attribute.name} is given twice")
        elif attribute is not None:
            change.attributes[attribute.name] = value
    key = change.attributes.pop(KEYS.get(change.kind, ""), None)
    change.key = spaced(key or "")
    change.removes, change.overrides = (_flag(change, name) for name in FLAGS)
    # errorMessage="" is the only way to speak of a rule that has none.
    is_nameless = change.kind == "StrategyEdit" and change.removes and key is not None
    if change.kind in KEYS and not (change.key or is_nameless):
        change.refuse(
            f"this {change.kind} has no {KEYS[change.kind]}, by which to find it"
        )


def _flag(change: Change, name: str) -> bool:
    value = change.attributes.pop(name, "false")
    truth, _ = canonical(Attribute(name, "xs:boolean", ()), value)
    if truth is None:
        change.refuse(f"{name}={quote(value)} is not true or false")
    return truth == "true"


def _check(change: Change) -> None:
    kind = change.kind
    has_edit = any(_name(each).lower().startswith("edit") for each in change.content)
    if change.removes and (change.attributes or change.content or change.children):
        change.refuse(f"a {kind} that is removed cannot be changed as well")
    elif kind == "StrategyEdit" and not (change.removes or has_edit):
        change.refuse('a StrategyEdit needs an Edit, or remove="true"')
