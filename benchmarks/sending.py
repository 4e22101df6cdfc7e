"""Orders, beside a bare engine that is handed the same fields as ready text.

The engine checks nothing. Only the timestamps are left for it to format, from UTC.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from importlib import import_module
from importlib.util import find_spec
from typing import Any

import simplefix

from brokers import larkspur
from brokers.larkspur import VWAP
from brokers.quillon import Pairs
from samples import BEST, END, START, USUAL, Sample, corpus, examples
from timing import Job, race

STAMP = "%Y%m%d-%H:%M:%S"
BODY = {11: "order-1", 55: "AAA", 54: "1", 38: "5000", 40: "2", 44: "101.5"}

Ready = list[tuple[int, str | datetime]]


def ready(fields: Iterable[tuple[int, str]]) -> Ready:
    return [
        (
            (tag, datetime.strptime(text, STAMP).replace(tzinfo=UTC))
            if re.fullmatch("[0-9]{8}-[0-9:]{8}", text)
            else (tag, text)
        )
        for tag, text in fields
    ]


def append(message: Any, fields: Ready) -> Any:
    for tag, value in fields:
        if type(value) is str:
            message.append_pair(tag, value)
        else:
            message.append_utc_timestamp(tag, value, precision=0)
    return message


def bare(fields: Iterable[tuple[int, str]]) -> Job:
    given = ready(fields)
    return lambda: append(simplefix.FixMessage(), given).encode(raw=True)


def sending(samples: Sequence[Sample]) -> tuple[Job, Job]:
    given = [ready(cls(**values).to_fix(order)) for cls, values, order in samples]
    return (
        lambda: [c(**values).to_fix(order).encode() for c, values, order in samples],
        lambda: [append(simplefix.FixMessage(), f).encode(raw=True) for f in given],
    )


def vwap(rate: float = 0.25) -> VWAP:
    return VWAP(
        start_time=START,
        end_time=END,
        style=VWAP.Style.AGGRESSIVE,
        max_pct_volume=rate,
        would_price=101.25,
        join_close=True,
    )


def new_simplefix() -> Any:
    message = simplefix.FixMessage()
    message.append_pair(8, "FIX.4.4", header=True)
    message.append_pair(35, "D", header=True)
    for tag, text in BODY.items():
        message.append_pair(tag, text)
    return message


def simplefix_recipe() -> tuple[Job, Job]:
    given = ready(vwap().to_fix())

    def ours() -> object:
        message = new_simplefix()
        vwap().to_fix(message).add_to(message)
        return message.encode()

    return ours, lambda: append(new_simplefix(), given).encode()


def quickfix_recipe() -> tuple[Job, Job]:
    quickfix, given = import_module("quickfix"), ready(vwap().to_fix())

    def new() -> Any:
        message = quickfix.Message()
        message.getHeader().setField(35, "D")
        for tag, text in BODY.items():
            message.setField(tag, text)
        return message

    def ours() -> object:
        message = new()
        vwap().to_fix(message).add_to(message)
        return message.toString()

    def peer() -> object:
        message = new()
        for tag, value in given:
            message.setField(
                tag, value if isinstance(value, str) else value.strftime(STAMP)
            )
        return message.toString()

    return ours, peer


def replacing() -> tuple[Job, Job]:
    sent = vwap().to_fix()
    return lambda: vwap(0.3).to_fix_replace(sent).encode(), bare(vwap(0.3).to_fix())


def pairs() -> Pairs:
    return Pairs(
        spread_limit=-1.25,
        legs=[
            Pairs.Leg(
                hedge_ratio=1, order={"Symbol": "AAA", "Side": "1", "OrderQty": 100}
            ),
            Pairs.Leg(
                hedge_ratio=1.5, order={"Symbol": "BBB", "Side": "2", "OrderQty": 150}
            ),
        ],
    )


def reading() -> tuple[Job, Job]:
    message = new_simplefix()
    vwap().to_fix().add_to(message)
    wire = message.encode()

    def ours() -> object:
        return not larkspur.from_fix(wire).validate(wire)

    def peer() -> object:
        parser = simplefix.FixParser()
        parser.append_buffer(wire)
        return parser.get_message() is not None

    return ours, peer


def contests() -> Iterator[tuple[str, int, tuple[Job, Job], str]]:
    """What is measured, how many orders that is, the two jobs, and the target."""
    if real := list(corpus()):
        runs = [sample for sample in real for _ in range(10)]
        what = f"{len(real)} orders on real brokers' files, each ten times running"
        yield what, len(runs), sending(runs), "0.5×"
        yield "the same, each once in turn", len(real), sending(real), "0.5×"
    own = examples()
    yield f"{len(own)} orders on our examples, as awkward", len(own), sending(
        own
    ), "0.5×"
    yield "the tutorial's VWAP: floats, New York times", 1, sending([USUAL]), ""
    yield "the same with `Decimal`s and UTC", 1, sending([BEST]), ""
    yield "a whole simplefix message, by the recipe", 1, simplefix_recipe(), "1.25×"
    if find_spec("quickfix"):
        yield "the same with QuickFIX, beside bare QuickFIX", 1, quickfix_recipe(), "1.6×"
    yield "a cancel/replace", 1, replacing(), "1.0×"
    yield "an order with two legs", 1, (
        lambda: pairs().to_fix().encode(),
        bare(pairs().to_fix()),
    ), "2.5×"
    yield "`from_fix` and `validate`, beside simplefix's parser", 1, reading(), "0.6×"


def rows() -> Iterator[tuple[str, str, str]]:
    for what, count, jobs, target in contests():
        microseconds, ratio = race(*jobs)
        yield what, f"{ratio:.2f}× ({microseconds / count:.1f} µs an order)", target
