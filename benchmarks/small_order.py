"""Larkspur's VWAP, five ways: six parameters, two timestamps, three rules."""

from contextlib import suppress
from datetime import UTC, datetime
from decimal import Decimal

import simplefix

import peers
from brokers.larkspur import VWAP

with suppress(ImportError):  # Without it, run.py leaves its row out.
    import quickfix

START = datetime(2026, 7, 1, 13, 30, tzinfo=UTC)
END = datetime(2026, 7, 1, 19, 0, tzinfo=UTC)
RATE, PRICE = Decimal("0.25"), Decimal("101.25")
STAMP = "%Y%m%d-%H:%M:%S"


def atdlgen() -> object:
    algo = VWAP(
        start_time=START,
        end_time=END,
        style=VWAP.Style.AGGRESSIVE,
        max_pct_volume=RATE,
        would_price=PRICE,
        join_close=True,
    )
    return algo.to_fix().encode()


def bare_simplefix() -> object:
    message = simplefix.FixMessage()
    message.append_pair(7100, "VWAP")
    message.append_pair(7101, "3")
    message.append_utc_timestamp(7110, START, precision=0)
    message.append_utc_timestamp(7111, END, precision=0)
    message.append_pair(7112, "A")
    message.append_pair(7113, RATE)
    message.append_pair(7114, PRICE)
    message.append_pair(7115, "Y")
    return message.encode(raw=True)


def pydantic_and_simplefix() -> object:
    checked = peers.Vwap(
        start_time=START,
        end_time=END,
        style="A",
        max_pct_volume=RATE,
        would_price=PRICE,
        join_close=True,
    )
    message = simplefix.FixMessage()
    message.append_pair(7100, "VWAP")
    message.append_pair(7101, "3")
    message.append_utc_timestamp(7110, checked.start_time, precision=0)
    message.append_utc_timestamp(7111, checked.end_time, precision=0)
    message.append_pair(7112, checked.style)
    message.append_pair(7113, checked.max_pct_volume)
    message.append_pair(7114, checked.would_price)
    message.append_pair(7115, "Y" if checked.join_close else "N")
    return message.encode(raw=True)


def quickfix_set_field() -> object:
    message = quickfix.Message()
    message.setField(7100, "VWAP")
    message.setField(7101, "3")
    message.setField(7110, START.strftime(STAMP))
    message.setField(7111, END.strftime(STAMP))
    message.setField(7112, "A")
    message.setField(7113, str(RATE))
    message.setField(7114, str(PRICE))
    message.setField(7115, "Y")
    text = message.toString()
    return text[text.index("\x01") + 1 : -7].encode()  # Less its length and checksum.


def f_string() -> object:
    return (
        f"7100=VWAP\x017101=3\x017110={START:%Y%m%d-%H:%M:%S}\x01"
        f"7111={END:%Y%m%d-%H:%M:%S}\x017112=A\x017113={RATE}\x01"
        f"7114={PRICE}\x017115=Y\x01"
    ).encode()
