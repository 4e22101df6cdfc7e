"""Write test orders for certification with a provider."""

import sys
from argparse import ArgumentParser, Namespace

from ..._diagnostics import printable
from ..dates import add_date
from ..options import add_format, add_sources, check_command, requests_of
from ..output import ProgressLine, counted, paint, print_digest


def configure(parser: ArgumentParser) -> None:
    parser.description = (
        "Write valid and invalid orders at each edge of what a provider's strategies"
        " take, with their FIX text and the violations to expect."
    )
    add_sources(parser)
    add_format(parser, "csv")
    add_date(parser, "the trading date of the orders")


def execute(arguments: Namespace) -> int:
    from ..._cases import packs_of
    from ..._cases.writing import gap_lines, text_lines, write_csv, write_json
    from ..._load import load_providers

    packs = []
    with ProgressLine() as progress:
        providers = load_providers(requests_of(arguments), progress)
        for provider in providers:
            for pack in packs_of(provider, arguments.date):
                progress(f"{pack.strategy} is done")
                packs.append(pack)
    warnings = [each for provider in providers for each in provider.diagnostics]
    print_digest(warnings, check_command(arguments))
    if arguments.format == "text":
        for pack in packs:
            print(paint(printable(pack.strategy), "place", sys.stdout))
            print(*map(printable, text_lines(pack)), "", sep="\n")
    else:
        (write_json if arguments.format == "json" else write_csv)(packs, sys.stdout)
    stream = sys.stdout if arguments.format == "text" else sys.stderr
    gaps = [line for pack in packs for line in gap_lines(pack)]
    cases = counted(sum(len(pack.cases) for pack in packs), "case")
    summary = f"{cases} for {arguments.date}; {len(gaps)} not covered"
    print(*map(printable, gaps), summary, sep="\n", file=stream)
    return 0
