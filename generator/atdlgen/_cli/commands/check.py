"""Report every fault in a file."""

import json
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from pathlib import Path

from ..._diagnostics import has_errors
from ..options import add_format, add_severities, add_sources, requests_of
from ..output import ProgressLine, counted, paint, print_diagnostics


def configure(parser: ArgumentParser) -> None:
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
    with ProgressLine() as progress:
        providers = read_providers(requests, progress)
        for provider in providers:
            for part in provider.parts:
                progress(f"proving {part.file.name}")
                prove_faults(part.document, part.reporter)
            if schema is not None:
                for file in provider.files:
                    validate(file, schema, provider.reporters[file.name])
    found = list(dict.fromkeys(d for each in providers for d in each.diagnostics))
    if arguments.format == "json":
        print(json.dumps([asdict(each) for each in found], indent=2))
    else:
        print_diagnostics(found, sys.stdout)
        errors = sum(each.severity == "error" for each in found)
        if found:
            print(
                f"{counted(errors, 'error')}, {counted(len(found) - errors, 'warning')}"
            )
        elif sys.stdout.isatty():
            print(paint("No faults.", "good", sys.stdout))
    return int(has_errors(found))
