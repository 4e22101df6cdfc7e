"""Every diagnostic code. They are stable; docs/diagnostics.md explains each."""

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
        "foreign-file",
        "malformed-xml",
        "misplaced-element",
        "missing-attribute",
        "module-clash",
        "no-strategies",
        "not-a-dictionary",
        "not-fixatdl",
        "old-format",
        "port-unavailable",
        "schema-invalid",
        "too-large",
        "unknown-strategy",
        "unknown-type",
        "unknown-zone",
        "unreadable-file",
        "write-failed",
    }
)

COSTLY = frozenset(
    {
        "bad-constant",
        "bad-init-value",
        "bad-wire-value",
        "crossed-bounds",
        "dictionary-clash",
        "enum-id-in-rule",
        "filtered-rule",
        "impossible-comparison",
        "incomparable",
        "incompatible-runtime",
        "no-transport",
        "shared-tag",
        "shared-wire-value",
        "standard-type",
        "unguarded-comparison",
        "unknown-field",
        "unknown-security-type",
    }
)
"""Warnings of mistakes that can change or block an order."""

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
        "spelling",
        "stray-text",
        "unknown-attribute",
        "unknown-control",
        "unknown-element",
        "unmatched-item",
        "value-form",
    }
)

WARNINGS = COSTLY | REPAIRS
