"""One leg of a multileg order, a list or a basket."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..data.portable import Portable, free_key
from ..errors import Faults, ValidationError
from ..record import Record
from ..values.parameter import Json, Known
from ..wire.standard_fields import (
    StandardFields,
    by_name,
    read_order,
)
from ..wire.tables import TAGS
from .standard_fields import leg_fields, not_a_mapping


@dataclass(kw_only=True, slots=True, eq=False, repr=False)
class Leg(Portable):
    """The base class of each strategy's legs."""

    order: StandardFields = field(default_factory=dict[str, object])
    """The leg's standard fields, such as Symbol, Side and OrderQty. They are sent."""

    def _standard(self, faults: Faults) -> Known:
        """The standard fields, each under the tag that a single order gives it."""
        return leg_fields(self.order, faults)

    def _state(self) -> dict[str, object]:
        return Record._state(self) | {"order": self._standard([])}

    @classmethod
    def _load(cls, data: Mapping[str, object], faults: Faults) -> dict[str, object]:
        rest = dict(data)
        order = rest.pop(cls._order_key(), {})
        values = super(Leg, cls)._load(rest, faults)
        if isinstance(order, Mapping):
            read_order(order, TAGS, faults)
            return values | {"order": dict(order)}
        faults.append(not_a_mapping(order))
        return values

    def to_dict(self, *, tagged: bool = False) -> dict[str, Json]:
        faults: Faults = []
        order: Json = dict(by_name(self._standard(faults)))
        if faults:
            raise ValidationError(faults)
        data = Portable.to_dict(self)
        data[self._order_key()] = order
        return data

    @classmethod
    def _order_key(cls) -> str:
        return free_key("order", cls._BY_KEY)

    @classmethod
    def _tag(cls) -> dict[str, str]:
        return {}

    def _faults_alone(self) -> Faults:
        faults: Faults = []
        self._standard(faults)
        for parameter in self._VARIABLES:
            parameter.text_of(getattr(self, parameter.attribute), None, faults)
        return faults
