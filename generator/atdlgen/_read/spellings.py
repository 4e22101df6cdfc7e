"""The value of an attribute, as our schemas spell it."""

import re

from .._limits import MAX_NAME
from .vocabulary import Attribute

_BOOLEANS = {"true": "true", "1": "true", "false": "false", "0": "false"}
_OTHER_BOOLEANS = {"y": "true", "yes": "true", "n": "false", "no": "false"}
_WHOLE = re.compile(r"\+?[0-9]{1,9}")


def canonical(attribute: Attribute, value: str) -> tuple[str | None, bool]:
    """A value as the schemas spell it, or None; and whether it was standard already."""
    text = value.strip()
    match attribute.type:
        case "xs:string":
            return value, True
        case "xs:token":
            return text if len(text) <= MAX_NAME else None, text == value
        case "xs:boolean":
            lowered = text.lower()
            found = _BOOLEANS.get(lowered) or _OTHER_BOOLEANS.get(lowered)
            return found, value in _BOOLEANS
        case "xs:positiveInteger" | "xs:nonNegativeInteger":
            least = attribute.type == "xs:positiveInteger"
            whole = _WHOLE.fullmatch(text) and int(text) >= least
            return str(int(text)) if whole else None, True
    if attribute.name == "type":
        value = value.rpartition(":")[2]
    if value in attribute.keywords:
        return value, True
    lowered = value.strip().lower().replace("radion", "radio")  # So the 1.2 prose.
    matches = (k for k in attribute.keywords if k.lower() in (lowered, f"{lowered}_t"))
    return next(matches, None), lowered == "newordermultileg"


def wanted(attribute: Attribute) -> str:
    """What a value must be, for messages."""
    if attribute.name == "type":
        return f"a {attribute.type.removesuffix('Type').lower()} type"
    return {
        "xs:token": f"within the limit of {MAX_NAME:,} characters",
        "xs:boolean": "true or false",
        "xs:positiveInteger": "a whole number above 0",
        "xs:nonNegativeInteger": "a whole number",
    }.get(attribute.type, f"one of {', '.join(attribute.keywords)}")
