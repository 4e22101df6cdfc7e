"""Report every fault in a provider's files."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from pathlib import Path

from ..._diagnostics import Diagnostic, has_errors
from ..options import add_format, add_severities, add_sources, requests_of
from ..output import ProgressLine, counted, paint, print_diagnostics


def configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] [SOURCE ...]"
    parser.description = (
        "Report every fault in FIXatdl files. Exit status 1 if one is an error."
    )
    add_sources(parser)
    add_format(parser)
    add_severities(parser)
    parser.add_argument(
        "--schema", metavar="PATH", type=Path, help="also validate against this XSD"
    )


def execute(arguments: Namespace) -> int:
    from ..._load import read_providers
    from ..._read.schema import load_schema, validate
    from ..._solve.findings import prove_faults

    requests = requests_of(arguments)
    schema = None if arguments.schema is None else load_schema(arguments.schema)
    follows: dict[Diagnostic, Diagnostic] = {}
    with ProgressLine() as progress:
        providers = read_providers(requests, progress)
        for provider in providers:
            for part in provider.parts:
                progress(f"proving {part.file.name}")
                follows |= prove_faults(part.document, part.reporter)
            if schema is not None:
                for file in provider.files:
                    validate(file, schema, provider.reporters[file.name])
    found = list(dict.fromkeys(d for each in providers for d in each.diagnostics))
    if arguments.format == "json":
        print(json.dumps([asdict(each) for each in found], indent=2))
    elif found:
        _print(_by_cause(found, follows))
    elif sys.stdout.isatty():
        print(paint("No faults.", "good", sys.stdout))
    return int(has_errors(found))


def _by_cause(
    found: Sequence[Diagnostic], follows: Mapping[Diagnostic, Diagnostic]
) -> dict[Diagnostic, list[Diagnostic]]:
    """Each fault, with what follows from it. That stands alone if its cause is ignored."""
    faults: dict[Diagnostic, list[Diagnostic]] = {each: [] for each in found}
    before_strict = {replace(each, severity="warning"): each for each in found}
    for effect, cause in follows.items():
        if effect in before_strict and cause in before_strict:
            del faults[before_strict[effect]]
            faults[before_strict[cause]].append(before_strict[effect])
    return faults


def _print(faults: Mapping[Diagnostic, Sequence[Diagnostic]]) -> None:
    for fault, effects in faults.items():
        print_diagnostics([fault], sys.stdout)
        for effect in effects:
            print(f"    hence {effect}")
    errors = sum(fault.severity == "error" for fault in faults)
    print(f"{counted(errors, 'error')}, {counted(len(faults) - errors, 'warning')}")
