"""What is worth knowing of an order beside its violations."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice

from .._diagnostics import quote
from .._model.standard import fields_by_tag
from .._runtime.errors import Faults
from .._runtime.scopes.scope import Context
from .._runtime.values.parameter import FIRST_CUSTOM_TAG, Parameter
from .._runtime.wire.standard_fields import name_of
from .._runtime.wire.tables import TAGS
from .algos import Algo
from .findings import Note

_SECURITY_TYPE = TAGS["SecurityType"]
_MARKETS = TAGS["SecurityExchange"], TAGS["ExDestination"]
_MIC = re.compile("[A-Z0-9]{4}")
_MOST_TAGS = 20
"""That are named for one order."""
_LONGEST_CODE = 40


class Noter:
    """Makes the notes on the orders of one strategy."""

    def __init__(self, algo: Algo, algos: Sequence[Algo]) -> None:
        self._algo = algo
        self._siblings = [other for other in algos if other.provider == algo.provider]
        self._expected = algo.tags | fields_by_tag().keys()
        self._filtered = [
            (algo.by_name[p.name], p.filter) for p in algo.model.parameters if p.filter
        ]
        self._scoped = bool(algo.model.scopes or self._filtered)
        self._skipped = [unjudged(*rule) for rule in algo.model.skipped_rules]
        self._alike = lru_cache(1000)(self._alike_to)
        self._refusal = lru_cache(1000)(self._refusal_of)

    def notes(
        self, fields: Mapping[int, str], values: Mapping[str, object]
    ) -> list[Note]:
        notes: list[Note] = []
        if not self._expected.issuperset(fields):
            notes += islice(self._on_tags(fields), _MOST_TAGS)
        if self._scoped:
            for tag in (_SECURITY_TYPE, *_MARKETS):
                if tag in fields:
                    for name, note in self._refusal(tag, fields[tag][:_LONGEST_CODE]):
                        if name is None or name in values:
                            notes.append(note)
        return notes + self._skipped

    def _on_tags(self, fields: Mapping[int, str]) -> Iterator[Note]:
        for tag, text in fields.items():
            if tag in self._expected:
                continue
            owner, alike = self._alike(tag)
            absent = (p for p in alike if p.tag not in fields)
            meant = min(absent, key=lambda p: _distance(p, tag, text), default=None)
            if tag >= FIRST_CUSTOM_TAG or owner or meant:  # Else it is a newer FIX's.
                hint = f"; did you mean {meant.tag} ({meant.name})?" if meant else ""
                yield Note(f"{self._algo.name} has no tag {tag}{owner}{hint}")

    def _alike_to(self, tag: int) -> tuple[str, list[Parameter[object]]]:
        """Which other strategy has a tag, and our parameters that it may be a slip for."""
        other = next((each for each in self._siblings if tag in each.by_tag), None)
        name = other.by_tag[tag][0].name if other else None
        owner = f", which is {name} in {other.name}" if other else ""
        return owner, [
            parameter
            for parameter in self._algo.parameters
            if parameter.tag is not None
            and (parameter.name == name or _is_slip(str(tag), str(parameter.tag)))
        ]

    def _refusal_of(self, tag: int, code: str) -> list[tuple[str | None, Note]]:
        """What is not offered for a field's value: the strategy (None), or parameters."""
        algo = self._algo
        if tag == _SECURITY_TYPE:
            what, context = "for security type", Context(security_type=code)
        elif _MIC.fullmatch(code) or any(
            code in scope.markets.never for scope in algo.model.scopes
        ):
            what, context = "on market", Context(market=code)
        else:
            return []  # These fields also hold codes that say nothing of a MIC.
        problem = f"is not offered {what} {quote(code)}, which is in {name_of(tag)}"
        if not all(scope.admits(context) for scope in algo.model.scopes):
            return [(None, Note(f"{algo.name} {problem}"))]
        return [
            (parameter.name, Note(f"{parameter.attribute} {problem}"))
            for parameter, condition in self._filtered
            if not condition.scope.admits(context)
        ]


def _is_slip(typed: str, meant: str) -> bool:
    """Whether one digit is wrong, missing or extra, or two neighbours are swapped."""
    start = next(
        (i for i, (a, b) in enumerate(zip(typed, meant, strict=False)) if a != b), None
    )
    if start is None:
        return abs(len(typed) - len(meant)) == 1
    a, b = typed[start:], meant[start:]
    return a[1:] in (b[1:], b) or a == b[1:] or a == b[1::-1] + b[2:]


def _distance(
    parameter: Parameter[object], tag: int, text: str
) -> tuple[bool, bool, bool, int]:
    """Of near misses, the likeliest takes the value, has the same digits, and is nearest."""
    faults: Faults = []
    try:
        parameter.text_of(parameter.read(text), None, faults)
        fits = not faults
    except ValueError:
        fits = False
    assert parameter.tag is not None
    shuffled = sorted(str(parameter.tag)) == sorted(str(tag))
    return not fits, not parameter.required, not shuffled, abs(parameter.tag - tag)


def unjudged(message: str, reason: str) -> Note:
    rule = f'the rule "{message}"' if message else "a rule"
    return Note(f"{rule} could not be judged: {reason}")
