"""The attributes of custom tags, which FIXML leaves to the two parties."""

import re
from collections.abc import Mapping

from ..errors import ValidationError, Violation
from ..values.parameter import FIRST_CUSTOM_TAG, show
from ..wire.standard_fields import name_of
from .layout import MSG_TYPE, Element, holders, layout_of

_DEFAULT = re.compile("Tag([1-9][0-9]{0,8})")
_NAME = re.compile("(?!xmlns$)[A-Za-z_][A-Za-z0-9_.-]*")


class Names:
    """The names for one kind of message. Raises ValidationError where they clash."""

    def __init__(self, agreed: Mapping[int, str], layout: Element) -> None:
        self._names: dict[int, str] = {}
        self._tags: dict[str, int] = {}
        faults = [self._add(tag, name, layout) for tag, name in agreed.items()]
        if any(faults):
            raise ValidationError(filter(None, faults))

    def _add(self, tag: object, name: object, layout: Element) -> Violation | None:
        if type(tag) is not int or tag < 1 or not isinstance(name, str):
            message = f"names must map tags to text, not {show(tag)} to {show(name)}"
            return Violation("type", message)
        naming = f"tag {tag} cannot be called {show(name)}"
        if not _NAME.fullmatch(name):
            form = "ASCII letters, digits, _, - and ., starting with a letter or _"
            return Violation("format", f"{naming}: an attribute's name is {form}")
        if tag == MSG_TYPE or layout_of("D").holds(tag):
            return Violation("conflict", f"{naming}: FIXML has its own name for it")
        if layout.holds(tag):  # Such as ListID, which needs a name only in a new order.
            return None
        owners = (holder.attributes.get(name) for holder in holders(layout))
        owner = next(filter(None, owners), None) or self.tag_of(name) or tag
        if owner != tag:
            problem = f"that is the name of {name_of(owner)} in {layout.name}"
            return Violation("conflict", f"{naming}: {problem}")
        self._tags[name], self._names[tag] = tag, name
        return None

    def name_of(self, tag: int) -> str | None:
        """None for a tag in FIX's own range that has no agreed name."""
        return self._names.get(tag, f"Tag{tag}" if tag >= FIRST_CUSTOM_TAG else None)

    def tag_of(self, name: str) -> int | None:
        if name in self._tags:
            return self._tags[name]
        match = _DEFAULT.fullmatch(name)
        return int(match[1]) if match and int(match[1]) >= FIRST_CUSTOM_TAG else None
