"""Parameters that send what a house limit forbids, under a name that it does not cover.

A provider's update brings these: it renames a parameter or a member in one strategy,
while "*" still matches in another; it takes away something that a rule under "*" needs;
or it puts a second parameter on a tag.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from .._amend import BOUNDS, Limit, StrategyLog
from .._diagnostics import quote
from .._model.document import Parameter, Strategy

_MOST_NAMED = 3


@dataclass
class _Reach:
    """Where one limit holds."""

    limit: Limit
    name: str
    tags: dict[str, int | None] = field(default_factory=dict)
    """The parameter's tag, in each strategy that has the limit."""


def check_bypasses(
    strategies: Sequence[Strategy], logs: Mapping[str, StrategyLog]
) -> None:
    """`strategies` are those of one module, and `logs` are by their names."""
    for reach in _reaches(logs):
        found = [
            (strategy.name, parameter.name)
            for strategy in strategies
            for parameter in _stand_ins(reach, strategy)
            if not _is_covered(reach, parameter, logs.get(strategy.name))
        ]
        if found:
            _report(reach, found)


def _reaches(logs: Mapping[str, StrategyLog]) -> Iterator[_Reach]:
    reaches: dict[object, _Reach] = {}
    for strategy, log in logs.items():
        for name, limits in log.limits.items():
            for limit in (each for each in limits if each.kind != "mention"):
                key = limit.change, name, limit.detail
                reaches.setdefault(key, _Reach(limit, name)).tags[strategy] = limit.tag
    yield from reaches.values()


def _stand_ins(reach: _Reach, strategy: Strategy) -> Iterator[Parameter]:
    """The parameters of a strategy that the provider may take for the limited one."""
    limit, is_held = reach.limit, strategy.name in reach.tags
    if not (is_held or limit.change.everywhere):
        return
    own = strategy.by_name.get(reach.name)
    if own is not None and not is_held and limit.kind == "rule":
        yield own  # The rule reads it, but was not added here.
        return
    if own is None and not is_held:
        tags = set(reach.tags.values())
    elif own is not None and (limit.kind != "attribute" or limit.detail in BOUNDS):
        tags = {own.tag}
    else:
        return  # Of two on one tag, the other is the one to keep, or has to agree.
    for parameter in strategy.parameters:
        is_alike = own is None and _letters(parameter.name) == _letters(reach.name)
        if parameter is own:
            is_other = limit.kind == "member"
        else:
            is_other = is_alike or (parameter.tag is not None and parameter.tag in tags)
        if is_other and _can_send(parameter, limit):
            yield parameter


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name)).casefold()


def _can_send(parameter: Parameter, limit: Limit) -> bool:
    if limit.kind != "member":
        return parameter.constant is None
    return parameter.bounded or limit.detail in parameter.fixed_texts


def _is_covered(reach: _Reach, parameter: Parameter, log: StrategyLog | None) -> bool:
    """Whether an amendment gives a parameter the like limit, or mentions it."""
    wanted = reach.limit.kind, reach.limit.detail
    return log is not None and (
        log.mentions(parameter.name)
        or (
            reach.limit.kind != "member"
            and any((e.kind, e.detail) == wanted for e in log.limits[parameter.name])
        )
    )


def _report(reach: _Reach, found: Sequence[tuple[str, str]]) -> None:
    limit = reach.limit
    listed = ", ".join(quote(".".join(each)) for each in found[:_MOST_NAMED])
    if len(found) > _MOST_NAMED:
        listed += f" and {len(found) - _MOST_NAMED} more"
    if limit.kind == "member":
        problem = f"the value {quote(limit.detail)} can still be sent by {listed}"
    elif found[0][1] == reach.name:
        problem = (
            f"this rule misses {listed}, as that strategy lacks"
            " something else that it reads or replaces"
        )
    else:
        problem = (
            f"this limit on {quote(reach.name)} misses {listed},"
            " with the same tag or nearly the same name"
        )
    message = (
        f"{problem}; amend that alike, or leave it free with"
        f" <Parameter name={quote(found[0][1])}/>"
    )
    limit.change.reporter.report("bypassed-limit", limit.change.line, message)
