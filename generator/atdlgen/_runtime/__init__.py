"""What the generated modules of this package share. It is private to them."""

from .errors import Faults, ValidationError, Violation
from .fields import Fields
from .provider import read_any
from .scopes.scope import Listing, Region, Scope
from .strategy import Strategy
from .values.choices import Choice, Choices
from .values.clock import time_of_day
from .values.constants import Constant, Final
from .values.derived import Verbatim
from .values.numbers import Boolean, Integer, Number
from .values.parameter import Known, Wire
from .values.rules import broken, compare
from .values.texts import Text, Texts
from .values.times import Date, TimeOfDay, Timestamp
from .version import require
from .wire.parsing import Message
from .wire.sending import Provider
from .wire.standard_fields import Order, OrderField

# with legs
# isort: split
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
    "compare",
    "read_any",
    "require",
    "time_of_day",
]
# with legs
__all__ += ["CheckedLegs", "Leg", "Legs", "MultilegStrategy"]
# end with
