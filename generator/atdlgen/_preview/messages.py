"""A message's fields, each with its name and the meaning of its value."""

from collections.abc import Iterable, Iterator

from .._model.standard import fields_by_tag
from .._runtime import Fields
from .._runtime.values.fixtypes import BY_CODE
from .._runtime.values.parameter import (
    GROUP_NAME,
    GROUP_TYPE,
    GROUP_VALUE,
    Json,
    Parameter,
)
from .._runtime.wire.codes import codes_of
from .shelf import Offer
from .standard import plain_tag


def describe_message(fields: Fields, offer: Offer) -> Json:
    return {"text": str(fields), "fields": list(_rows(fields, offer))}


def _rows(fields: Fields, offer: Offer) -> Iterator[Json]:
    names, parameters = _names(offer), offer.parameters
    entry: list[Parameter[object]] = []  # What the 957 group's latest entry is for.
    for tag, text in fields:
        if tag == GROUP_NAME:
            entry = [parameter for parameter in parameters if parameter.name == text]
        own = [parameter for parameter in parameters if parameter.tag == tag]
        standard = fields_by_tag().get(tag)
        name = " / ".join(parameter.name for parameter in own) or names.get(tag)
        if tag == GROUP_TYPE and entry:
            meaning: str | None = BY_CODE[int(text)].name
        else:
            meaning = _label(entry if tag == GROUP_VALUE else own, text)
        yield [
            tag,
            name or (standard.name if standard else ""),
            text,
            meaning or codes_of(plain_tag(tag)).get(text),
        ]


def _names(offer: Offer) -> dict[int | None, str]:
    """The tags that the provider's file gives a meaning, other than parameters'."""
    document, terms = offer.document, offer.strategy.legs
    names = {document.strategy_tag: "Strategy", document.version_tag: "Version"}
    if terms is not None:
        names |= dict.fromkeys(terms.common_id_tags, "Basket")
        names |= {terms.sequence_tag: "Leg number", terms.total_tag: "Legs"}
    return names


def _label(parameters: Iterable[Parameter[object]], text: str) -> str | None:
    for parameter in parameters:
        for member, label in parameter.choices.items():
            if member.value == text and label != text:
                return label
    return None
