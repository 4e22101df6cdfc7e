"""Send orders through two real QuickFIX engines on loopback, and print what arrives.

Usage: python quickfix_session.py DICTIONARY FOLDER

The engines' settings and their message logs, one for each side, go in FOLDER. It runs
as a process of its own, since the engine's threads cannot be interrupted.
"""

import json
import queue
import socket
import sys
import threading
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

import quickfix as fix

from brokers import larkspur, quillon

SETTINGS = """
[DEFAULT]
ConnectionType={role}
StartTime=00:00:00
EndTime=00:00:00
HeartBtInt=30
ReconnectInterval=1
FileLogPath={folder}
UseDataDictionary=Y
DataDictionary={dictionary}
ValidateUserDefinedFields=Y
SocketAcceptPort={port}
SocketConnectHost=127.0.0.1
SocketConnectPort={port}
[SESSION]
BeginString=FIX.4.4
SenderCompID={sender}
TargetCompID={target}
"""
arrived = queue.Queue()
logged_on = threading.Event()


class Application(fix.Application):
    def onCreate(self, session):
        pass

    def onLogon(self, session):
        if session.getSenderCompID().getValue() == "DESK":
            logged_on.set()

    onLogout = onCreate

    def toAdmin(self, message, session):
        if message.getHeader().getField(35) == "3":
            arrived.put(f"rejected: {message.getField(58)} {message.getField(371)}")

    def fromAdmin(self, message, session):
        pass

    toApp = fromAdmin

    def fromApp(self, message, session):
        provider = larkspur if message.isSetField(7100) else quillon
        try:
            order = provider.from_fix(message)
            arrived.put(order.validate(message) or order)
        except ValueError as error:
            arrived.put(error)


def orders():
    """Each order's name, its instance, its message type and its fields."""
    single = {11: "1", 55: "AAA", 54: "1", 60: "20260701-12:00:00", 38: "900", 40: "1"}
    vwap = larkspur.VWAP(
        end_time=datetime(2026, 7, 1, 19, tzinfo=UTC),
        style=larkspur.VWAP.Style.NEUTRAL,
        join_close=True,
    )
    faster = replace(vwap, max_pct_volume=0.25)
    close = quillon.Close(urgency=quillon.Close.Urgency.HIGH, auction_share=0.5)
    legs = [
        quillon.Pairs.Leg(
            hedge_ratio=n,
            order={"Symbol": "AB"[n - 1], "Side": str(n), "OrderQty": 100},
        )
        for n in (1, 2)
    ]
    pairs = quillon.Pairs(spread_limit=-1.25, legs=legs)
    listed = replace(
        pairs,
        legs=[
            replace(leg, order=leg.order | {11: f"L{n}"}) for n, leg in enumerate(legs)
        ],
    )
    yield "tags", vwap, "D", single, vwap.to_fix()
    yield "group", close, "D", single | {11: "2"}, close.to_fix()
    replacing = single | {11: "3", 41: "1"}
    yield "replace", faster, "G", replacing, faster.to_fix_replace(vwap)
    yield "multileg", pairs, "AB", single | {11: "4", 54: "B"}, pairs.to_fix()
    yield "list", listed, "E", {66: "L", 394: "3"}, listed.to_fix(
        msg_type="E", transport="group"
    )
    yield "unknown tag", vwap, "D", single | {11: "5", 9876: "x"}, vwap.to_fix()


def main(dictionary, folder):
    folder.mkdir(parents=True, exist_ok=True)
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    application, stores, engines, keep = Application(), fix.MemoryStoreFactory(), [], []
    for role, sender, target in (
        ("acceptor", "BROKER", "DESK"),
        ("initiator", "DESK", "BROKER"),
    ):
        path = folder / f"{role}.cfg"
        path.write_text(
            SETTINGS.format(
                role=role,
                sender=sender,
                target=target,
                port=port,
                dictionary=dictionary,
                folder=folder,
            )
        )
        settings = fix.SessionSettings(str(path))
        logs = fix.FileLogFactory(settings)
        keep += settings, logs  # The engine does not keep them alive.
        engine = getattr(fix, f"Socket{role.title()}")
        engines.append(engine(application, stores, settings, logs))
        engines[-1].start()
    results = {}
    try:
        assert logged_on.wait(20), "no logon"
        for name, order, msg_type, standard, fields in orders():
            message = fix.Message()
            message.getHeader().setField(35, msg_type)
            for tag, value in standard.items():
                message.setField(tag, value)
            fields.add_to(message)
            fix.Session.sendToTarget(
                message, fix.SessionID("FIX.4.4", "DESK", "BROKER")
            )
            received = arrived.get(timeout=10)
            results[name] = "equal" if received == order else str(received)
    finally:
        for engine in reversed(engines):
            engine.stop()
    print(json.dumps(results), flush=True)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
