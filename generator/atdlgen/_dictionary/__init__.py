"""A QuickFIX data dictionary that knows the providers' tags."""

from collections.abc import Sequence
from pathlib import Path

from lxml import etree

from .._diagnostics import Diagnostic, Reporter
from .._load import load_all
from .._model.standard import fields_by_tag
from .base import MARK, Dictionary
from .needs import GROUP_FIELDS, Need, needs_of

__all__ = ["MARK", "extend"]


def extend(base: Path, files: Sequence[Path]) -> tuple[bytes, int, list[Diagnostic]]:
    """The new dictionary, how many fields it adds, and the clashes. Raises AtdlError."""
    dictionary, paths = Dictionary(base), list(dict.fromkeys(files))
    before = len(dictionary.fields)
    for need in GROUP_FIELDS:
        dictionary.define(need)
    dictionary.add_strategy_group()
    first: dict[int, tuple[Path, Need]] = {}
    found: list[Diagnostic] = []
    for path, (document, _) in zip(paths, load_all(paths), strict=True):
        reporter = Reporter(str(path))
        for need in needs_of(document):
            known = dictionary.fields.get(need.tag)
            if known is None:
                first[need.tag] = path, need
            theirs = (
                None if known is None else f"{known.get('name')} ({known.get('type')})"
            )
            outcome = dictionary.define(need)
            owner, earlier = first.get(need.tag, (base, None))
            if outcome is None and _means_otherwise(
                need, earlier, owner != path, known
            ):
                outcome = "the dictionary keeps that name, and takes the values of both"
            if outcome is not None:
                message = f"tag {need.tag} is {need.name} ({need.type}) here, but {theirs} in {owner}; {outcome}"
                reporter.report("dictionary-clash", need.line, message)
            dictionary.allow(need)
        found += reporter.diagnostics
    return dictionary.serialise(), len(dictionary.fields) - before, found


def _means_otherwise(
    need: Need, earlier: Need | None, elsewhere: bool, known: etree._Element | None
) -> bool:
    """Whether another provider, or the base, uses a custom tag for something else."""
    if known is None or not elsewhere or need.tag in fields_by_tag():
        return False
    if earlier is not None:
        return (earlier.name, earlier.type) != (need.name, need.type)
    return known.get("name") not in (need.name, f"{need.name}{need.tag}")
