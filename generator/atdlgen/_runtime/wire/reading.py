"""Reading parameter values back from the fields of a message."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from itertools import islice, product
from typing import TypeAlias

from ..errors import Faults, Violation, suggest
from ..values.constants import Constant
from ..values.formats import is_null
from ..values.numbers import Boolean
from ..values.parameter import GROUP_COUNT, GROUP_NAME, GROUP_VALUE, Parameter, show
from .parsing import Pairs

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
        self._by_tag: dict[int, list[Parameter[object]]] = {}
        for parameter in parameters:
            if parameter.tag is not None:
                self._by_tag.setdefault(parameter.tag, []).append(parameter)

    def read(
        self,
        pairs: Pairs,
        faults: Faults,
        count_violations: Callable[[Values], int] = lambda values: 0,
    ) -> Values:
        """The values in a message. Other tags are ignored.

        Of parameters that share a tag, the one is taken that the value fits and that
        makes the order most valid. A tie is settled by the order of the fields, with
        a warning; the wire text is the same either way.
        """
        before = len(faults)
        certain: _Reading = {}
        shared: list[list[_Reading]] = []
        texts = self._texts(pairs, faults)
        for tag, text in texts.items():
            senders = self._by_tag[tag]
            if len(senders) == 1:
                _read(senders[0], text, certain, faults)
            elif options := _options(senders, text, faults):
                shared.append(options)
        for parameter, text in self._group(pairs, faults):
            _read(parameter, text, certain, faults)
        if len(faults) > before:
            return {}
        if shared:
            certain = self._choose(certain, shared, list(texts), count_violations)
        return self._complete(certain, faults)

    def _texts(self, pairs: Pairs, faults: Faults) -> dict[int, str]:
        texts: dict[int, str] = {}
        for tag, text in pairs:
            if tag in self._by_tag and texts.setdefault(tag, text) != text:
                problem = f"is given twice, as {texts[tag]} and {text}"
                faults.append(self._by_tag[tag][0].fault("conflict", problem))
        return texts

    def _group(
        self, pairs: Pairs, faults: Faults
    ) -> Iterator[tuple[Parameter[object], str]]:
        fields = [pair for pair in pairs if GROUP_COUNT <= pair[0] <= GROUP_VALUE]
        if all(tag == GROUP_NAME for tag, _ in fields):
            return  # Some providers name 958 as their version tag.
        entries: list[tuple[str, list[str]]] = []
        counts = [text for tag, text in fields if tag == GROUP_COUNT]
        for tag, text in fields:
            if tag == GROUP_NAME:
                entries.append((text, []))
            elif tag == GROUP_VALUE and entries:
                entries[-1][1].append(text)
            elif tag == GROUP_VALUE:
                faults.append(Violation("format", f"960={text} has no name in 958"))
        check_count(GROUP_COUNT, counts, len(entries), faults)
        for name, texts in entries:
            if name not in self._by_name:
                hint = suggest(name, self._by_name)
                message = f"the 957 group names an unknown parameter {show(name)}{hint}"
                faults.append(Violation("unknown", message))
            elif len(texts) != 1:
                problem = f"has {len(texts)} values in its entry of the 957 group"
                faults.append(self._by_name[name].fault("format", problem))
            else:
                yield self._by_name[name], texts[0]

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
            warnings.warn(message, stacklevel=5)
        return certain | best

    def _complete(self, reading: _Reading, faults: Faults) -> Values:
        values: Values = {}
        for parameter in self._parameters:
            if parameter in reading:
                if not isinstance(parameter, Constant):
                    values[parameter.attribute] = reading[parameter]
            elif not parameter.required:
                continue
            elif (
                isinstance(parameter, Boolean) and parameter.silent_value() is not None
            ):
                values[parameter.attribute] = parameter.silent_value()
            elif not isinstance(parameter, Constant) or parameter.text_of(None):
                faults.append(parameter.missing())
        return values


def check_count(tag: int, counts: list[str], entries: int, faults: Faults) -> None:
    """Report a group whose count is missing, repeated or wrong."""
    if [count.lstrip("0") or "0" for count in counts] != [str(entries)]:
        stated = " and ".join(counts) or "missing"
        message = f"the count in tag {tag} is {stated}, but the group has {entries}"
        faults.append(Violation("format", message))


def _read(
    parameter: Parameter[object], text: str, reading: _Reading, faults: Faults
) -> None:
    if isinstance(parameter, Constant):
        reading[parameter] = None
        if not parameter.matches(text):
            problem = f"must be {parameter.expected()}, not {show(text)}"
            faults.append(parameter.fault("conflict", problem))
        return
    try:
        if is_null(text):
            raise ValueError(text)
        value = parameter.read(text)
    except ValueError:
        faults.append(parameter.unreadable(text))
        return
    if reading.setdefault(parameter, value) != value:
        faults.append(parameter.fault("conflict", "is given two values"))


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
