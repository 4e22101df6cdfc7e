"""Why no order is as asked: the fewest requirements that rule it out, in words."""

from collections.abc import Mapping, Sequence

from .._diagnostics import printable, quote
from .._model.document import Rule, Strategy
from .keys import Key
from .oracle import Oracle, Undecided
from .requirements import Requirements
from .search import Search
from .terms import Term, any_of

_MOST_TRIES = 100
_LONGEST_MESSAGE = 300


def obstacles(
    requirements: Requirements, facts: Sequence[Term], keys: Sequence[Key]
) -> list[Key]:
    """Of requirements that rule the facts out, the fewest rules, and what those lean on."""
    oracle, terms = requirements.orders.oracle, requirements.terms
    rules = {key: terms[key] for key in keys if key.kind == "rule"}
    others = {key: terms[key] for key in keys if key.kind != "rule"}
    needed = _fewest(oracle, [*facts, *others.values()], rules)
    return needed + _fewest(oracle, [*facts, *(rules[key] for key in needed)], others)


def _fewest(
    oracle: Oracle, facts: Sequence[Term], terms: Mapping[Key, Term]
) -> list[Key]:
    """The smallest part of the terms that cannot hold with the facts.

    Each order that a guess allows breaks some terms, and the answer has one of those.
    """
    picks = {key: oracle.unknown(("pick", key), "Bool") for key in terms}
    lessons: list[Term] = []
    try:
        for _ in range(_MOST_TRIES):
            picked = Search(oracle, lessons).fewest(list(picks.values()))
            guess = [key for key, kept in zip(terms, picked, strict=True) if kept]
            search = Search(oracle, [*facts, *(terms[key] for key in guess)])
            if not oracle.possible(search.facts):
                return guess
            search.grant_each(list(terms.values()))
            met = search.truths(list(terms.values()))
            lessons.append(
                any_of(picks[k] for k, ok in zip(terms, met, strict=True) if not ok)
            )
        # Too many ways to choose: settle for a set from which none can be dropped.
        kept = dict(terms)
        for key, term in terms.items():
            del kept[key]
            if oracle.possible([*facts, *kept.values()]):
                kept[key] = term
    except Undecided:
        return list(terms)
    return list(kept)


def rule_in_words(rule: Rule) -> str:
    text = " ".join(rule.message.split())
    cut = text if len(text) <= _LONGEST_MESSAGE else f"{text[:_LONGEST_MESSAGE]}..."
    return f'the rule "{printable(cut)}"'


def in_words(keys: Sequence[Key], strategy: Strategy) -> str:
    def phrase(key: Key) -> str:
        kind, subject = key
        if key.rule is not None:
            return rule_in_words(strategy.rules[key.rule])
        if kind == "conflict":
            shared = isinstance(subject, int)
            return (
                f"the sharing of tag {subject}" if shared else "legs that must be alike"
            )
        if kind in ("few legs", "many legs"):
            return f"the {'least' if kind == 'few legs' else 'greatest'} number of legs"
        name = "the standard fields" if subject is None else quote(subject)
        return {
            "required": f"the need for {name}",
            "transport": f"the lack of a tag for {name}",
        }.get(kind, f"the {kind} of {name}")

    return listed([phrase(key) for key in keys]) or "the precision or the type"


def listed(phrases: Sequence[str], most: int = 10) -> str:
    if len(phrases) > most:
        phrases = [*phrases[: most - 1], f"{len(phrases) - most + 1} more"]
    return " and ".join(filter(None, (", ".join(phrases[:-1]), *phrases[-1:])))
