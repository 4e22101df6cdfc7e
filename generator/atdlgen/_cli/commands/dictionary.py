"""Add a provider's tags to a QuickFIX data dictionary."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..._diagnostics import (
    AtdlError,
    has_errors,
    judged,
    printable,
)
from ..options import add_files, add_severities
from ..output import (
    counted,
    print_diagnostics,
)


def configure(parser: ArgumentParser) -> None:
    parser.description = (
        "Write a copy of a QuickFIX data dictionary that knows the providers' tags."
    )
    add_files(parser)
    parser.add_argument(
        "--base",
        metavar="XML",
        type=Path,
        required=True,
        help="your dictionary, such as FIX44.xml",
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="XML",
        type=Path,
        required=True,
        help="the dictionary to write",
    )
    add_severities(parser)


def execute(arguments: Namespace) -> int:
    from ..._dictionary import MARK, extend
    from ..._write import replace_file

    content, added, found = extend(arguments.base, arguments.files)
    found = judged(found, strict=arguments.strict, ignore=arguments.ignore)
    if has_errors(found):
        raise AtdlError(found)
    print_diagnostics(found, sys.stderr)
    replace_file(arguments.output, content, MARK.encode())
    print(printable(f"Wrote {arguments.output} ({counted(added, 'new field')})"))
    return 0
