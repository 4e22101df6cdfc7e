"""What a provider's file says about all of its strategies."""

from dataclasses import dataclass, field

from ..record import Record


@dataclass(frozen=True, eq=False, kw_only=True)
class Provider:
    """The root attributes of a file. Files that agree in them share one."""

    strategy_tag: int
    version_tag: int | None = None
    draft_tag: int | None = None
    supports_group: bool = False
    can_change_strategy: bool = False
    strategies: list[type[Record]] = field(
        default_factory=list[type[Record]], repr=False
    )
    """Each class adds itself."""
