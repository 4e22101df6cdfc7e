"""Report every fault in a file."""

import json
import sys
from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from pathlib import Path

from ..._diagnostics import (
    Diagnostic,
    Reporter,
    has_errors,
    judged,
)
from ..options import add_files, add_format, add_severities
from ..output import (
    counted,
    paint,
    print_diagnostics,
)


def configure(parser: ArgumentParser) -> None:
    parser.description = (
        "Report every fault in FIXatdl files. Exit status 1 if one is an error."
    )
    add_files(parser)
    add_format(parser)
    add_severities(parser)
    parser.add_argument(
        "--schema", metavar="PATH", type=Path, help="also validate against this XSD"
    )


def execute(arguments: Namespace) -> int:
    from ..._load import load
    from ..._read.schema import load_schema, validate

    schema = None if arguments.schema is None else load_schema(arguments.schema)
    found: list[Diagnostic] = []
    for path in dict.fromkeys(arguments.files):
        reporter = Reporter(str(path))
        load(path, reporter)
        if schema is not None:
            validate(path, schema, reporter)
        found += reporter.diagnostics
    found = judged(found, strict=arguments.strict, ignore=arguments.ignore)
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
