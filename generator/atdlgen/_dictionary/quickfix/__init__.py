"""A QuickFIX data dictionary that knows the providers' tags."""

from collections.abc import Sequence
from pathlib import Path

from ..._model.standard import fields_by_tag
from ..needs import GROUP_FIELDS, Need, needs_of
from ..origins import Origin
from .base import Dictionary
from .fields import type_name
from .ordering import put_in_wire_order


def extend(base: Path, origins: Sequence[Origin]) -> tuple[bytes, int]:
    """The new dictionary, and how many fields it adds. Raises AtdlError."""
    dictionary = Dictionary(base)
    before = len(dictionary.fields)
    for need in GROUP_FIELDS:
        dictionary.define(need)
    dictionary.add_strategy_group()
    dictionary.add_leg_price()
    first: dict[int, tuple[Origin, Need]] = {}
    for origin in origins:
        for need in needs_of(origin.document):
            if need.tag in dictionary.fields:
                _share(dictionary, origin, need, first.get(need.tag))
            else:
                first[need.tag] = origin, need
                dictionary.define(need)
            dictionary.allow(need)
    put_in_wire_order(dictionary, origins)
    return dictionary.serialise(), len(dictionary.fields) - before


def _share(
    dictionary: Dictionary,
    origin: Origin,
    need: Need,
    earlier: tuple[Origin, Need] | None,
) -> None:
    """Fit a need to a field that the base or an earlier need has defined."""
    field = dictionary.fields[need.tag]
    name, theirs = field.get("name"), f"{field.get('name')} ({field.get('type')})"
    outcome = dictionary.define(need)
    if earlier is None:
        owner, agreed = str(dictionary.path), name in (
            need.name,
            f"{need.name}{need.tag}",
        )
    else:
        other, its = earlier
        owner = other.file(its.line)
        alike = (its.name, type_name(its)) == (need.name, type_name(need))
        agreed = alike or other.provider == origin.provider
    if outcome is None and not agreed and need.tag not in fields_by_tag():
        outcome = "the dictionary keeps that name, and takes the values of both"
    if outcome is not None:
        ours = f"{need.name} ({type_name(need)})"
        message = f"tag {need.tag} is {ours} here, but {theirs} in {owner}; {outcome}"
        origin.clash(need.line, message)
