"""Show what a provider's update changes."""

import sys
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from typing import TYPE_CHECKING

from ..._diagnostics import AtdlError, printable
from ..dates import add_date
from ..options import (
    add_format,
    add_ignore,
    add_provider_options,
    check_command,
    requests_of,
)
from ..output import paint, print_digest
from ..words import is_provider

if TYPE_CHECKING:
    from ..._load import Provider

_STYLES = {"breaking": "error", "compatible": "good", "cosmetic": "faint"}


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] OLD NEW"
    parser.description = (
        "Show what a provider's update changes. Exit status 1 if a change is breaking."
    )
    parser.add_argument(
        "old", metavar="OLD", help="the source in use, or a provider's name"
    )
    parser.add_argument("new", metavar="NEW", help="the update")
    add_format(parser)
    add_date(parser, "the date of the times in examples")
    add_ignore(parser)
    add_provider_options(parser)


def execute(arguments: Namespace) -> int:
    from ..._diff import compare
    from ..._diff.writing import as_json, text_lines

    old, new = _providers(arguments)
    # A rule that is skipped for a slip must not pass for one that was removed.
    seen = {(each.code, each.message) for each in old.diagnostics}
    news = [d for d in new.diagnostics if (d.code, d.message) not in seen]
    print_digest(news, check_command(arguments, [arguments.new]))
    changes = compare(old, new, arguments.date)
    if arguments.format == "json":
        print(as_json(changes, arguments.date))
    elif not changes:
        print("No changes.")
    else:
        for level, style in _STYLES.items():
            if chosen := [change for change in changes if change.level == level]:
                print(paint(f"{level.title()} ({len(chosen)})", style, sys.stdout))
                print(*map(printable, text_lines(chosen, arguments.date)), sep="\n")
    return int(any(change.level == "breaking" for change in changes))


def _providers(arguments: Namespace) -> "list[Provider]":
    """A provider of the project lends its settings and amendments to the other side."""
    from ..._load import read_providers

    words = arguments.old, arguments.new
    old, new = (
        requests_of(arguments, [word], merge=True, remind=False)[0] for word in words
    )
    if not is_provider(arguments.new, arguments):
        new = replace(old, sources=new.sources)
    elif not is_provider(arguments.old, arguments):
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
