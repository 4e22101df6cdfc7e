"""Show what a provider's update changes."""

import json
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from pathlib import Path

from ..._diagnostics import (
    printable,
)
from ..options import add_format
from ..output import (
    paint,
    print_digest,
)


def configure(parser: ArgumentParser) -> None:
    parser.description = (
        "Show what a provider's update changes. Exit status 1 if a change is breaking."
    )
    parser.add_argument("old", metavar="OLD", type=Path, help="the file in use")
    parser.add_argument("new", metavar="NEW", type=Path, help="the update")
    add_format(parser)


def execute(arguments: Namespace) -> int:
    from ..._diff import compare
    from ..._load import load_all

    (old, known), (new, found) = load_all([arguments.old, arguments.new])
    # A rule that is skipped for a slip must not pass for one that was removed.
    seen = {(each.code, each.message) for each in known}
    print_digest([each for each in found if (each.code, each.message) not in seen])
    changes = compare(old, new)
    breaking = any(change.level == "breaking" for change in changes)
    if arguments.format == "json":
        print(
            json.dumps(
                {"breaking": breaking, "changes": [asdict(c) for c in changes]},
                indent=2,
            )
        )
        return int(breaking)
    for level, style in (
        ("breaking", "error"),
        ("compatible", "good"),
        ("cosmetic", "faint"),
    ):
        if chosen := [change for change in changes if change.level == level]:
            print(paint(f"{level.title()} ({len(chosen)})", style, sys.stdout))
            print(*(printable(f"  {change}") for change in chosen), sep="\n")
    if not changes:
        print("No changes.")
    return int(breaking)
