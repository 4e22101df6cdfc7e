"""Finding and changing the elements of a provider's file, however it spells them."""

import re
from collections.abc import Iterator
from copy import deepcopy
from functools import cache
from typing import TypeAlias

from lxml import etree

from .._diagnostics import NOWHERE, Reporter
from .._limits import MAX_DEPTH, MAX_ELEMENTS
from .._read import Tree
from .._read.namespaces import is_fixatdl, split_name
from .._read.vocabulary import ElementType, vocabulary
from .changes import FLAGS, KEYS, Change, spaced

Element: TypeAlias = etree._Element
Altered: TypeAlias = dict[str, tuple[str | None, str | None]]
"""The old and the new value of each attribute."""

_NAMESPACE = "{http://www.fixprotocol.org/FIXatdl-1-1/%s}"
_XSI_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"
_FROM_REFERENCE = {"Parameter": ("use", "filter")}
_DEFINITIONS = ("Parameter", "StrategyPanel", "Control")
_CELL = ("row", "col", "rowSpan", "colSpan")


class Editor:
    """Keeps the line of every element true while the tree changes."""

    def __init__(self, tree: Tree, reporter: Reporter) -> None:
        self.root, self._lines, self.reporter = tree.root, tree.lines, reporter
        self._home = split_name(str(self.root.tag))[0]
        self._own_line: set[Element] = set()
        self._released: set[tuple[str, str]] = set()
        self._authors: dict[Element, Change] = {}

    def is_a(self, element: Element, *kinds: str) -> bool:
        namespace, name = split_name(str(element.tag))
        if not any(name.lower() == kind.lower() for kind in kinds):
            return False
        # As in the reader: a vendor may have a Parameter of its own, but hardly a rule.
        common = name.lower() in ("strategy", "parameter", "enumpair", "description")
        return not common or namespace == self._home or is_fixatdl(namespace)

    def children(self, parent: Element, *kinds: str) -> list[Element]:
        return [e for e in parent.iterchildren(etree.Element) if self.is_a(e, *kinds)]

    def within(self, parent: Element, *kinds: str) -> list[Element]:
        """The elements of these kinds, at any depth."""
        return [
            e for e in parent.iterdescendants(etree.Element) if self.is_a(e, *kinds)
        ]

    def get(self, element: Element, attribute: str) -> str | None:
        return next((element.get(k) for k in _spellings(element, attribute)), None)

    def key(self, element: Element) -> str:
        """What an element is matched by; for a reference, what it refers to."""
        kind = _kind(element)
        attribute = KEYS.get(kind.name, "id") if kind else "id"
        return spaced(self.get(element, attribute) or "")

    def tag(self, parameter: Element) -> int | None:
        """The fixTag of a parameter, or of the one that it refers to."""
        definition = self._definition(parameter, "Parameter")
        text = self.get(parameter if definition is None else definition, "fixTag") or ""
        return int(text) if re.fullmatch(r"\s*\+?[0-9]{1,18}\s*", text) else None

    def author(self, element: Element) -> Change | None:
        """The change that brought an element; None for the provider's."""
        return self._authors.get(element)

    def put(self, element: Element, attribute: str, value: str | None) -> None:
        """Set an attribute, or with None take it away."""
        for key in _spellings(element, attribute):
            del element.attrib[key]
        if value is not None:
            element.set(_XSI_TYPE if attribute == "type" else attribute, value)

    def alter(self, element: Element, change: Change) -> Altered:
        """Replace an element's attributes and descriptions."""
        altered = {}
        known = vocabulary()[change.kind].attributes
        for name, text in change.attributes.items():
            is_text = known[name.lower()].type == "xs:string" and name != "constValue"
            value = text if text.strip() or is_text else None
            altered[name] = self.get(element, name), value
            self.put(element, name, value)
            self._blame(element, name, change)
        names = [split_name(str(each.tag))[1] for each in change.content]
        for old in self.children(element, *names):
            self.drop(old)
        for new in change.content:
            self.add(element, change.kind, new, change)
        return altered

    def _blame(self, element: Element, attribute: str, change: Change) -> None:
        """Have diagnostics on an attribute point into the amendment."""
        if element not in self._own_line:  # Others may stand on the same line.
            self._own_line.add(element)
            self._lines[element] = self.reporter.borrow(
                self.reporter, self._lines[element]
            )
        self.reporter.redirect(
            self._lines[element], attribute, change.reporter, change.line
        )

    def mute(self, element: Element) -> None:
        """Report nothing more of an element, or of those inside it."""
        for each in element.iter(etree.Element):
            self._lines[each] = NOWHERE

    def drop(self, element: Element) -> None:
        if (parent := element.getparent()) is not None:
            parent.remove(element)

    def add(self, parent: Element, kind: str, source: Element, change: Change) -> None:
        """Copy an amendment's element into its place under a parent of this kind."""
        holder = vocabulary()[kind]
        copy = self._imported(source, holder, change)
        rank = _rank(copy, holder)
        later = (
            e for e in parent.iterchildren(etree.Element) if _rank(e, holder) > rank
        )
        if (following := next(later, None)) is None:
            parent.append(copy)
        else:
            following.addprevious(copy)

    def swap(self, old: Element, change: Change) -> None:
        """Put an amendment's rule or Edit in the place of the provider's."""
        old.addprevious(
            self._imported(change.element, vocabulary()["Strategy"], change)
        )
        self.drop(old)

    def _imported(
        self, source: Element, holder: ElementType, change: Change
    ) -> Element:
        """A copy in FIXatdl's own namespaces, whichever the amendment has."""
        name = split_name(str(source.tag))[1]
        child = holder.children.get(name.lower())
        kind = child.type if child and child.type else holder
        copy = etree.Element(_NAMESPACE % kind.namespace + name)
        for key, value in source.items():
            if source is not change.element or key.lower() not in FLAGS:
                copy.set(key, value)
        self._authors[copy] = change
        self._lines[copy] = self.reporter.borrow(
            change.reporter, change.tree.lines[source]
        )
        if child is not None and child.type is None:
            copy.text = " ".join(source.itertext())
        else:
            copy.extend(
                self._imported(each, kind, change)
                for each in source.iterchildren(etree.Element)
            )
        return copy

    def _definition(self, element: Element, kind: str) -> Element | None:
        """What an element refers to, if it is a reference."""
        if not self.is_a(element, f"{kind}Ref"):
            return None
        name, definitions = self.key(element), self.children(self.root, kind)
        return next((each for each in definitions if self.key(each) == name), None)

    def inline(self, element: Element, kind: str) -> Element:
        """An element itself; or for a reference, a copy of the definition in its place.

        A change to that copy leaves the other strategies as they are.
        """
        if (found := self._definition(element, kind)) is None:
            return element
        copy = deepcopy(found)
        copy.tail = None
        self._released.add((kind, self.key(element)))
        pairs = zip(copy.iter(etree.Element), found.iter(etree.Element), strict=True)
        for new, old in pairs:
            self._lines[new] = self._lines[old]
        if len(self._lines) > MAX_ELEMENTS * 2:
            problem = f"with its references expanded, the file has more than the limit of {MAX_ELEMENTS:,} elements"
            raise self.reporter.abort("too-large", self._lines[element], problem)
        for attribute in _FROM_REFERENCE.get(kind, _CELL):
            value = self.get(element, attribute)
            if value is not None or attribute in _CELL:
                self.put(copy, attribute, value)
        # A global Control or panel may be in the Core namespace; a local one may not.
        copy.tag = _NAMESPACE % vocabulary()[kind].namespace + kind
        element.addprevious(copy)
        self.drop(element)
        return copy

    def inline_layout(self, parent: Element, path: tuple[str, ...] = ()) -> None:
        """Give a strategy its own copy of each global panel and control that it shows."""
        for child in list(parent.iterchildren(etree.Element)):
            name = self.key(child)
            if self.is_a(child, "ControlRef"):
                self.inline(child, "Control")
            elif len(path) >= MAX_DEPTH:
                continue  # The model refuses this, as it does a panel inside itself.
            elif self.is_a(child, "StrategyPanelRef") and name not in path:
                self.inline_layout(self.inline(child, "StrategyPanel"), (*path, name))
            elif self.is_a(child, "StrategyLayout", "StrategyPanel", "LegPanel"):
                self.inline_layout(child, (*path, ""))

    def drop_strategy(self, strategy: Element) -> None:
        for kind in _DEFINITIONS:
            references = self.within(strategy, f"{kind}Ref")
            self._released.update((kind, self.key(each)) for each in references)
        self.drop(strategy)

    def drop_unused(self) -> None:
        """Take out the definitions whose last use the amendments took away."""
        for kind in _DEFINITIONS if self._released else ():
            used = {self.key(each) for each in self.within(self.root, f"{kind}Ref")}
            for definition in self.children(self.root, kind):
                name = self.key(definition)
                if (kind, name) in self._released and name not in used:
                    self.drop(definition)


@cache
def _kinds() -> dict[str, ElementType]:
    return {name.lower(): kind for name, kind in vocabulary().items()}


def _kind(element: Element) -> ElementType | None:
    return _kinds().get(split_name(str(element.tag))[1].lower())


def _spellings(element: Element, attribute: str) -> Iterator[str]:
    """The names under which an element has an attribute."""
    kind = _kind(element)
    for key in element.keys():  # noqa: SIM118
        namespace, local = split_name(key)
        known = kind.attributes.get(local.lower()) if kind else None
        if (
            known
            and known.name == attribute
            and (attribute == "type" or is_fixatdl(namespace))
        ):
            yield key


def _rank(element: Element, holder: ElementType) -> int:
    child = holder.children.get(split_name(str(element.tag))[1].lower())
    return -1 if child is None else child.rank
