"""The options that several commands share."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import fields
from difflib import get_close_matches
from pathlib import Path

from .._codes import ERRORS, WARNINGS
from .._options import Options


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


def add_files(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", metavar="FILE", nargs="+", type=Path, help="a provider's FIXatdl file"
    )


def add_severities(parser: ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="make warnings errors")
    parser.add_argument(
        "--ignore",
        metavar="CODE",
        action="extend",
        type=_warning_codes,
        default=[],
        help="leave out a warning; may be repeated",
    )


def add_format(parser: ArgumentParser) -> None:
    parser.add_argument("--format", choices=("text", "json"), default="text")


def add_context(parser: ArgumentParser) -> None:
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


def options_of(arguments: Namespace, files: list[Path]) -> Options:
    from .._generate import check_options

    given = vars(arguments)
    options = Options(
        **{f.name: given[f.name] for f in fields(Options) if f.name in given}
    )
    try:
        check_options(files, options)
    except ValueError as error:
        arguments.usage_error(str(error))
    return options
