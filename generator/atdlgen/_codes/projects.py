"""The codes for what surrounds a file: sources, settings and the output."""

ERRORS = frozenset(
    {
        "bad-setting",
        "foreign-file",
        "module-clash",
        "not-a-dictionary",
        "port-unavailable",
        "unknown-strategy",
        "write-failed",
    }
)

COSTLY = frozenset({"dictionary-clash", "incompatible-runtime"})

NOTICES = frozenset({"skipped-file"})
"""Warnings that tell what was done, and name no fault. `strict` leaves them alone."""

REPAIRS = NOTICES
