"""Judge the algo orders in FIX logs."""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Collection
from functools import partial
from io import TextIOWrapper

from ..logs import findings_in, logs_of
from ..options import add_format, add_provider_options, requests_of
from ..output import ProgressLine, paint
from ..words import by_label


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] [LOG ...]"
    parser.description = (
        "Judge the algo orders in FIX logs as their provider would. Exit status 1 if"
        " one has a violation, or if damage to a log may hide an order."
    )
    parser.add_argument(
        "logs",
        metavar="LOG",
        nargs="*",
        help="a log, which may be compressed; give the oldest first."
        " With - or no LOG, standard input is read",
    )
    parser.add_argument(
        "--atdl",
        metavar="SOURCE",
        action="append",
        default=[],
        help="a provider's file, folder, ZIP or name; may be repeated"
        " (default: each provider in pyproject.toml)",
    )
    parser.add_argument(
        "--session",
        metavar="COMPID=PROVIDER",
        action="append",
        type=_session,
        default=[],
        dest="sessions",
        help="judge the orders to this CompID by this provider alone; may be repeated",
    )
    parser.add_argument(
        "--all", action="store_true", help="decode every order into names and labels"
    )
    add_format(parser)
    add_provider_options(parser)


def _session(text: str) -> tuple[str, str]:
    comp_id, _, provider = text.partition("=")
    if not (comp_id and provider):
        raise ArgumentTypeError(
            "give a TargetCompID and a provider, as in ACMEFIX=acme"
        )
    return comp_id, provider


def execute(arguments: Namespace) -> int:
    from ..._audit import Audit, report
    from ..._audit.catalogue import Catalogue
    from ..._audit.findings import Damage

    logs = logs_of(arguments)
    requests = by_label(requests_of(arguments, arguments.atdl))
    sessions = _sessions(arguments, requests)
    catalogue = Catalogue(requests)
    as_json = arguments.format == "json"
    prose = sys.stderr if as_json else sys.stdout
    painted = partial(paint, stream=prose)
    shares_terminal = sys.stdout.isatty()
    if isinstance(sys.stdout, TextIOWrapper):
        sys.stdout.reconfigure(write_through=False)  # It is flushed after each block.
    needs_gap = False
    with Audit(catalogue, sessions) as audit, ProgressLine() as progress:
        for found in findings_in(audit, logs, progress):
            stream = sys.stdout
            if isinstance(found, Damage):
                stream, lines = prose, [report.damage_line(found, painted)]
            elif as_json:
                lines = [report.as_json(found, names_provider=catalogue.has_several)]
            elif arguments.all:
                lines = [*report.decoded_lines(found, painted)]
            elif faults := report.fault_lines(found, audit.tally, painted):
                lines = faults
            else:
                continue
            if shares_terminal or stream is sys.stderr:
                progress.clear()
            stream.write("\n".join(lines) + "\n")
            needs_gap = bool(lines[-1])
    tally = audit.tally
    if not as_json:
        if needs_gap:
            print()
        for line in report.summary_lines(tally, painted):
            print(line)
    sys.stdout.flush()
    print(*report.total_lines(tally), sep="\n", file=prose, flush=True)
    if not tally.orders:
        warning = paint("warning: nothing was judged:", "warning", sys.stderr)
        print(warning, report.why_none(tally, catalogue.tags), file=sys.stderr)
    return int(bool(tally.refused or tally.hidden))


def _sessions(arguments: Namespace, providers: Collection[str]) -> dict[str, str]:
    sessions: dict[str, str] = {}
    for comp_id, name in arguments.sessions:
        if name not in providers:
            known = ", ".join(providers)
            arguments.usage_error(
                f"--session: {name} is not among the providers: {known}"
            )
        if sessions.setdefault(comp_id, name) != name:
            arguments.usage_error(f"--session: {comp_id} is given two providers")
    return sessions
