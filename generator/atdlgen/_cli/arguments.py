"""The command line."""

from argparse import (
    ArgumentParser,
    ArgumentTypeError,
    Namespace,
    RawDescriptionHelpFormatter,
)
from collections.abc import Callable, Sequence
from difflib import get_close_matches
from pathlib import Path

from .. import __version__
from .._codes import ERRORS, WARNINGS
from . import commands

_EPILOG = """\
other commands, each with its own --help:
  atdlgen check FILE...        report every fault in a file
  atdlgen diff OLD NEW         show what a provider's update changes
  atdlgen preview FILE         show the order tickets in a browser
  atdlgen dictionary FILE...   add a provider's tags to a QuickFIX data dictionary

exit status: 0 done, 1 the input is at fault, 2 wrong usage
"""


def parse(argv: Sequence[str]) -> Namespace:
    if argv and argv[0] in _COMMANDS:
        parser = ArgumentParser(f"atdlgen {argv[0]}")
        _COMMANDS[argv[0]](parser)
        argv = argv[1:]
    else:
        parser = ArgumentParser(
            "atdlgen", epilog=_EPILOG, formatter_class=RawDescriptionHelpFormatter
        )
        _generate(parser)
        _refuse_slip(parser, argv[0] if argv else "")
    parser.set_defaults(usage_error=parser.error)
    return parser.parse_intermixed_args(argv)


def _refuse_slip(parser: ArgumentParser, word: str) -> None:
    """Catch a misspelt command, which would otherwise be taken for a file."""
    near = get_close_matches(word, [*_COMMANDS, "generate"], n=1, cutoff=0.75)
    if near and word.isalpha() and not Path(word).exists():
        meant = "FILE... -o DIR" if near[0] == "generate" else near[0]
        parser.error(
            f"there is no command or file {word}; did you mean atdlgen {meant}?"
        )


def _warning_codes(text: str) -> list[str]:
    codes = text.split(",")
    for code in codes:
        if code in ERRORS:
            raise ArgumentTypeError(f"{code} is an error; only warnings can be ignored")
        if code not in WARNINGS:
            near = get_close_matches(code, WARNINGS, n=1)
            hint = f"; did you mean {near[0]}?" if near else ""
            raise ArgumentTypeError(f"{code} is not a diagnostic code{hint}")
    return codes


def _yes_or_no(text: str) -> bool:
    if text not in ("yes", "no"):
        raise ArgumentTypeError("say yes or no")
    return text == "yes"


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise ArgumentTypeError("a port is a number up to 65535")
    return int(text)


def _files(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", metavar="FILE", nargs="+", type=Path, help="a provider's FIXatdl file"
    )


def _severities(parser: ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="make warnings errors")
    parser.add_argument(
        "--ignore",
        metavar="CODE",
        action="extend",
        type=_warning_codes,
        default=[],
        help="leave out a warning; may be repeated",
    )


def _format(parser: ArgumentParser) -> None:
    parser.add_argument("--format", choices=("text", "json"), default="text")


def _context(parser: ArgumentParser) -> None:
    group = parser.add_argument_group(
        "context", "leave out what the provider does not offer there"
    )
    group.add_argument(
        "--region", help="TheAmericas, EuropeMiddleEastAfrica or AsiaPacificJapan"
    )
    group.add_argument("--country", help="an ISO 3166 code, such as US")
    group.add_argument("--market", metavar="MIC", help="a market code, such as XNYS")
    group.add_argument(
        "--security-type", metavar="TYPE", help="a value of tag 167, such as CS"
    )
    group.add_argument(
        "--client", metavar="ID", help="the provider's id for you or your group"
    )
    group.add_argument(
        "--leg-parameters",
        metavar="yes|no",
        type=_yes_or_no,
        help="whether your system can give each leg its own values",
    )
    group.add_argument(
        "--tag66",
        metavar="yes|no",
        type=_yes_or_no,
        help="whether your system can put a basket's id in ListID (66)",
    )


def _generate(parser: ArgumentParser) -> None:
    parser.description = (
        "Compile FIXatdl files into a Python package of typed order classes."
    )
    parser.set_defaults(run=commands.generate)
    _files(parser)
    parser.add_argument(
        "-o",
        "--output",
        metavar="DIR",
        type=Path,
        required=True,
        help="the package to write or add to",
    )
    parser.add_argument(
        "--module", metavar="NAME", help="the module's name (default: from the file's)"
    )
    parser.add_argument(
        "--strategy",
        metavar="NAME",
        action="append",
        default=[],
        dest="strategies",
        help="generate only this strategy; may be repeated",
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="write nothing; exit 1 if the package is stale",
    )
    _severities(parser)
    parser.add_argument("--version", action="version", version=f"atdlgen {__version__}")
    _context(parser)


def _check(parser: ArgumentParser) -> None:
    parser.description = (
        "Report every fault in FIXatdl files. Exit status 1 if one is an error."
    )
    parser.set_defaults(run=commands.check)
    _files(parser)
    _format(parser)
    _severities(parser)
    parser.add_argument(
        "--schema", metavar="PATH", type=Path, help="also validate against this XSD"
    )


def _diff(parser: ArgumentParser) -> None:
    parser.description = (
        "Show what a provider's update changes. Exit status 1 if a change is breaking."
    )
    parser.set_defaults(run=commands.diff)
    parser.add_argument("old", metavar="OLD", type=Path, help="the file in use")
    parser.add_argument("new", metavar="NEW", type=Path, help="the update")
    _format(parser)


def _preview(parser: ArgumentParser) -> None:
    parser.description = (
        "Show a file's order tickets in a browser, and follow edits to the file."
    )
    parser.set_defaults(run=commands.preview)
    parser.add_argument(
        "file", metavar="FILE", type=Path, help="a provider's FIXatdl file"
    )
    parser.add_argument(
        "--port",
        type=_port,
        default=0,
        help="the port on 127.0.0.1 (default: any free one)",
    )
    parser.add_argument(
        "--no-browser", action="store_true", help="only print the address"
    )
    _context(parser)


def _dictionary(parser: ArgumentParser) -> None:
    parser.description = (
        "Write a copy of a QuickFIX data dictionary that knows the providers' tags."
    )
    parser.set_defaults(run=commands.dictionary)
    _files(parser)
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
    _severities(parser)


_COMMANDS: dict[str, Callable[[ArgumentParser], None]] = {
    "check": _check,
    "diff": _diff,
    "preview": _preview,
    "dictionary": _dictionary,
}
