"""The names of a strategy's requirements."""

from typing import Literal, NamedTuple

from .limits import LimitKind

Kind = (
    Literal[
        "form", "required", "rule", "conflict", "transport", "few legs", "many legs"
    ]
    | LimitKind
)


class Key(NamedTuple):
    """Names a requirement."""

    kind: Kind
    subject: str | int | None = None
    """A parameter's name, a rule's index, or the tag that is in conflict."""

    @property
    def rule(self) -> int | None:
        """The rule's index, if the requirement is a rule."""
        kind, subject = self
        return subject if kind == "rule" and isinstance(subject, int) else None
