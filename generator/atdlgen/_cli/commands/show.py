"""List the strategies, or describe one."""

import json
import shutil
from argparse import ArgumentParser, Namespace
from dataclasses import asdict

from ..options import add_format, add_ignore, add_sources, check_command, requests_of
from ..output import print_digest
from ..words import take_strategy

_WIDEST = 100


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] [SOURCE ...] [STRATEGY]"
    parser.description = (
        "List a provider's strategies. With a STRATEGY after the source, describe its"
        " parameters and rules. Markdown and JSON describe every strategy that they list."
    )
    add_format(parser, "markdown")
    add_sources(parser)
    add_ignore(parser)


def execute(arguments: Namespace) -> int:
    from ..._load import load_providers
    from ..._show import as_markdown, as_text, facts_of

    take_strategy(arguments)
    loaded = load_providers(requests_of(arguments))
    warnings = [found for each in loaded for found in each.diagnostics]
    print_digest(warnings, check_command(arguments), brief=True)
    providers = [facts_of(each) for each in loaded]
    if arguments.format == "json":
        print(json.dumps([asdict(each) for each in providers], indent=2))
    elif arguments.format == "markdown":
        print(as_markdown(providers))
    else:
        width = max(40, min(shutil.get_terminal_size().columns, _WIDEST))
        print(as_text(providers, width, in_full=bool(arguments.strategies)))
    return 0
