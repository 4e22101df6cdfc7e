"""Reading an order back: from a message, or as the original of a cancel/replace."""

from dataclasses import replace
from datetime import datetime
from typing import Any, ClassVar, Self, cast

from .errors import Faults, ValidationError, Violation
from .fields import Fields
from .sendable import Sendable
from .values.parameter import Parameter, show
from .wire.parsing import Message, Pairs, pairs_of
from .wire.reading import Reader, Values, merged, wrong_head
from .wire.replacing import Earlier, texts_of
from .wire.sending import Transport
from .wire.standard_fields import Order


class Readable(Sendable):
    """The part of a strategy that reads what was sent, and judges it."""

    __slots__ = ()

    _READER: ClassVar[Reader]

    @classmethod
    def _declare(cls, *parameters: Parameter[object]) -> None:
        super()._declare(*parameters)
        cls._READER = Reader(parameters)

    @classmethod
    def from_fix(cls, message: Message, encoding: str | None = None) -> Self:
        """Read an order back. Tags that are not the strategy's are ignored.

        Raises ValidationError where it cannot be read. To apply bounds and rules too,
        call `validate(message)` on the result. With no `encoding`, bytes are taken as
        UTF-8, else as ISO 8859-1.
        """
        faults: Faults = []
        return cls._from_pairs(
            pairs_of(message, cls._WATCHED, encoding, faults), faults
        )

    @classmethod
    def _from_pairs(cls, pairs: Pairs, faults: Faults) -> Self:
        """Where this raises, it gives every fault, and not only those of reading."""
        if wrong := cls._wrong_head(pairs):
            raise ValidationError(faults or wrong)
        algo = cls._read(pairs, faults)
        if faults:
            found = algo._violations(pairs, None, None, None, faults)
            # Reading takes tags and the 957 group alike.
            raise ValidationError(f for f in found if f.code != "transport")
        return algo

    @classmethod
    def _read(cls, pairs: Pairs, faults: Faults) -> Self:
        """What can be read of a message. The rest is None, and has its fault."""

        def count_violations(values: Values) -> int:
            return len(cls._of(values)._violations(pairs, None, None, None))

        return cls._of(cls._READER.read(pairs, faults, count_violations))

    @classmethod
    def _wrong_head(cls, pairs: Pairs) -> Faults:
        """Why a message is for another strategy, or another version of this one."""
        return wrong_head(cls.NAME, cls._SENDER.head, pairs)

    def _violations(
        self,
        order: Order | None,
        transport: Transport | None,
        now: datetime | None,
        original: "Readable | Message | None",
        unread: Faults | None = None,
    ) -> Faults:
        """As `validate`, for a replace too. `unread` is what `_read` found."""
        faults = list(unread or ())
        if any(not f.parameters and f.code == "format" for f in faults):
            return faults  # The message is damaged, so its values are in doubt.
        known = len(faults)
        earlier = None if original is None else self._earlier(original, faults, now)
        self._judge(faults, order, transport, now, earlier)
        return merged(faults[:known], faults[known:])

    def _earlier(
        self, original: "Readable | Message", faults: Faults, now: datetime | None
    ) -> Earlier:
        """What the provider holds of the order that is replaced."""
        if type(original) is Fields and original._sender is not None:
            home = original._sender.home
            if home is not None and original._sender.provider is self._PROVIDER:
                cls: Any = home[0]
                if cls.PARAMETERS is not self.PARAMETERS:
                    self._check_change(cls, faults)
                wire, legs = original._held or (original._wire, ())
                return cls, wire, legs
        algo = self._original(original)
        self._check_change(type(algo), faults)
        return algo._held(now)

    def _held(self, now: datetime | None) -> Earlier:
        return type(self), texts_of(self, now), ()

    def _check_change(self, cls: "type[Readable]", faults: Faults) -> None:
        provider = self._PROVIDER
        if cls._PROVIDER is not provider:
            message = f"the original, {cls.NAME}, is from another provider's file"
            faults.append(Violation("immutable", message))
        elif cls.NAME != self.NAME and not provider.can_change_strategy:
            message = f"a replace cannot change {cls.NAME} to {self.NAME}"
            faults.append(Violation("immutable", message))

    @classmethod
    def _original(cls, sent: "Readable | Message") -> "Readable":
        """The order that is replaced, as an instance. Raises ValidationError."""
        if isinstance(sent, Readable):
            return sent
        try:
            pairs = pairs_of(sent)
        except TypeError:
            wanted = "what was sent, or a strategy of this package"
            raise TypeError(
                f"the original must be {wanted}, not {show(sent)}"
            ) from None
        fields = dict(reversed(pairs))
        named = fields.get(cls._PROVIDER.strategy_tag)
        others = cast("list[type[Readable]]", cls._PROVIDER.strategies)
        classes = [c for c in dict.fromkeys((cls, *others)) if c.WIRE_VALUE == named]
        readings: list[tuple[tuple[int, bool], Readable, Faults]] = []
        for each in classes or [cls]:
            faults = each._wrong_head(pairs)
            algo = each._read(pairs, faults)
            ignored = len(fields.keys() - each._tags())
            unreadable = any(fault.code != "required" for fault in faults)
            readings.append(((ignored, unreadable), algo, faults))
        # Of those that share a wire value, the one that fits best; in a tie, this one.
        _, best, faults = min(readings, key=lambda reading: reading[0])
        return best._as_original(faults)

    def _as_original(self, faults: Faults) -> Self:
        # What was sent may itself be a replace, which leaves out what reverts.
        unread = [fault for fault in faults if fault.code != "required"]
        if unread:
            raise ValidationError(
                replace(f, message=f"in the original, {f.message}") for f in unread
            )
        return self
