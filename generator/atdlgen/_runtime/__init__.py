"""What the generated modules of this package share. It is private to them."""

from importlib import import_module
from typing import TYPE_CHECKING

from .choosing import read_any
from .data.portable import Data, load_any
from .errors import Faults, ValidationError, Violation
from .fields import Fields
from .scopes.scope import Listing, Region, Scope
from .strategy import Strategy
from .values.choices import Choice, Choices
from .values.clock import time_of_day, zone
from .values.constants import Constant, Final
from .values.derived import Verbatim
from .values.numbers import Boolean, Integer, Number
from .values.parameter import Known, Wire
from .values.rules import broken, compare
from .values.texts import Text, Texts
from .values.times import Date, TimeOfDay, Timestamp
from .version import require
from .wire.parsing import Message
from .wire.provider import Provider
from .wire.standard_fields import Order, OrderField, check_order

# with legs
if TYPE_CHECKING:
    from .legs.checking import CheckedLegs
    from .legs.leg import Leg
    from .legs.multileg import MultilegStrategy
    from .legs.terms import Legs

# end with
__all__ = [
    "Boolean",
    "Choice",
    "Choices",
    "Constant",
    "Data",
    "Date",
    "Faults",
    "Fields",
    "Final",
    "Integer",
    "Known",
    "Listing",
    "Message",
    "Number",
    "Order",
    "OrderField",
    "Provider",
    "Region",
    "Scope",
    "Strategy",
    "Text",
    "Texts",
    "TimeOfDay",
    "Timestamp",
    "ValidationError",
    "Verbatim",
    "Violation",
    "Wire",
    "broken",
    "check_order",
    "compare",
    "load_any",
    "read_any",
    "require",
    "time_of_day",
    "zone",
]
# with legs
__all__ += ["CheckedLegs", "Leg", "Legs", "MultilegStrategy"]
# end with

_FOR_LEGS = {
    "CheckedLegs": "checking",
    "Leg": "leg",
    "Legs": "terms",
    "MultilegStrategy": "multileg",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Legs are imported by the first module that has any."""
        if name not in _FOR_LEGS:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f".legs.{_FOR_LEGS[name]}", __name__), name)
