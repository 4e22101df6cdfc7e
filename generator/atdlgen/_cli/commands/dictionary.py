"""Add providers' tags to a QuickFIX dictionary or to FIXML."""

import os
import re
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote

from ..._diagnostics import AtdlError, failure, has_errors, printable
from ..options import add_severities, add_sources, requests_of
from ..output import counted, print_diagnostics

if TYPE_CHECKING:
    from ..._dictionary import Origin

_STANDARD_SCHEMA = "fixml-order-base-5-0-SP2.xsd"


def _agreed_name(text: str) -> tuple[int, str]:
    match = re.fullmatch("([0-9]{1,9})=(.+)", text)
    if match is None:
        raise ArgumentTypeError("give a tag and its name, such as 7111=EndTime")
    return int(match[1]), match[2]


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] -o FILE [SOURCE ...]"
    parser.description = (
        "Write a copy of a QuickFIX data dictionary that knows the providers' tags;"
        " with --fixml, a schema that adds them to FIXML."
    )
    add_sources(parser)
    parser.add_argument(
        "--base",
        metavar="PATH",
        type=Path,
        help="your dictionary, such as FIX44.xml; with --fixml, the folder of the"
        " FIXML 5.0 SP2 schemas (default: that of the output)",
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        type=Path,
        required=True,
        help="the dictionary or the schema to write",
    )
    parser.add_argument(
        "--fixml", action="store_true", help="write a FIXML extension schema"
    )
    parser.add_argument(
        "--name",
        metavar="TAG=NAME",
        action="append",
        type=_agreed_name,
        default=[],
        dest="names",
        help="with --fixml, the attribute agreed for a custom tag; may be repeated",
    )
    add_severities(parser)


def execute(arguments: Namespace) -> int:
    from ..._dictionary import MARK, diagnostics_of, extend, origins_of
    from ..._write import replace_file

    if not arguments.fixml and arguments.base is None:
        arguments.usage_error("give your QuickFIX dictionary as --base, or use --fixml")
    if not arguments.fixml and arguments.names:
        arguments.usage_error("--name is for --fixml")
    origins = origins_of(requests_of(arguments))
    if arguments.fixml:
        content, added = _schema(arguments, origins)
    else:
        content, added = extend(arguments.base, origins)
    found = diagnostics_of(origins)
    if has_errors(found):
        raise AtdlError(found)
    print_diagnostics(found, sys.stderr)
    replace_file(arguments.output, content, MARK.encode())
    what = counted(added, "custom attribute" if arguments.fixml else "new field")
    print(printable(f"Wrote {arguments.output} ({what})"))
    return 0


def _schema(arguments: Namespace, origins: "Sequence[Origin]") -> tuple[bytes, int]:
    from ..._dictionary import extension_schema
    from ..._runtime.errors import ValidationError

    names = dict(arguments.names)
    for tag, name in arguments.names:
        if names[tag] != name:
            arguments.usage_error(f"--name calls tag {tag} {name} and {names[tag]}")
    try:
        return extension_schema(origins, names, _way(arguments.output, arguments.base))
    except ValidationError as error:
        arguments.usage_error(f"--name: {error}")
        raise


def _way(output: Path, folder: Path | None) -> str:
    """What goes before a standard schema's name, as the output refers to it."""
    if folder is None:
        return ""
    if not os.path.isfile(folder / _STANDARD_SCHEMA):
        message = f"with --fixml, --base is the folder that holds {_STANDARD_SCHEMA}"
        raise failure("not-a-dictionary", folder, message)
    try:
        way = Path(os.path.relpath(folder, output.parent))
    except ValueError:  # It is on another Windows drive.
        return f"{folder.resolve().as_uri()}/"
    return "".join(f"{quote(part)}/" for part in way.parts)
