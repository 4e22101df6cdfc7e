"""Tessellate's Adaptive, five ways: 25 parameters, all set, and 12 rules."""

from contextlib import suppress
from datetime import UTC, datetime
from decimal import Decimal
from typing import Literal

import simplefix

import peers
from brokers.tessellate import Adaptive

with suppress(ImportError):  # Without it, run.py leaves its row out.
    import quickfix

START = datetime(2026, 7, 1, 0, 30, tzinfo=UTC)
END = datetime(2026, 7, 1, 6, 0, tzinfo=UTC)
LOW_RATE, RATE, PRICE = Decimal("0.05"), Decimal("0.25"), Decimal("2841.5")
POOLS: list[Literal["HSE", "MID", "BLK"]] = ["HSE", "MID"]
STAMP = "%Y%m%d-%H:%M:%S"


def atdlgen() -> object:
    algo = Adaptive(
        start_time=START,
        end_time=END,
        join_open=False,
        join_close=True,
        must_complete=True,
        urgency=Adaptive.Urgency.BRISK,
        benchmark=Adaptive.Benchmark.CUSTOM,
        benchmark_price=PRICE,
        min_rate=LOW_RATE,
        max_rate=RATE,
        liquidity=Adaptive.Liquidity.ALL,
        pools={Adaptive.Pools.HOUSE, Adaptive.Pools.MIDPOINT},
        min_dark_fill=500,
        peg=Adaptive.Peg.MID,
        peg_ticks=-1,
        display_qty=1000,
        min_slice=200,
        max_slice=2000,
        pause_seconds=30,
        randomise=True,
        would_price=PRICE,
        would_qty=5000,
        would_style=Adaptive.WouldStyle.TAKE,
        desk="TKY-2",
        note="index rebalance",
    )
    return algo.to_fix({"OrderQty": 50000}).encode()


def bare_simplefix() -> object:
    message = simplefix.FixMessage()
    message.append_pair(9400, "ADPT")
    message.append_utc_timestamp(9401, START, precision=0)
    message.append_utc_timestamp(9402, END, precision=0)
    message.append_pair(9403, "N")
    message.append_pair(9404, "Y")
    message.append_pair(9405, "Y")
    message.append_pair(9406, 3)
    message.append_pair(9407, "X")
    message.append_pair(9408, PRICE)
    message.append_pair(9409, LOW_RATE)
    message.append_pair(9410, RATE)
    message.append_pair(9411, "A")
    message.append_pair(9412, " ".join(POOLS))
    message.append_pair(9413, 500)
    message.append_pair(9414, "M")
    message.append_pair(9415, -1)
    message.append_pair(9416, 1000)
    message.append_pair(9417, 200)
    message.append_pair(9418, 2000)
    message.append_pair(9419, 30)
    message.append_pair(9420, "Y")
    message.append_pair(9421, PRICE)
    message.append_pair(9422, 5000)
    message.append_pair(9423, "T")
    message.append_pair(9424, "TKY-2")
    message.append_pair(9425, "index rebalance")
    return message.encode(raw=True)


def pydantic_and_simplefix() -> object:
    checked = peers.Adaptive(
        start_time=START,
        end_time=END,
        join_open=False,
        join_close=True,
        must_complete=True,
        urgency=3,
        benchmark="X",
        benchmark_price=PRICE,
        min_rate=LOW_RATE,
        max_rate=RATE,
        liquidity="A",
        pools=POOLS,
        min_dark_fill=500,
        peg="M",
        peg_ticks=-1,
        display_qty=1000,
        min_slice=200,
        max_slice=2000,
        pause_seconds=30,
        randomise=True,
        would_price=PRICE,
        would_qty=5000,
        would_style="T",
        desk="TKY-2",
        note="index rebalance",
        order_qty=50000,
    )
    message = simplefix.FixMessage()
    message.append_pair(9400, "ADPT")
    message.append_utc_timestamp(9401, checked.start_time, precision=0)
    message.append_utc_timestamp(9402, checked.end_time, precision=0)
    message.append_pair(9403, "Y" if checked.join_open else "N")
    message.append_pair(9404, "Y" if checked.join_close else "N")
    message.append_pair(9405, "Y" if checked.must_complete else "N")
    message.append_pair(9406, checked.urgency)
    message.append_pair(9407, checked.benchmark)
    message.append_pair(9408, checked.benchmark_price)
    message.append_pair(9409, checked.min_rate)
    message.append_pair(9410, checked.max_rate)
    message.append_pair(9411, checked.liquidity)
    message.append_pair(9412, " ".join(checked.pools or ()))
    message.append_pair(9413, checked.min_dark_fill)
    message.append_pair(9414, checked.peg)
    message.append_pair(9415, checked.peg_ticks)
    message.append_pair(9416, checked.display_qty)
    message.append_pair(9417, checked.min_slice)
    message.append_pair(9418, checked.max_slice)
    message.append_pair(9419, checked.pause_seconds)
    message.append_pair(9420, "Y" if checked.randomise else "N")
    message.append_pair(9421, checked.would_price)
    message.append_pair(9422, checked.would_qty)
    message.append_pair(9423, checked.would_style)
    message.append_pair(9424, checked.desk)
    message.append_pair(9425, checked.note)
    return message.encode(raw=True)


def quickfix_set_field() -> object:
    message = quickfix.Message()
    message.setField(9400, "ADPT")
    message.setField(9401, START.strftime(STAMP))
    message.setField(9402, END.strftime(STAMP))
    message.setField(9403, "N")
    message.setField(9404, "Y")
    message.setField(9405, "Y")
    message.setField(9406, str(3))
    message.setField(9407, "X")
    message.setField(9408, str(PRICE))
    message.setField(9409, str(LOW_RATE))
    message.setField(9410, str(RATE))
    message.setField(9411, "A")
    message.setField(9412, " ".join(POOLS))
    message.setField(9413, str(500))
    message.setField(9414, "M")
    message.setField(9415, str(-1))
    message.setField(9416, str(1000))
    message.setField(9417, str(200))
    message.setField(9418, str(2000))
    message.setField(9419, str(30))
    message.setField(9420, "Y")
    message.setField(9421, str(PRICE))
    message.setField(9422, str(5000))
    message.setField(9423, "T")
    message.setField(9424, "TKY-2")
    message.setField(9425, "index rebalance")
    text = message.toString()
    return text[text.index("\x01") + 1 : -7].encode()  # Less its length and checksum.


def f_string() -> object:
    return (
        f"9400=ADPT\x019401={START:%Y%m%d-%H:%M:%S}\x01"
        f"9402={END:%Y%m%d-%H:%M:%S}\x019403=N\x019404=Y\x019405=Y\x01"
        f"9406={3}\x019407=X\x019408={PRICE}\x019409={LOW_RATE}\x01"
        f"9410={RATE}\x019411=A\x019412={' '.join(POOLS)}\x019413={500}\x01"
        f"9414=M\x019415={-1}\x019416={1000}\x019417={200}\x019418={2000}\x01"
        f"9419={30}\x019420=Y\x019421={PRICE}\x019422={5000}\x019423=T\x01"
        "9424=TKY-2\x019425=index rebalance\x01"
    ).encode()
