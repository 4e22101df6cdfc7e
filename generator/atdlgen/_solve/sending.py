"""What a parameter sends for what it is given."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, time

from .._model.document import Parameter
from .._runtime.values.clock import in_utc, on_market_date
from .._runtime.values.fixtypes import (
    BOOLEAN,
    INTEGER,
    NUMBER,
    TEXT,
    TEXTS,
    TIMESTAMP,
)
from .._runtime.values.formats import has_control, is_null, to_text, words
from .inputs import Input, OneOf, Quantity, SomeOf, Text, places_of
from .orders import Orders
from .terms import (
    FALSE,
    TRUE,
    Term,
    any_of,
    both,
    choose,
    negated,
    total,
)
from .values import Known, Scalar, Shape, Stranger, Value, Words


class Sending:
    """One parameter, in one edition, applied to one input."""

    def __init__(
        self, parameter: Parameter, given: Input | None, orders: Orders
    ) -> None:
        self.parameter, self._orders = parameter, orders
        self._listed: list[tuple[Term, Shape]] = []
        self._free: list[tuple[Term, Shape]] = []
        self._refused: list[Term] = []
        self.given = FALSE if given is None else given.given
        if parameter.constant is not None:
            self._constant(parameter.constant)
        elif given is not None:
            self._take(given)
        self.bounded = free = Value(self._free, orders.oracle)
        """The value as sent, where bounds or lengths apply to it."""
        if parameter.kind is not parameter.type.kind and free.options:
            free = reread(free, unlisted(parameter), parameter, orders)
            self._refused.append(both(self.bounded.is_set, negated(free.is_set)))
        self.value = Value([*self._listed, *free.options], orders.oracle)
        """What rules see."""
        self.takes = negated(any_of(self._refused))
        """That the input is of the parameter's type and form, and can be sent."""

    def _constant(self, constant: str | time) -> None:
        if isinstance(constant, str):
            self._fixed(TRUE, constant)
            return
        for now, when in self._orders.calendar.nows.items():
            moment = on_market_date(constant, self.parameter.zone or UTC, now)
            dated = self.parameter.type.kind is TIMESTAMP
            sent = moment.astimezone(UTC) if dated else in_utc(moment.timetz(), now)
            self._listed.append((when, Known(sent, to_text(sent))))

    def _fixed(self, when: Term, text: str) -> None:
        if has_control(text):
            self._refused.append(when)
        elif not is_null(text):
            self._listed.append((when, Known(seen(self.parameter, text), text)))

    def _take(self, given: Input) -> None:
        p, kind = self.parameter, self.parameter.type.kind
        match given:
            case OneOf():
                self._one_of(given)
            case SomeOf() if kind is TEXTS and given.listed is p.enumerated:
                self._some_of(given)
            case Text() if kind is TEXT and p.bounded:
                self._text(given)
            case Quantity() if p.bounded and (
                given.shape.kind is kind
                or (given.shape.kind, kind) == (INTEGER, NUMBER)
            ):
                self._quantity(given)
            case _:  # Another edition's input, of another Python type.
                self._refused.append(given.given)

    def _one_of(self, given: OneOf) -> None:
        p = self.parameter
        wires: dict[object, str] = {}
        if p.type.kind is BOOLEAN:
            wires = {True: p.true_wire, False: p.false_wire}
        elif p.type.kind is not TEXTS:
            wires = {member.id: member.wire for member in p.members}
        for key, when in given.options.items():
            if key in wires:
                self._fixed(when, wires[key])
            else:
                self._refused.append(when)
        if given.free is not None:
            self._take(given.free)

    def _some_of(self, given: SomeOf) -> None:
        p, oracle = self.parameter, self._orders.oracle
        chosen: dict[str, list[Term]] = {}
        if given.listed:
            for member in p.members:
                when = given.options.get(member.id, FALSE)
                chosen.setdefault(member.wire, []).append(when)
            ids = {member.id for member in p.members}
            self._refused += (w for i, w in given.options.items() if i not in ids)
        else:
            chosen = {word: [when] for word, when in given.options.items()}
        sent = {text: any_of(w) for text, w in chosen.items() if not is_null(text)}
        if p.invert:
            sent = {t: both(given.given, negated(when)) for t, when in sent.items()}
        has: dict[str, list[Term]] = {}
        for text, when in sent.items():
            if has_control(text) or not (given.listed or p.type.fits(text)):
                self._refused.append(when)
            for word in words(text):
                has.setdefault(word, []).append(when)
        sizes = (choose(when, str(len(text) + 1), "0") for text, when in sent.items())
        length = oracle.named(f"(- {total(sizes)} 1)", "Int")
        if not given.listed:  # Other words, or repeated ones, give other lengths.
            other = oracle.unknown(("length", given.given), "Int")
            length = choose(self._orders.concrete, length, other)
        shape = Words({word: any_of(whens) for word, whens in has.items()}, length)
        self._free.append((oracle.named(any_of(sent.values())), shape))

    def _text(self, given: Text) -> None:
        fix_type = self.parameter.type
        for text, when in given.options.items():
            self._free.append((when, Known(text, text)))
            if not fix_type.fits(text):
                self._refused.append(when)
        self._free.append((given.strange, given.stranger))
        if fix_type.pattern is not None:
            fits = self._orders.oracle.unknown((given.strange, fix_type), "Bool")
            self._refused.append(both(given.strange, negated(fits)))

    def _quantity(self, given: Quantity) -> None:
        p, shape = self.parameter, given.shape
        if p.type.kind is NUMBER:
            (term,), places = shape.terms, places_of(p)
            if places is not None and (given.places is None or given.places > places):
                size = f"(to_int (+ (* {10**places} (abs {term})) 0.5))"
                signed = choose(f"(< {term} 0)", f"(- {size})", size)
                term = f"(/ {signed} {10**places})"
            shape = Scalar(NUMBER, (f"(* 100 {term})" if p.times_100 else term,))
        self._free.append((given.given, shape))


def unlisted(parameter: Parameter) -> Parameter:
    """A parameter without its members, so that its text is read as its type."""
    return replace(parameter, members=(), as_text=False)


def seen(parameter: Parameter, text: str) -> object:
    """What a parameter's rules see of wire text. Raises ValueError."""
    return text if parameter.kind is TEXT else parameter.compared(text)


def reread(value: Value, sender: Parameter, reader: Parameter, orders: Orders) -> Value:
    """The text that one parameter sends, as another reads it; unset where it cannot."""

    def options(when: Term, shape: Shape) -> Iterator[tuple[Term, Shape]]:
        if isinstance(shape, Known):
            try:
                yield when, replace(shape, value=seen(reader, shape.text))
            except ValueError:
                return
        elif sender.kind is reader.kind or (sender.kind, reader.kind) == (
            INTEGER,
            NUMBER,
        ):
            yield when, shape
        elif isinstance(shape, Scalar) and (sender.kind, reader.kind) == (
            NUMBER,
            INTEGER,
        ):
            yield both(when, f"(is_int (to_real {shape.terms[0]}))"), shape
        else:
            whole = Value([(when, shape)], orders.oracle)
            spelt = {}
            if not isinstance(shape, Stranger):
                spelt = {
                    t: whole.against("==", v)
                    for t, v in _spellings(sender, shape, orders)
                }
            for text, same in spelt.items():
                yield from options(same, Known(None, text))
            other = both(
                when, negated(orders.concrete), negated(any_of(spelt.values()))
            )
            yield other, Stranger(f"{other} as {reader.type.name}")

    return Value(
        (o for option in value.options for o in options(*option)), orders.oracle
    )


def _spellings(
    sender: Parameter, shape: Shape, orders: Orders
) -> Iterator[tuple[str, object]]:
    """The texts of a cluster that a parameter could send just so, with their values."""
    for text in filter(
        sender.type.fits, orders.clusters[sender.tag or sender.name].texts
    ):
        value = sender.compared(text)
        in_order = (
            [w for w in shape.has if w in words(text)]
            if isinstance(shape, Words)
            else value
        )
        if to_text(in_order) == text:
            yield text, value
