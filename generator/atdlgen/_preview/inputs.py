"""The things on the page that take an entry."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from .._model import forms
from .._runtime.tickets import Control
from .._runtime.values.parameter import Json


@dataclass(eq=False, kw_only=True)
class _Input:
    id: str
    name: str
    """What messages call it."""
    leg: int = 0
    """0 for the order."""
    required: bool = False
    touched: bool = False
    refusal: str | None = None
    """Why its last entry could not be taken."""

    @property
    def title(self) -> str:
        """Its name where its leg is not plain to see."""
        return f"Leg {self.leg}: {self.name}" if self.leg else self.name


@dataclass(eq=False, kw_only=True)
class ControlInput(_Input):
    """A control of the provider's."""

    control: Control
    model: forms.Control
    entry: Json = None
    """What was last entered."""

    @property
    def key(self) -> str:
        return f"control-{self.leg}-{self.id}"

    @property
    def blank(self) -> bool:
        value = self.control.value
        return value is None or value is False or value == frozenset()

    @property
    def visible(self) -> bool:
        return self.control.visible

    @property
    def enabled(self) -> bool:
        return self.control.enabled


@dataclass(eq=False, kw_only=True)
class PageInput(_Input):
    """One of the page's own: a standard field, or a setting."""

    kind: Literal["field", "setting"]
    tag: int | None = None
    numeric: bool = False
    choices: Mapping[str, str] = field(default_factory=dict)
    """The label of each value, where it is a list."""
    hint: str = ""
    typed: str = ""
    value: str | None = None
    """What was made of the typed text."""
    enabled: bool = True
    visible: bool = True

    @property
    def key(self) -> str:
        owner = "order" if self.kind == "field" else "setting"
        return f"leg{self.leg}-{self.id}" if self.leg else f"{owner}-{self.id}"

    @property
    def blank(self) -> bool:
        return self.value is None


Input = ControlInput | PageInput
