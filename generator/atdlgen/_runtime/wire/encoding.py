"""Fields as bytes."""

from functools import lru_cache

from ..errors import Faults, ValidationError, Violation
from .parsing import Pairs
from .standard_fields import name_of
from .tables import LENGTH_BEFORE

_ASCII = "".join(map(chr, range(1, 128)))


@lru_cache(maxsize=64)
def check_encoding(encoding: str) -> None:
    """Refuse an encoding, such as UTF-16, that would change the tags themselves."""
    if _ASCII.encode(encoding, "replace") != _ASCII.encode():
        raise ValueError(f"FIX cannot be written in {encoding}, which changes ASCII")


def encoded(fields: Pairs, encoding: str) -> list[tuple[int, bytes]]:
    """Each field's tag and bytes, with a data field's length counted in this encoding."""
    check_encoding(encoding)
    pairs: list[tuple[int, bytes]] = []
    faults: Faults = []
    for tag, text in fields:
        try:
            raw = text.encode(encoding)
        except UnicodeEncodeError:
            message = f"{name_of(tag)} holds {text!r}, which {encoding} cannot write"
            faults.append(Violation("format", message))
            continue
        if tag in LENGTH_BEFORE and pairs and pairs[-1][0] == LENGTH_BEFORE[tag]:
            pairs[-1] = LENGTH_BEFORE[tag], b"%d" % len(raw)
        pairs.append((tag, raw))
    if faults:
        raise ValidationError(faults)
    return pairs
