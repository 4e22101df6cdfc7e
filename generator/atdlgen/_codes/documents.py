"""The codes for what a provider's file says."""

ERRORS = frozenset(
    {
        "ambiguous-boolean",
        "bad-attribute",
        "bad-edit",
        "bad-encoding",
        "bad-legs",
        "bad-literal",
        "circular-reference",
        "dangling-reference",
        "doctype",
        "duplicate-name",
        "malformed-xml",
        "misplaced-element",
        "missing-attribute",
        "no-strategies",
        "not-fixatdl",
        "old-format",
        "schema-invalid",
        "too-large",
        "unknown-type",
        "unknown-zone",
        "unreadable-file",
    }
)

COSTLY = frozenset(
    {
        "bad-constant",
        "bad-init-value",
        "bad-wire-value",
        "crossed-bounds",
        "enum-id-in-rule",
        "filtered-rule",
        "impossible-comparison",
        "incomparable",
        "no-transport",
        "null-flag",
        "percent-scale",
        "shared-tag",
        "shared-wire-value",
        "standard-type",
        "unguarded-comparison",
        "unknown-field",
        "unknown-security-type",
    }
)

PROVEN = frozenset(
    {"bad-default", "dead-value", "idle-rule", "no-valid-order", "undecided"}
)
"""The solver's warnings, which only `check` gives."""

REPAIRS = frozenset(
    {
        "bad-layout",
        "bad-scope",
        "bad-state-rule",
        "control-mismatch",
        "dangling-control",
        "duplicate-id",
        "element-order",
        "field2-literal",
        "guessed-encoding",
        "ignored-attribute",
        "ignored-doctype",
        "incomplete",
        "missing-version",
        "mixed-panel",
        "namespace",
        "not-many",
        "odd-name",
        "several-edits",
        "spelling",
        "stray-text",
        "unknown-attribute",
        "unknown-control",
        "unknown-element",
        "unmatched-item",
        "value-form",
    }
)
