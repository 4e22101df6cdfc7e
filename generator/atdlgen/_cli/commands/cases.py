"""Write test orders for certification with a provider."""

import sys
from argparse import ArgumentParser, Namespace

from ..._diagnostics import printable
from ..dates import add_date
from ..options import add_format, add_ignore, add_sources, check_command, requests_of
from ..output import ProgressLine, counted, paint, print_digest
from ..words import by_label, take_strategy


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] [SOURCE ...] [STRATEGY]"
    parser.description = (
        "Write valid and invalid orders at each edge of what a provider's strategies"
        " take, with their FIX text and the violations to expect."
    )
    add_sources(parser)
    add_format(parser, "csv")
    add_date(parser, "the trading date of the orders")
    add_ignore(parser)


def execute(arguments: Namespace) -> int:
    from ..._cases import packs_of
    from ..._cases.writing import gap_lines, text_lines, write_csv, write_json
    from ..._load import load_providers

    take_strategy(arguments)
    requests = by_label(requests_of(arguments))
    packs = []
    with ProgressLine() as progress:
        providers = load_providers(requests.values(), progress)
        for provider in providers:
            label = next(k for k, each in requests.items() if each is provider.request)
            label_if_several = label if len(requests) > 1 else None
            for pack in packs_of(provider, arguments.date, label_if_several):
                progress(f"{pack.title} is done")
                packs.append(pack)
    warnings = [each for provider in providers for each in provider.diagnostics]
    print_digest(warnings, check_command(arguments), brief=True)
    if arguments.format == "text":
        for pack in packs:
            print(paint(printable(pack.title), "place", sys.stdout))
            print(*map(printable, text_lines(pack)), "", sep="\n")
    else:
        (write_json if arguments.format == "json" else write_csv)(packs, sys.stdout)
    stream = sys.stdout if arguments.format == "text" else sys.stderr
    gaps = [line for pack in packs for line in gap_lines(pack)]
    cases = counted(sum(len(pack.cases) for pack in packs), "case")
    summary = f"{cases} for {arguments.date}; {len(gaps)} not covered"
    print(*map(printable, gaps), summary, sep="\n", file=stream)
    return 0
