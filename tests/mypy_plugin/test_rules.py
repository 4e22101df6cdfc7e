"""A rule is reported when it is sure to be broken, and only then."""

import pytest

from support import document, edit, logic, param, rule, strategy

NEW_YORK = {"localMktTz": "America/New_York"}


def algo(name, *body, **attributes):
    return strategy(*body, name=name, wireValue=name, **attributes)


DOCUMENT = document(
    algo(
        "Lots",
        param("Size"),
        param("Note", "String", 7002, use="required"),
        param("Words", "MultipleStringValue", 7003),
        rule(
            logic("OR", edit("Size", "NX"), edit("Size", "GE", 100)),
            "Trade round\n   lots.",
        ),
        rule(edit("Words", "NE", "X"), "X cannot stand alone."),
    ),
    algo(
        "Sends",
        param("Limit", "Price", 44),
        rule(edit("FIX_Price", "GT", 10), "The price must be over 10."),
    ),
    algo(
        "Declares",
        param("FIX_Price", "Price", None),
        rule(edit("FIX_Price", "EX"), "A price is needed."),
    ),
    algo(
        "Opens",
        param("Open", "UTCTimestamp", 7001, constValue="09:30:00", **NEW_YORK),
        param("End", "UTCTimestamp", 7002),
        rule(edit("End", "GT", field2="Open"), "End after the open."),
    ),
    algo(
        "Seasons",
        param("Stop", "UTCTimeOnly", 7001, maxValue="16:00:00", **NEW_YORK),
        param("Start", "UTCTimeOnly", 7002, **NEW_YORK),
        rule(
            logic("OR", edit("Start", "NX"), edit("Start", "GE", "09:30:00")),
            "Start after the open.",
        ),
    ),
    algo(
        "Keeps",
        param("Cap", revertOnCxlRpl="true"),
        rule(edit("Cap", "EX"), "A cap is needed."),
    ),
    algo("Shares", param("A", "Int", 7001), param("B", "Int", 7001)),
    algo("Stranded", param("A", "Int", None)),
)
PROGRAMS = {
    "known or left out": """
        VWAP(end_time=end, style=VWAP.Style.AGGRESSIVE)  # rule: An aggressive order needs a volume cap.
        VWAP(end_time=end, style=AGGRESSIVE, max_pct_volume=None)  # rule: volume cap
        VWAP(end_time=end, style=AGGRESSIVE, max_pct_volume=0.1)
        VWAP(end_time=end, style=PASSIVE, would_price=-1)  # rule: no would price && value: at least 0
        Style = VWAP.Style
        VWAP(end_time=end, style=Style.AGGRESSIVE)  # rule: volume cap
        VWAP(end_time=end, style=Style("A"))  # rule: volume cap
        VWAP(end_time=end, style=VWAP.Style["AGGRESSIVE"])  # rule: volume cap
        Lots(note="x", size=5)  # rule: Trade round lots.
        POV(
            target_rate=0.1,
            start_time=datetime(2026, 7, 1, 15, tzinfo=UTC),
            end_time=datetime(2026, 7, 1, 14, tzinfo=UTC),  # rule: after the start
            min_dark_fill=anything,
        )
        Keeps(  # rule: A cap is needed.
        )
    """,
    "unknown": """
        style = VWAP.Style.AGGRESSIVE
        VWAP(end_time=end, style=style)
        VWAP(end_time=end, style=AGGRESSIVE, max_pct_volume=anything)
        VWAP(end_time=end, style=AGGRESSIVE, **anything)
        VWAP(end_time=end, style=PASSIVE, would_price=anything)
        VWAP(end_time=end, style=PASSIVE, would_price=5, **anything)  # rule: no would price
        POV(target_rate=0.1, start_time=datetime.now(UTC), end_time=datetime(2020, 1, 1, tzinfo=UTC))
    """,
    "completed by a partial or a subclass": """
        from functools import partial
        aggressive = partial(VWAP, end_time=end, style=AGGRESSIVE)
        aggressive(max_pct_volume=0.1)
        capped = partial(VWAP, max_pct_volume=0.1)
        capped(end_time=end, style=AGGRESSIVE)
        partial(VWAP, max_pct_volume=25)  # value: not 25
        def make(cls: type[VWAP]) -> None:
            cls(end_time=end, style=AGGRESSIVE)
            cls(end_time=end, style=PASSIVE, would_price=1)  # rule: no would price
    """,
    "assigned later": """
        from typing import AnyStr, TypeVar
        Text = TypeVar("Text", str, bytes)
        def filled() -> VWAP:
            algo = VWAP(end_time=end, style=AGGRESSIVE)
            if anything:
                algo.max_pct_volume = anything
            return algo
        def another_field() -> None:
            algo = VWAP(end_time=end, style=AGGRESSIVE)  # rule: volume cap
            algo.join_close = True
        def earlier(algo: VWAP) -> None:
            algo.max_pct_volume = 0.1
            algo = VWAP(end_time=end, style=AGGRESSIVE)  # rule: volume cap
        def in_a_loop(algo: VWAP) -> None:
            while anything:
                algo.max_pct_volume = 0.1
                algo = VWAP(end_time=end, style=AGGRESSIVE)
        def by_a_closure() -> None:
            def cap() -> None:
                algo.max_pct_volume = 0.1
            algo = VWAP(end_time=end, style=AGGRESSIVE)
        def by_name() -> None:
            one = VWAP(end_time=end, style=AGGRESSIVE)
            setattr(one, "style", PASSIVE)
            two = VWAP(end_time=end, style=AGGRESSIVE)
            setattr(two, anything, 0.1)
            three = VWAP(end_time=end, style=AGGRESSIVE)  # rule: volume cap
            setattr(three, "join_close", True)
        def unpacked() -> None:
            algo = VWAP(end_time=end, style=AGGRESSIVE)
            algo.max_pct_volume, _ = anything
        def generic(key: AnyStr) -> None:
            algo = VWAP(end_time=end, style=AGGRESSIVE)
            algo.max_pct_volume = 0.1
            def inner(text: Text) -> None:
                algo = VWAP(end_time=end, style=AGGRESSIVE)
                algo.max_pct_volume = 0.1
        def blank() -> None:
            algo = Lots(note="", words=["X"])
            algo.note = anything
            assert isinstance(algo.words, list)
            algo.words.append("Y")
        def still_a_wrong_value() -> None:
            algo = POV(target_rate=25)  # value: not 25
            algo.target_rate = 0.25
    """,
    "assigned under another name": """
        def aliased() -> None:
            algo = VWAP(end_time=end, style=AGGRESSIVE)
            same = algo
            same.max_pct_volume = 0.1
        def chained() -> None:
            algo = same = VWAP(end_time=end, style=AGGRESSIVE)
            same.max_pct_volume = 0.1
        def listed() -> None:
            for algo in [VWAP(end_time=end, style=AGGRESSIVE)]:
                algo.max_pct_volume = 0.1
        def named_on_the_way() -> None:
            print(algo := VWAP(end_time=end, style=AGGRESSIVE))
            algo.max_pct_volume = 0.1
        def chosen() -> None:
            algo = VWAP(end_time=end, style=AGGRESSIVE) if anything else anything
            algo.max_pct_volume = 0.1
        class Desk:
            def __init__(self) -> None:
                self.algo = VWAP(end_time=end, style=AGGRESSIVE)
                self.algo.max_pct_volume = 0.1
    """,
    "another object is assigned": """
        def two(given: VWAP) -> None:
            first = VWAP(end_time=end, style=AGGRESSIVE)  # rule: volume cap
            print(first)
            second = VWAP(end_time=end, style=AGGRESSIVE)
            second.max_pct_volume = given.max_pct_volume = 0.1
        def kept_here() -> None:
            algo = VWAP(end_time=end, style=AGGRESSIVE)  # rule: volume cap
            algo.to_fix()
            anything.max_pct_volume = 0.1
        VWAP(end_time=end, style=AGGRESSIVE).to_fix()  # rule: volume cap
        print(VWAP(end_time=end, style=AGGRESSIVE))  # rule: volume cap
        SHARED = VWAP(end_time=end, style=AGGRESSIVE)
        def elsewhere() -> None:
            anything.max_pct_volume = SHARED.max_pct_volume = 0.1
    """,
    "replace": """
        def amend(algo: VWAP) -> None:
            replace(algo, style=AGGRESSIVE)
            replace(algo, style=AGGRESSIVE, max_pct_volume=None)  # rule: volume cap
            replace(VWAP(end_time=end, style=PASSIVE), would_price=5)  # rule: no would price
            replace(VWAP(end_time=end, style=AGGRESSIVE), max_pct_volume=0.1)
            replace(VWAP(end_time=end, style=AGGRESSIVE), **anything)
            replace(
                VWAP(end_time=end, style=AGGRESSIVE),  # rule: volume cap
                join_close=True,
            )
        def from_a_template() -> VWAP:
            template = VWAP(end_time=end, style=AGGRESSIVE)
            return replace(template, max_pct_volume=0.1)
    """,
    "assignments": """
        def amend(algo: VWAP, lots: Lots, other: Lots) -> None:
            algo.style = AGGRESSIVE
            lots.size = 5  # rule: round lots
            other.size = 5
            other.size *= 100
    """,
    "standard fields": """
        Iceberg(display_qty=500)
        Iceberg(display_qty=500).to_fix()
        Sends()
        Sends(limit=anything)
        Sends(limit=5)  # rule: over 10
        Sends(limit=50)
        Declares()
    """,
    "today's date": """
        Opens(end=datetime(2001, 1, 1, tzinfo=UTC))
        Opens(end=datetime(2999, 1, 1, tzinfo=UTC))
        Seasons(stop=time(20, 30))
        Seasons(stop=time(21, 30))  # value: at most 16:00:00 America/New_York
        Seasons(start=time(14))
        Seasons(start=time(13))  # rule: after the open
        Seasons(start=time(13, 45, tzinfo=ZoneInfo("Europe/London")))
        Seasons(start=time(13, 15, tzinfo=ZoneInfo("Europe/London")))  # rule: after the open
    """,
    "a cancel/replace keeps the original's value": """
        def amend(original: Keeps) -> None:
            Keeps().to_fix_replace(original, {"Side": "1"})
            later = Keeps()
            later.to_fix_replace(original)
            Keeps().to_fix()  # rule: A cap is needed.
    """,
    "tags": """
        Shares(a=1, b=2)  # value: tag 7001 is 1 by a, but 2 by b
        Shares(a=1, b=1)
        Shares(a=1, b=anything)
        Stranded(a=1)
    """,
}


@pytest.fixture(scope="module")
def judge(desk):
    desk.generate(rules=DOCUMENT)
    return desk.check(PROGRAMS, "from pkg.rules import *\n")


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_program_has_just_the_errors_that_it_names(judge, name):
    judge(name)
