"""The codes for what surrounds a file: sources, settings and the output."""

ERRORS = frozenset(
    {
        "bad-amendment",
        "bad-setting",
        "foreign-file",
        "module-clash",
        "not-a-dictionary",
        "port-unavailable",
        "unknown-strategy",
        "unmatched-amendment",
        "write-failed",
    }
)

COSTLY = frozenset(
    {
        "bypassed-limit",
        "dictionary-clash",
        "dropped-amendment",
        "incompatible-runtime",
        "looser-limit",
    }
)

NOTICES = frozenset({"replaced-module", "replaced-rule", "skipped-file"})
"""Warnings that tell what was done, and name no fault. `strict` leaves them alone."""

PASSED_OVER = frozenset(
    {
        "bad-init-value",
        "bad-layout",
        "dangling-control",
        "enum-id-in-rule",
        "ignored-attribute",
        "impossible-comparison",
        "incomparable",
        "unknown-attribute",
        "unknown-control",
        "unknown-element",
        "unknown-field",
    }
)
"""Warnings that something has no effect. In an amendment, each is an error."""

OF_SEVERAL_ATTRIBUTES = frozenset(
    {"ambiguous-boolean", "bad-constant", "bad-legs", "crossed-bounds"}
)
"""Faults that are put down to an amendment, whichever attribute of the element it set."""
