"""Running the stages on each file of a provider."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress

from .._amend import Change, Log, StrategyLog, amend, read_amendment, report_unmatched
from .._bind import bind
from .._checks import check_amendments, check_bypasses, check_house_rules, run_checks
from .._diagnostics import Abort, Reporter, has_errors
from .._emit.names import name_all
from .._model.amendments import told, with_amendments, without_members
from .._model.builder import build
from .._model.document import Document, Strategy, VendorConfig
from .._model.narrowing import narrow
from .._model.opening import opened
from .._options import CONTEXT, Options
from .._read import read, tidy
from .._runtime.scopes.scope import Context
from .._sources import File, Request, Source, expanded, files_of, read_bytes
from .joining import check_across, check_selection, select
from .provider import Part, Provider

Progress = Callable[[str], None]


def quietly(text: str) -> None:
    pass


class _Reporters(dict[str, Reporter]):
    def __missing__(self, file: str) -> Reporter:
        return self.setdefault(file, Reporter(file))


def read_providers(
    requests: Iterable[Request], progress: Progress = quietly
) -> list[Provider]:
    """As much of each provider as can be read. Its faults are in its diagnostics."""
    requests = list(requests)
    uses = Counter(s for r in requests for s in set(expanded(r.options.amend)))
    shared = {str(source) for source, count in uses.items() if count > 1}
    providers = [_read(request, shared, progress) for request in requests]
    sharing = [each for each in providers if each.request.shares_strategies]
    alone = [[each] for each in providers if not each.request.shares_strategies]
    for group in (sharing, *alone):
        reporters = (r for each in group for r in each.reporters.values())
        if group and not any(has_errors(r.diagnostics) for r in reporters):
            check_selection(group)
    return providers


def _read(request: Request, shared: Collection[str], progress: Progress) -> Provider:
    """`shared` names the amendments that other modules of the run have too."""
    reporters, options = _Reporters(), request.options
    files = files_of(request, reporters.__getitem__)
    amendments = _amendments(options.amend, reporters)
    parts: list[Part] = []
    notes: list[tuple[str, str]] = []
    named: list[tuple[Strategy, Reporter]] = []
    logs: dict[str, StrategyLog] = {}
    for file in files:
        progress(f"reading {file.name.rpartition('/')[2]}")
        reporter = reporters[file.name]
        with suppress(Abort):
            tree = read(file.content, reporter)
            log = amend(tree, amendments, reporter)
            notes += log.notes
            logs |= log.strategies
            if log.emptied:
                continue
            built = build(bind(tidy(tree, reporter)), reporter)
            if (whole := _checked(built, log, reporter)) is not None:
                named += ((strategy, reporter) for strategy in built.strategies)
                narrowed = opened(_narrowed(whole, options, reporter))
                parts.append(Part(file, reporter, whole, narrowed))
    # What a change was meant for may stand in a file that could not be read.
    if not any(reporter.aborted for reporter in reporters.values()):
        for amendment in amendments:
            is_shared = amendment.reporter.file in shared
            report_unmatched([amendment], request.name, is_shared=is_shared)
    check_across(parts)
    check_house_rules(named, logs)
    check_bypasses([s for part in parts for s in part.whole.strategies], logs)
    # With the removed parameters and members, so that no other takes such a name.
    names = name_all([strategy for strategy, _ in named])
    parts = [select(part, names, options.strategies) for part in parts]
    return Provider(
        request, tuple(files), tuple(parts), names, told(notes), dict(reporters)
    )


def _amendments(sources: Iterable[Source], reporters: _Reporters) -> list[Change]:
    found = []
    for source in dict.fromkeys(expanded(sources)):
        reporter = reporters[str(source)]
        reporter.is_amendment = True
        with suppress(Abort):
            content = (
                source.content
                if isinstance(source, File)
                else read_bytes(source, reporter)
            )
            amendment = read_amendment(content, reporter)
            if not has_errors(reporter.diagnostics):
                found.append(amendment)
    return found


def _checked(document: Document, log: Log, reporter: Reporter) -> Document | None:
    """The amended document; None where the reporter has been given an error."""
    check_amendments(document, log, reporter)
    document = with_amendments(document, log, reporter)
    run_checks(document, reporter)
    document = without_members(document, log, reporter)
    return None if has_errors(reporter.diagnostics) else document


def _narrowed(document: Document, options: Options, reporter: Reporter) -> Document:
    context = Context(**{field: getattr(options, field) for field in CONTEXT})
    vendor = VendorConfig(leg_parameters=options.leg_parameters, tag66=options.tag66)
    return narrow(document, context, vendor, reporter)
