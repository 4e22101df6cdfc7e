"""Finding what a change is for, and reporting the changes that are for nothing."""

from collections.abc import Iterable

from .._diagnostics import quote
from .changes import EVERY, KEYS, Change
from .editing import Editor, Element


def matches(
    editor: Editor, change: Change, elements: Iterable[Element]
) -> list[Element]:
    keyed = [(editor.key(element), element) for element in elements]
    every = change.kind not in KEYS or (change.kind, change.key) == ("Strategy", EVERY)
    found = [element for key, element in keyed if every or key == change.key]
    change.matched = change.matched or bool(found)
    change.candidates.update(key for key, _ in keyed)
    return found


def report_unmatched(
    changes: Iterable[Change], module: str, *, is_shared: bool, place: str = ""
) -> None:
    """Report each change that no file of a module had a match for.

    An amendment `is_shared` where other modules of the run have it too.
    """
    for change in changes:
        what = (
            f"{change.kind} {quote(change.key)}" if change.kind in KEYS else change.kind
        )
        if change.matched:
            named = change.key not in ("", EVERY)
            within = f" in the {what}" * named + place
            report_unmatched(change.children, module, is_shared=is_shared, place=within)
            continue
        message = f"{module} has no {what}{place}"
        if change.kind == "StrategyEdit" and not (change.removes or change.overrides):
            message = f"no strategy of {module} has all that the rule {quote(change.key)} reads"
        if is_shared:
            message += " (give this amendment only to the providers that it is for)"
        near = change.key, sorted(change.candidates)
        change.reporter.report("unmatched-amendment", change.line, message, near=near)
