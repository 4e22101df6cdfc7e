"""Show what a provider's update changes."""

import json
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import asdict, replace
from datetime import date
from typing import TYPE_CHECKING

from ..._diagnostics import AtdlError, printable
from ..dates import add_date
from ..options import (
    add_format,
    add_provider_options,
    check_command,
    options_of,
    requests_of,
)
from ..output import paint, print_digest

if TYPE_CHECKING:
    from ..._diff.changes import Change
    from ..._load import Provider

_STYLES = {"breaking": "error", "compatible": "good", "cosmetic": "faint"}


def configure(parser: ArgumentParser) -> None:
    parser.description = (
        "Show what a provider's update changes. Exit status 1 if a change is breaking."
    )
    parser.add_argument(
        "old", metavar="OLD", help="the source in use, or a provider's name"
    )
    parser.add_argument("new", metavar="NEW", help="the update")
    add_format(parser)
    add_date(parser, "the date of the times in examples")
    add_provider_options(parser)


def execute(arguments: Namespace) -> int:
    from ..._diff import compare

    old, new = _providers(arguments)
    # A rule that is skipped for a slip must not pass for one that was removed.
    seen = {(each.code, each.message) for each in old.diagnostics}
    news = [d for d in new.diagnostics if (d.code, d.message) not in seen]
    print_digest(news, check_command(arguments, [arguments.new]))
    changes = compare(old, new, arguments.date)
    breaking = any(change.level == "breaking" for change in changes)
    if arguments.format == "json":
        entries = [_data(change, arguments.date) for change in changes]
        print(json.dumps({"breaking": breaking, "changes": entries}, indent=2))
    else:
        _print(changes, arguments.date)
    return int(breaking)


def _providers(arguments: Namespace) -> "list[Provider]":
    """A provider of the project lends its settings and amendments to the other side."""
    from ..._load import read_providers

    words = arguments.old, arguments.new
    old, new = (requests_of(arguments, [word], merge=True)[0] for word in words)
    given = options_of(arguments)
    if new.options == given:
        new = replace(old, sources=new.sources)
    elif old.options == given:
        old = replace(new, sources=old.sources)
    # A strategy that only one side has is a change, and no error.
    both = [replace(each, shares_strategies=True) for each in (old, new)]
    providers = read_providers(
        both if old.options.strategies == new.options.strategies else (old, new)
    )
    if any(provider.failed for provider in providers):
        raise AtdlError(
            dict.fromkeys(d for each in providers for d in each.diagnostics)
        )
    return providers


def _data(change: "Change", day: date) -> dict[str, object]:
    data = asdict(change)
    if example := data.pop("example"):
        now = example.pop("now")
        # Only another season's clocks may show the change.
        data["example"] = example | (
            {} if now.date() == day else {"now": now.isoformat()}
        )
    return data


def _print(changes: "list[Change]", day: date) -> None:
    from ..._solve.examples import spelt

    for level, style in _STYLES.items():
        if chosen := [change for change in changes if change.level == level]:
            print(paint(f"{level.title()} ({len(chosen)})", style, sys.stdout))
        for change in chosen:
            print(printable(f"  {change}"))
            if example := change.example:
                text = spelt(example.values) or "no values"
                text += f", with the order's {spelt(example.order)}" * bool(
                    example.order
                )
                text += f", on {example.now.date()}" * (example.now.date() != day)
                print(printable(f"    was valid, is now refused: {text}"))
    if not changes:
        print("No changes.")
