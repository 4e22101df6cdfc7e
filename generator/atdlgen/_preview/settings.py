"""What a ticket needs to know that is no part of the order: how to send, how to step."""

from collections.abc import Mapping
from decimal import Decimal

from .._model.forms import controls
from .._runtime.data.typed.cells import content
from .._runtime.data.typed.numbers import plain_number
from .._runtime.values.formats import format_number
from .._runtime.values.parameter import show
from .inputs import PageInput
from .shelf import Offer

_TRANSPORTS = {"tags": "Their own tags", "group": "The 957 group"}
_MESSAGES = {
    "AB": "One multileg order (AB)",
    "E": "One list (E)",
    "D": "An order for each leg (D)",
}
_STEPS = {"Tick": "Tick size", "LotSize": "Lot size"}


class Settings:
    """An input is there only where the strategy leaves something to choose."""

    def __init__(
        self, offer: Offer, typed: Mapping[str, str], *, has_legs: bool, replacing: bool
    ) -> None:
        self._typed = typed
        self.inputs: dict[str, PageInput] = {}
        self.transport = self._transport(offer)
        """None for the strategy's own way."""
        self.msg_type: str | None = None
        """The message that carries the legs; None where there are none."""
        self.as_singles = False
        """Whether each leg goes in a message of its own."""
        self.basket_id: str | None = None
        terms = offer.strategy.legs
        if terms is not None and has_legs:
            choices = {taken: _MESSAGES[taken] for taken in map(str, terms.msg_types)}
            self.msg_type = self._choice("msg_type", "Send as", choices, not replacing)
            self.as_singles = self.msg_type in ("D", "E" if replacing else "D")
            if self.as_singles and terms.common_id_tags:
                self.basket_id = self._basket_id()
        policies = {
            policy
            for control in controls(offer.strategy.layout)
            for policy in (control.increment_policy, control.outer_increment_policy)
        }
        self.steps = {p: self._step(p) for p in _STEPS if p in policies}
        """The size for each increment policy, where it has been given."""

    def _add(self, key: str, name: str, otherwise: str = "") -> PageInput:
        typed = self._typed.get(key, otherwise)
        self.inputs[key] = PageInput(
            kind="setting", id=key, name=name, typed=typed, touched=key in self._typed
        )
        return self.inputs[key]

    def _choice(
        self, key: str, name: str, choices: Mapping[str, str], enabled: bool = True
    ) -> str:
        """The first of `choices` is the default."""
        default = next(iter(choices))
        if len(choices) == 1:
            return default
        setting = self._add(key, name)
        setting.choices, setting.enabled = choices, enabled
        setting.value = setting.typed if setting.typed in choices else default
        return setting.value

    def _transport(self, offer: Offer) -> str | None:
        untagged = any(parameter.tag is None for parameter in offer.parameters)
        if not (untagged or offer.document.supports_group):
            return None
        default = "group" if offer.document.uses_group(offer.strategy) else "tags"
        choices = {default: _TRANSPORTS[default]} | _TRANSPORTS
        chosen = self._choice("transport", "Parameters go in", choices)
        return None if chosen == default else chosen

    def _basket_id(self) -> str | None:
        setting = self._add("basket_id", "Basket ID", "BASKET-1")
        setting.required, setting.value = True, setting.typed.strip() or None
        return setting.value

    def _step(self, policy: str) -> Decimal | None:
        setting = self._add(policy, _STEPS[policy])
        setting.numeric, setting.hint = True, "Sets a spinner's step"
        if (cell := content(setting.typed)) is None:
            return None
        try:
            size = plain_number(cell, ".")
            if size <= 0:
                raise ValueError(size)
        except (TypeError, ValueError, OverflowError):
            problem = f"takes a number above 0, not {show(setting.typed)}"
            setting.refusal = f"{setting.name} {problem}"
            return None
        setting.value = format_number(size)
        return size
