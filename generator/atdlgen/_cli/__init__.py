"""The atdlgen command. Each command imports what it needs only when it runs."""

import io
import os
import sys
from collections.abc import Sequence

from .._diagnostics import AtdlError
from .arguments import parse
from .output import print_failure


def main(argv: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 1 the input is at fault, 2 wrong usage."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    arguments = parse(sys.argv[1:] if argv is None else argv)
    try:
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except AtdlError as error:
        print_failure(error.diagnostics)
        return 1
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        if not isinstance(error, BrokenPipeError):  # That is only `| head`.
            print(f"atdlgen: {error}", file=sys.stderr)
        # Otherwise Python tries once more to flush the output, as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return status
