"""The codes for what surrounds a file: sources, settings and the output."""

ERRORS = frozenset(
    {
        "foreign-file",
        "module-clash",
        "not-a-dictionary",
        "port-unavailable",
        "unknown-strategy",
        "write-failed",
    }
)

COSTLY = frozenset({"dictionary-clash", "incompatible-runtime"})

REPAIRS = frozenset[str]()
