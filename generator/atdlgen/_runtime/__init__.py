"""What the generated modules of this package share. It is private to them."""

from .choices import Choice, Choices
from .clock import time_of_day
from .constants import Constant, Final
from .delivery import Legs
from .dispatch import read_any
from .errors import Faults, ValidationError, Violation
from .fields import Fields
from .leg import CheckedLegs, Leg
from .messages import Message
from .multileg import MultilegStrategy
from .numbers import Boolean, Integer, Number
from .order import Known, Order, OrderField
from .parameter import Wire
from .route import Provider
from .rules import broken, compare
from .scope import Listing, Region, Scope
from .strategy import Strategy
from .texts import Text, Texts
from .times import Date, TimeOfDay, Timestamp
from .version import require
from .wrappers import Verbatim

__all__ = [
    "Boolean",
    "CheckedLegs",
    "Choice",
    "Choices",
    "Constant",
    "Date",
    "Faults",
    "Fields",
    "Final",
    "Integer",
    "Known",
    "Leg",
    "Legs",
    "Listing",
    "Message",
    "MultilegStrategy",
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
