"""A strategy's `legs` field, and its form as plain data."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from ..data.portable import Nested, free_key
from ..errors import Faults, ValidationError, Violation, in_leg
from ..strategy import Strategy
from ..values.parameter import Json, show
from .leg import Leg
from .terms import Legs


class LegHolder(Strategy):
    """A strategy with a nested `Leg` class and a `legs` field."""

    __slots__ = ()

    LEGS: ClassVar[Legs]
    """The number of legs, and the messages that the provider takes them in."""

    _LEG: ClassVar[type[Leg]]

    def _own_legs(self, faults: Faults) -> Sequence[Leg]:
        legs: object = getattr(self, "legs", None)
        if isinstance(legs, (list, tuple)):
            for leg in legs:
                if not isinstance(leg, self._LEG):
                    break
            else:
                return legs
        message = f"legs must be a list of {self._LEG.__qualname__}, not {show(legs)}"
        faults.append(Violation("type", message, ("legs",), None, "legs"))
        return ()

    @classmethod
    def _nested(cls) -> Nested:
        key, terms = free_key("legs", cls._BY_KEY), cls.LEGS
        return Nested(key, cls._LEG, terms.minimum, terms.maximum)

    @classmethod
    def _load(cls, data: Mapping[str, object], faults: Faults) -> dict[str, object]:
        rest = dict(data)
        given = rest.pop(cls._nested().key, [])
        values = super()._load(rest, faults)
        if not isinstance(given, list | tuple) or not all(
            isinstance(leg, Mapping | cls._LEG) for leg in given
        ):
            message = f"legs must be a list of mappings, not {show(given)}"
            faults.append(Violation("type", message, ("legs",)))
            return values | {"legs": []}
        legs = []
        for number, leg in enumerate(given, 1):
            own: Faults = []
            if isinstance(leg, Mapping):
                leg = cls._LEG._of(cls._LEG._load(leg, own))
            legs.append(leg)
            faults += in_leg(number, own)
        if not legs and cls.LEGS.minimum:
            faults.append(Violation("required", "legs is required", ("legs",)))
        return values | {"legs": legs}

    def to_dict(self, *, tagged: bool = False) -> dict[str, Json]:
        faults: Faults = []
        legs: list[Json] = [leg.to_dict() for leg in self._own_legs(faults)]
        if faults:
            raise ValidationError(faults)
        data = super().to_dict(tagged=tagged)
        data[self._nested().key] = legs
        return data
