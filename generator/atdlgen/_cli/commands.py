"""The commands. Each returns its exit status, or raises AtdlError."""

import json
import signal
import sys
import threading
from argparse import Namespace
from contextlib import suppress
from dataclasses import asdict, fields
from pathlib import Path

from .._diagnostics import (
    AtdlError,
    Diagnostic,
    Reporter,
    has_errors,
    judged,
    printable,
)
from .._options import Options, Result
from .output import (
    ProgressLine,
    counted,
    import_path,
    paint,
    print_diagnostics,
    print_digest,
)


def _options(arguments: Namespace, files: list[Path]) -> Options:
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


def generate(arguments: Namespace) -> int:
    from .._generate import run

    options = _options(arguments, arguments.files)
    with ProgressLine() as progress:
        result = run(arguments.files, arguments.output, options, progress)
    print_digest(result.diagnostics)
    if not options.check:
        _summarise(result, arguments.output)
    elif result.changed:
        for path in result.changed:
            print(printable(f"{path}: {'stale' if path.exists() else 'missing'}"))
        print(
            f"{counted(len(result.changed), 'file')} to regenerate: run this without --check"
        )
        return 1
    else:
        print(printable(f"{arguments.output} is up to date"))
    return 0


def _summarise(result: Result, folder: Path) -> None:
    package, parent = import_path(folder)
    for module, classes in result.modules.items():
        path = folder / f"{module}.py"
        written = any(changed.name.startswith(module) for changed in result.changed)
        count = counted(len(classes), "strategy", "strategies")
        print(printable(f"{'Wrote' if written else 'Unchanged:'} {path} ({count})"))
        more = f"  # and {len(classes) - 4} more" if len(classes) > 4 else ""
        print(
            f"    from {printable(package)}.{module} import {', '.join(classes[:4])}{more}"
        )
    if not package.replace(".", "_").isidentifier():
        print(printable(f"Rename the folder first: {package} is not a Python name."))
    elif parent is not None:
        print(printable(f"That needs {parent} on Python's path."))


def check(arguments: Namespace) -> int:
    from .._load import load
    from .._read.schema import load_schema, validate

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


def diff(arguments: Namespace) -> int:
    from .._diff import compare
    from .._load import load_all

    (old, known), (new, found) = load_all([arguments.old, arguments.new])
    # A rule that is skipped for a slip must not pass for one that was removed.
    seen = {(each.code, each.message) for each in known}
    print_digest([each for each in found if (each.code, each.message) not in seen])
    changes = compare(old, new)
    breaking = any(change.level == "breaking" for change in changes)
    if arguments.format == "json":
        print(
            json.dumps(
                {"breaking": breaking, "changes": [asdict(c) for c in changes]},
                indent=2,
            )
        )
        return int(breaking)
    for level, style in (
        ("breaking", "error"),
        ("compatible", "good"),
        ("cosmetic", "faint"),
    ):
        if chosen := [change for change in changes if change.level == level]:
            print(paint(f"{level.title()} ({len(chosen)})", style, sys.stdout))
            print(*(printable(f"  {change}") for change in chosen), sep="\n")
    if not changes:
        print("No changes.")
    return int(breaking)


def preview(arguments: Namespace) -> int:
    import webbrowser

    from .._preview.server import PreviewServer

    options = _options(arguments, [arguments.file])
    with PreviewServer(arguments.file, options, arguments.port) as server:
        print(
            printable(f"Showing {arguments.file} at {server.url} (Ctrl+C stops it)"),
            flush=True,
        )
        if not arguments.no_browser:
            threading.Thread(
                target=webbrowser.open, args=[server.url], daemon=True
            ).start()
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with suppress(KeyboardInterrupt):
            server.serve_forever()
    return 0


def dictionary(arguments: Namespace) -> int:
    from .._dictionary import MARK, extend
    from .._write import replace_file

    content, added, found = extend(arguments.base, arguments.files)
    found = judged(found, strict=arguments.strict, ignore=arguments.ignore)
    if has_errors(found):
        raise AtdlError(found)
    print_diagnostics(found, sys.stderr)
    replace_file(arguments.output, content, MARK.encode())
    print(printable(f"Wrote {arguments.output} ({counted(added, 'new field')})"))
    return 0
