"""The options that several commands share."""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING

from .._options import Options, check_ignorable

if TYPE_CHECKING:
    from .._sources import Request


def _warning_codes(text: str) -> list[str]:
    codes = [code.strip() for code in text.split(",")]
    try:
        check_ignorable(codes)
    except ValueError as error:
        raise ArgumentTypeError(str(error)) from None
    return codes


def _yes_or_no(text: str) -> bool:
    if text not in ("yes", "no"):
        raise ArgumentTypeError("say yes or no")
    return text == "yes"


def add_sources(parser: ArgumentParser) -> None:
    parser.add_argument(
        "sources",
        metavar="SOURCE",
        nargs="*",
        help="a FIXatdl file, a folder, a ZIP, a wildcard, or a provider's name from"
        " [tool.atdlgen] (default: every provider there)",
    )
    add_provider_options(parser)


def add_provider_options(parser: ArgumentParser) -> None:
    """The options that say what a module is made of."""
    group = parser.add_argument_group("providers")
    group.add_argument(
        "--module",
        metavar="NAME",
        help="merge all the sources into one module of this name",
    )
    group.add_argument(
        "--strategy",
        metavar="NAME",
        action="append",
        default=[],
        dest="strategies",
        help="take only this strategy; may be repeated",
    )
    group.add_argument(
        "--amend",
        metavar="XML",
        action="append",
        type=Path,
        default=[],
        help="lay an amendment over the provider's files; may be repeated",
    )
    group.add_argument(
        "--config",
        metavar="TOML",
        type=Path,
        help="the file that has [tool.atdlgen] (default: the nearest pyproject.toml)",
    )
    _add_context(parser)


def add_severities(parser: ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="make warnings errors")
    add_ignore(parser)


def add_ignore(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--ignore",
        metavar="CODE",
        action="extend",
        type=_warning_codes,
        default=[],
        help="leave out a warning; may be repeated",
    )


def add_format(parser: ArgumentParser, *others: str) -> None:
    parser.add_argument(
        "--format",
        choices=("text", *others, "json"),
        default="text",
        help="what to print (default: text)",
    )


def _add_context(parser: ArgumentParser) -> None:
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


def options_of(arguments: Namespace) -> Options:
    """The options as the command line has them."""
    given = {f.name: getattr(arguments, f.name, None) for f in fields(Options)}
    stated = {name: value for name, value in given.items() if value is not None}
    stated["amend"] = tuple(stated.get("amend", ()))
    return Options(**stated)


def requests_of(
    arguments: Namespace,
    words: Sequence[str] | None = None,
    *,
    merge: bool = False,
    remind: bool = True,
) -> "list[Request]":
    """The modules that some words name; with none, those of the project's table.

    Each path is a module, unless --module or `merge` makes one of them all. To `remind`
    is to say so where a path misses the amendments that the table gives its files.
    """
    from .._project import amended_twins, resolve

    try:
        requests = resolve(
            arguments.sources if words is None else words,
            options_of(arguments),
            config=arguments.config,
            merge=merge,
            can_be_strict="strict" in arguments,
        )
    except ValueError as error:
        arguments.usage_error(str(error))
        raise
    for name in amended_twins(requests, arguments.config) if remind else ():
        print(
            f"note: a path applies no amendments; for those of {name}, give its name",
            file=sys.stderr,
        )
    return requests


def check_command(arguments: Namespace, words: Sequence[str] = ()) -> list[str]:
    """The `check` that lists the warnings on these sources. Many are cut short."""
    words = words or arguments.sources
    words = words if len(words) < 4 else ["SOURCE..."]
    given = [("--config", arguments.config), ("--module", arguments.module)]
    given += [("--amend", path) for path in arguments.amend]
    flags = (str(word) for pair in given if pair[1] is not None for word in pair)
    return ["atdlgen", "check", *words, *flags]
