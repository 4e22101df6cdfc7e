"""Changes to a file's header and to one strategy."""

from dataclasses import astuple

from .._model.document import Document, Parameter, Strategy
from .._runtime.legs.terms import Legs
from .._runtime.values.formats import is_null
from .._solve.clusters import Edition
from .._solve.keys import Key
from .._solve.reasons import in_words
from .changes import Log
from .meanings import Judge, Verdict
from .parameters import Names, compare_parameters
from .rules import compare_rules
from .scopes import compare_scopes
from .tickets import compare_tickets, looks

_KINDS = {"conflict": "wire", "form": "type", "transport": "transport"}


def compare_headers(old: Document, new: Document, log: Log) -> None:
    log.differs("wire", "the strategy tag", old.strategy_tag, new.strategy_tag)
    versioned = any(strategy.version for strategy in (*old.strategies, *new.strategies))
    log.differs(
        "wire", "the version tag", old.version_tag, new.version_tag, breaks=versioned
    )
    log.differs(
        "wire",
        "the draft tag",
        old.draft_tag,
        new.draft_tag,
        breaks=old.draft_tag is not None,
    )
    log.differs(
        "transport",
        "tag957Support",
        old.supports_group,
        new.supports_group,
        breaks=old.supports_group,
    )
    could = old.can_change_strategy
    log.differs(
        "immutable",
        "changeStrategyOnCxlRpl",
        could,
        new.can_change_strategy,
        breaks=could,
    )
    if old.description != new.description:
        log.cosmetic("the file's description changed")


def compare_strategies(
    editions: tuple[Edition, Edition], names: Names, judge: Judge, log: Log
) -> None:
    documents = [edition.document for edition in editions]
    old, new = (edition.strategy for edition in editions)
    log.differs("python", "the class name", names[0].cls, names[1].cls)
    log.differs("wire", "the wire value", old.wire_value, new.wire_value)
    log.differs("wire", "the message type", old.msg_type, new.msg_type)
    dropped = documents[0].version_tag is not None and new.version is None
    log.differs("version", "the version", old.version, new.version, breaks=dropped)
    grouped = [d.uses_group(s) for d, s in editions]
    log.differs(
        "transport",
        "the transport",
        *("the 957 group" if g else "tags" for g in grouped),
    )
    compare_scopes(old.scopes, new.scopes, "the strategy", log)
    for what, was, now in zip(
        ("legParameters", "tag66Support"),
        astuple(old.vendor),
        astuple(new.vendor),
        strict=True,
    ):
        log.differs("applicability", what, was, now, breaks=now is not None)
    _compare_legs(old.legs, new.legs, judge, log)
    for before in old.parameters:
        if (after := new.by_name.get(before.name)) is None:
            example = judge.requirement(Key("form", before.name)).example
            log.at(before.name).breaking("removed", _removal(before, old, new), example)
        else:
            compare_parameters(
                before,
                after,
                names,
                documents[0].supports_group or before.tag is None,
                judge,
                log.at(before.name),
            )
    for parameter in new.parameters:
        if parameter.name not in old.by_name:
            _addition(parameter, judge, log.at(parameter.name))
    reworded = False
    if _demands(editions[0]) != _demands(editions[1]):
        reworded = compare_rules(old.rules, new.rules, judge, log)
        _compare_the_rest(new, judge, log)
    compare_tickets(old, new, log)
    shared = old.by_name.keys() & new.by_name.keys()
    cosmetic = {
        "descriptions": (old.label, old.description, old.provider)
        != (new.label, new.description, new.provider)
        or any(_reworded(old.by_name[name], new.by_name[name]) for name in shared),
        "rule messages": reworded,
        "the layout": looks(old) != looks(new),
    }
    if changed := [what for what, differs in cosmetic.items() if differs]:
        log.cosmetic(f"changes to {' and '.join(changed)}")


def _demands(edition: Edition) -> object:
    """All that decides which orders are valid. Where it is the same, no proof is needed."""
    strategy = edition.strategy
    travel = edition.head, edition.document.supports_group
    return travel, strategy.parameters, strategy.rules, strategy.legs


def _compare_the_rest(new: Strategy, judge: Judge, log: Log) -> None:
    for key in judge.others():
        verdict = judge.requirement(key)
        if verdict.refuses:
            message = f"an order that was valid now fails on {in_words([key], new)}"
            here = log.at(key.subject if isinstance(key.subject, str) else None)
            here.add(verdict, _KINDS.get(key.kind, "bounds"), message)


def _removal(parameter: Parameter, old: Strategy, new: Strategy) -> str:
    heirs = (
        p.name
        for p in new.parameters
        if p.tag == parameter.tag and p.name not in old.by_name
    )
    heir = next(heirs, None) if parameter.tag else None
    return "the parameter is removed" + (
        f"; {heir} now has its tag, {parameter.tag}" if heir else ""
    )


def _addition(parameter: Parameter, judge: Judge, log: Log) -> None:
    where = f"tag {parameter.tag}" if parameter.tag else "no tag"
    constant = parameter.constant
    if constant is None:
        use = "required" if parameter.required else "optional"
        example = judge.requirement(Key("required", parameter.name)).example
        verdict = Verdict(parameter.required, example)
        log.add(verdict, "added", f"a new {use} parameter ({where})")
    else:
        sent = not (isinstance(constant, str) and is_null(constant))
        log.add(
            sent, "wire", f"a new constant, {constant}, goes in every order ({where})"
        )


def _compare_legs(old: Legs | None, new: Legs | None, judge: Judge, log: Log) -> None:
    if old == new:
        return
    few, many = (judge.requirement(key) for key in (Key("few legs"), Key("many legs")))
    if old is None or new is None:
        verdict = few if old is None else Verdict(True, many.example)
        log.differs("legs", "having legs", bool(old), bool(new), breaks=verdict)
        return
    log.differs(
        "legs", "the least number of legs", old.minimum, new.minimum, breaks=few
    )
    log.differs(
        "legs", "the greatest number of legs", old.maximum, new.maximum, breaks=many
    )
    kept = set(old.msg_types) <= set(new.msg_types)
    same_default = old.msg_types[0] in ("D", new.msg_types[0])
    log.differs(
        "transport",
        "the messages for legs",
        " or ".join(old.msg_types),
        " or ".join(new.msg_types),
        breaks=not (kept and same_default),
    )
    log.differs(
        "wire",
        "the basket's tag",
        *(" and ".join(map(str, x.common_id_tags)) or None for x in (old, new)),
    )
    log.differs("wire", "the leg number's tag", old.sequence_tag, new.sequence_tag)
    log.differs("wire", "the leg total's tag", old.total_tag, new.total_tag)
    log.differs(
        "legs",
        "legsAreSeverable",
        old.severable,
        new.severable,
        breaks=bool(old.severable),
    )


def _reworded(old: Parameter, new: Parameter) -> bool:
    was, now = ({m.id: m.description for m in p.members} for p in (old, new))
    return old.description != new.description or any(
        was[i] != now[i] for i in was.keys() & now.keys()
    )
