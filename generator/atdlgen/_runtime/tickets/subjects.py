"""What a ticket needs of strategies and legs, whose modules import it."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, ClassVar, Protocol, Self

from ..errors import Faults
from ..values.parameter import Known, Parameter
from ..wire.provider import Provider
from ..wire.standard_fields import Order, StandardFields


class Holder(Protocol):
    """A strategy or a leg."""

    PARAMETERS: ClassVar[tuple[Parameter[object], ...]]
    _VARIABLES: ClassVar[tuple[Parameter[object], ...]]

    @classmethod
    def _of(cls, values: Mapping[str, object]) -> Self: ...


class Algo(Holder, Protocol):
    """A strategy."""

    @classmethod
    def _known(cls, order: Order, faults: Faults) -> Known: ...

    @classmethod
    def _original(cls, sent: Any) -> "Algo": ...

    def _violations(
        self, order: Known | None, transport: None, now: datetime, original: Any
    ) -> Faults: ...


class AlgoLeg(Holder, Protocol):
    """A leg."""

    order: StandardFields

    def _standard(self, faults: Faults) -> Known: ...


class _Terms(Protocol):
    minimum: int


class Declared(Protocol):
    """What a strategy's class assigns. mypy and pyright differ on which are ClassVars."""

    NAME: str
    WIRE_VALUE: str
    LEGS: _Terms
    _PROVIDER: Provider
