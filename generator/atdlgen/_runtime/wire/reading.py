"""Reading parameter values back from the fields of a message."""

import sys
import warnings
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import islice, product
from typing import TypeAlias

from ..errors import Code, Faults, Violation, suggest
from ..values.constants import Constant
from ..values.formats import is_null
from ..values.numbers import Boolean
from ..values.parameter import Known, Parameter, by_tag, show
from .groups import GROUP_TAGS, named_values
from .parsing import Pairs, no_strategy_tag

Values: TypeAlias = dict[str, object]
"""Python values by attribute."""

_Reading: TypeAlias = dict[Parameter[object], object]

_MOST_READINGS = 256
"""How many ways to share tags among parameters are tried before one is taken."""


class Reader:
    """Reads one list of parameters from their tags and from the 957 group."""

    def __init__(self, parameters: Sequence[Parameter[object]]) -> None:
        self._parameters = parameters
        self._by_name = {parameter.name: parameter for parameter in parameters}
        self._required = [parameter for parameter in parameters if parameter.required]
        self._by_tag = by_tag(parameters)

    def read(
        self,
        pairs: Pairs,
        faults: Faults,
        count_violations: Callable[[Values], int] = lambda values: 0,
    ) -> Values:
        """The values in a message that can be read. Other tags are ignored.

        Of parameters that share a tag, the one is taken that the value fits and that
        makes the order most valid. A tie is settled by the order of the fields, with
        a warning; the wire text is the same either way.
        """
        certain: _Reading = {}
        shared: list[list[_Reading]] = []
        texts: dict[int, str] = {}
        group: Pairs = []
        for tag, text in pairs:
            senders = self._by_tag.get(tag)
            if senders is None:
                if tag in GROUP_TAGS:
                    group.append((tag, text))
            elif tag in texts:
                if texts[tag] != text:
                    problem = f"is given twice, as {texts[tag]} and {text}"
                    faults.append(_unusable(senders[0].fault("conflict", problem)))
            elif len(senders) == 1:
                texts[tag] = text
                _read(senders[0], text, certain, faults)
            else:
                texts[tag] = text
                if options := _options(senders, text, faults):
                    shared.append(options)
        if group and not self._read_group(group, certain, faults):
            return {}
        if shared:
            certain = self._choose(certain, shared, list(texts), count_violations)
        return self._complete(certain, faults)

    def _read_group(self, group: Pairs, reading: _Reading, faults: Faults) -> bool:
        """Add the values in a 957 group. False if it is too damaged to tell them."""
        before = len(faults)
        entries = named_values(group, faults)
        whole = len(faults) == before
        for name, text in entries:
            if name in self._by_name:
                _read(self._by_name[name], text, reading, faults)
            else:
                hint = suggest(name, self._by_name)
                message = f"the 957 group names an unknown parameter {show(name)}{hint}"
                faults.append(Violation("unknown", message))
        return whole

    def _choose(
        self,
        certain: _Reading,
        shared: list[list[_Reading]],
        tags: list[int],
        count_violations: Callable[[Values], int],
    ) -> _Reading:
        ranked = []
        for options in islice(product(*shared), _MOST_READINGS):
            picked = {p: value for option in options for p, value in option.items()}
            reading = certain | picked
            faults: Faults = []
            values = self._complete(reading, faults)
            merit = len(faults) + count_violations(values), len(picked)
            sent = dict.fromkeys(p.tag for p in self._parameters if p in reading)
            ranked.append((merit, list(sent) != tags, picked))
        ranked.sort(key=lambda entry: entry[:2])
        merit, _, best = ranked[0]
        rivals = {p for m, _, other in ranked if m == merit for p in other} - set(best)
        if rivals:
            tied = {parameter.tag for parameter in rivals}
            taken = ", ".join(p.attribute for p in best if p.tag in tied)
            others = ", ".join(sorted(p.attribute for p in rivals))
            message = f"ambiguous shared tag: read as {taken}, but {others} fits too"
            warnings.warn(message, stacklevel=_depth())
        return certain | best

    def _complete(self, reading: _Reading, faults: Faults) -> Values:
        values: Values = {}
        for parameter, value in reading.items():
            if type(parameter) is not Constant:
                values[parameter.attribute] = value
        for parameter in self._required:
            if parameter in reading:
                continue
            if any(fault._unusable == parameter.attribute for fault in faults):
                continue
            if isinstance(parameter, Boolean) and parameter.silent_value() is not None:
                values[parameter.attribute] = parameter.silent_value()
            elif not isinstance(parameter, Constant) or parameter.text_of(None):
                faults.append(parameter.missing())
        return values


def wrong_head(name: str, head: Known, pairs: Pairs) -> Faults:
    """What contradicts a strategy's `head`, whose first tag is the strategy tag."""
    strategy_tag = next(iter(head))
    faults: Faults = []
    named = False
    for tag, text in pairs:
        if tag in head:
            named = named or tag == strategy_tag
            if text != head[tag]:
                code: Code = "unknown" if tag == strategy_tag else "conflict"
                message = (
                    f"{name} has {tag}={head[tag]}, but the message has {tag}={text}"
                )
                faults.append(Violation(code, message))
    return faults if named else [*faults, no_strategy_tag([strategy_tag], pairs)]


def merged(unread: Faults, judged: Faults) -> Faults:
    """The faults of reading, and those of what could be read."""
    return unread + [fault for fault in judged if _is_news(fault, unread)]


def _is_news(fault: Violation, unread: Faults) -> bool:
    """Whether a violation says more than that a value could not be read."""
    if not fault.parameters:
        # The reader has its own words for a name that the 957 group should not have.
        stranger = fault.code == "conflict" and any(f.code == "unknown" for f in unread)
        return fault not in unread and not stranger
    return fault.code == "rule" or not any(
        earlier.leg in (fault.leg, None)
        and set(earlier.parameters) & set(fault.parameters)
        for earlier in unread
    )


def _depth() -> int:
    """How far up the stack the runtime's caller is, for a warning."""
    runtime, frame, depth = __name__.rsplit(".", 2)[0], sys._getframe(1), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(runtime):
        frame, depth = frame.f_back, depth + 1
    return depth


def _unusable(fault: Violation) -> Violation:
    """The same fault, marked so that no rule judges its parameter."""
    return replace(fault, _unusable=fault.parameters[0])


def _read(
    parameter: Parameter[object], text: str, reading: _Reading, faults: Faults
) -> None:
    if type(parameter) is Constant:
        reading[parameter] = None
        if not parameter.matches(text):
            problem = f"must be {parameter.expected()}, not {show(text)}"
            faults.append(_unusable(parameter.fault("conflict", problem)))
        return
    try:
        if not text or (text[0] in " {" and is_null(text)):
            raise ValueError(text)
        value = parameter.read(text)
    except ValueError:
        faults.append(_unusable(parameter.unreadable(text)))
        return
    if parameter not in reading:
        reading[parameter] = value
    elif reading[parameter] != value:
        faults.append(_unusable(parameter.fault("conflict", "is given two values")))


def _options(
    senders: list[Parameter[object]], text: str, faults: Faults
) -> list[_Reading]:
    """The ways in which parameters that share a tag could have sent this text."""
    readable: _Reading = {}
    refusals: Faults = []
    for parameter in senders:
        _read(parameter, text, readable, refusals)
    constants = [p for p in senders if isinstance(p, Constant)]
    if not readable or any(not constant.matches(text) for constant in constants):
        faults += refusals
        return []
    exact = {
        parameter: value
        for parameter, value in readable.items()
        if parameter.required or parameter.text_of(value) == text
    }
    readable = exact or readable
    needed = {p: v for p, v in readable.items() if p.required or p in constants}
    options = [needed | {p: value} for p, value in readable.items() if p not in needed]
    return [*([needed] if needed else []), *options, readable]
