"""Parameters that are built on a plain one."""

from datetime import datetime
from typing import Generic, TypeVar

from ..errors import Faults
from .parameter import Json, Parameter, T_co, Wire

B_co = TypeVar("B_co", covariant=True)


class Wrapper(Parameter[T_co], Generic[T_co, B_co]):
    """Has the name, tag and behaviour of its base, until a subclass says otherwise."""

    def __init__(self, base: Parameter[B_co]) -> None:
        super().__init__(
            base.name,
            base.attribute,
            base.type,
            base.tag,
            required=base.required,
            mutable=base.mutable,
            reverts=base.reverts,
            defined_by_fix=base.defined_by_fix,
            label=base.label,
            description=base.description,
            minimum=base.minimum,
            maximum=base.maximum,
            clock_zone=base.market_zone,
        )
        self.base = base
        base.home = self, "base"

    def put(
        self, value: object, wire: Wire, faults: Faults, now: datetime | None = None
    ) -> T_co | None:
        self.base.put(value, wire, faults, now)
        return self.sent(wire)

    def hold(self, text: str, faults: Faults, now: datetime | None) -> None:
        self.base.hold(text, faults, now)

    def accepts(self, value: object) -> bool:
        return self.base.accepts(value)

    def read(self, text: str) -> object:
        return self.base.read(text)

    def load(self, value: object) -> object:
        return self.base.load(value)

    def dump(self, value: object) -> Json:
        return self.base.dump(value)


class Verbatim(Wrapper[str, object]):
    """A parameter that can send text which its type cannot read: rules see the text."""

    def compared(self, text: str) -> str:
        return text
