"""Each way to write a value is understood, and nothing else is guessed."""

import pytest

from support import document, param, strategy

KINDS = document(
    strategy(
        param("Count", "Int", 7001, minValue=-5, maxValue=5),
        param("Name", "String", 7002, maxLength=3),
        param("Words", "MultipleStringValue", 7003),
        param("Day", "LocalMktDate", 7004, maxValue="20261231"),
        param("Clock", "UTCTimeOnly", 7005, maxValue="16:00:00"),
        param("Zoned", "TZTimeOnly", 7006),
        param("Money", "Currency", 7007),
    ),
    strategy(
        param("Name", "String", 7001, use="required"),
        param("Picks", "MultipleCharValue", 7002, pairs="A=A B=B"),
        name="Named",
        wireValue="N",
    ),
    strategy(
        param("Picks", "MultipleCharValue", 7002, pairs="A=A B=B", use="required"),
        name="Picked",
        wireValue="P",
    ),
)
LIMITS = """
    import datetime as dt
    import decimal
    import enum
    from typing import Final
    from zoneinfo import ZoneInfo
    from base import LARGE
    from pkg.larkspur import VWAP

    RATE: Final = 0.9
    TYPED: Final[float] = -1
    EXACT: Final = decimal.Decimal("0.75")
    SECOND_HAND: Final = LARGE / 10
    NEW_YORK: Final = ZoneInfo("America/New_York")
    LATE: Final = dt.datetime(2026, 7, 1, 16, 30, tzinfo=NEW_YORK)
    STYLE: Final = VWAP.Style.AGGRESSIVE
    WORDS: Final = ("a b", "c")
    NOTHING: Final = None
    YES: Final = True
    EMPTY: Final = frozenset([*{1}])
    COMPUTED: Final = max(1, 2)
    loose = 0.9

    class House:
        BASE: Final = 3
        RATE: Final = BASE * 2

    class Rates(float, enum.Enum):
        HIGH = 0.9
"""
PROGRAMS = {
    "numbers": """
        POV(target_rate=25)  # value: target_rate must be at most 0.4, not 25 (a percentage is a fraction: 0.25 is 25%)
        POV(target_rate=-0.1)  # value: at least 0.01, not -0.1
        POV(target_rate=+1)  # value: at most 0.4, not 1
        POV(target_rate=50 / 100)  # value: not 0.5
        POV(target_rate=0.4004)
        POV(target_rate=0.4005)  # value: not 0.401 (rounded from 0.4005)
        POV(target_rate=float("nan"))  # value: must be a finite
        POV(target_rate=True)  # value: not True
        Algo(count=-6)  # value: at least -5, not -6
        Algo(count=False)  # value: count must be int, not False
        Algo(count=-5)
        Algo(count=2 * 3)  # value: not 6
    """,
    "decimals, however imported": """
        import decimal
        import decimal as d
        from decimal import Decimal as D
        Money = Decimal
        POV(target_rate=Decimal("0.5"))  # value: not 0.5
        POV(target_rate=decimal.Decimal(1))  # value: not 1
        POV(target_rate=d.Decimal(value="2"))  # value: not 2
        POV(target_rate=-D("0.1"))  # value: not -0.1
        POV(target_rate=Money("3"))  # value: not 3
        POV(target_rate=Decimal("0.25"))
        POV(target_rate=Decimal("no number"))
        POV(target_rate=Decimal("25") / 100)
    """,
    "text, lists and sets": """
        Algo(name="long")  # value: at most 3
        Algo(name="ab" + "cd")  # value: at most 3
        Algo(name="a\\x01")  # value: control character
        Algo(money="dollars")  # value: money must be
        Algo(name="abc", money="USD", words=["a", "b"])
        Algo(words=["a b"])  # value: words
        Algo(words=["a b", anything])
        Algo(name=f"{anything}long")
        Named(name="")  # value: name is required
        Picked(picks=set())  # value: picks is required
        Picked(picks=frozenset())  # value: picks is required
        Picked(picks={Picked.Picks.A} | {Picked.Picks.B})
    """,
    "dates and times": """
        import datetime as dt
        import zoneinfo
        NY: Final = zoneinfo.ZoneInfo("America/New_York")
        VWAP(style=PASSIVE, end_time=datetime(2026, 7, 1, 20, 1, tzinfo=UTC))  # value: at most 16:00:00 America/New_York, not 16:01:00
        VWAP(style=PASSIVE, end_time=datetime(2026, 1, 5, 20, 1, tzinfo=UTC))
        VWAP(style=PASSIVE, end_time=dt.datetime(2026, 1, 5, 22, 0, 0, 0, dt.timezone.utc))  # value: not 17:00:00
        VWAP(style=PASSIVE, end_time=datetime(2026, 1, 5, 17, tzinfo=NY))  # value: not 17:00:00
        VWAP(style=PASSIVE, end_time=datetime(2026, 1, 5, 17, tzinfo=timezone(-timedelta(hours=5))))  # value: not 17:00:00
        VWAP(style=PASSIVE, end_time=datetime(2026, 1, 5, 15, tzinfo=NY) + timedelta(hours=2))  # value: not 17:00:00
        VWAP(style=PASSIVE, end_time=datetime(2026, 1, 5, 17).replace(tzinfo=NY))  # value: not 17:00:00
        VWAP(style=PASSIVE, end_time=datetime.fromisoformat("2026-01-05T17:00-05:00"))  # value: not 17:00:00
        VWAP(style=PASSIVE, end_time=datetime.combine(date(2026, 1, 5), time(17), NY))  # value: not 17:00:00
        VWAP(style=PASSIVE, end_time=datetime(2026, 1, 5, 23, tzinfo=anything))
        VWAP(style=PASSIVE, end_time=datetime(2026, 13, 5, 23, tzinfo=UTC))
        VWAP(style=PASSIVE, end_time=datetime(2026, 1, 5, tzinfo=ZoneInfo("No/Where")))
        Algo(day=date(2027, 1, 1))  # value: at most 2026-12-31
        Algo(day=datetime(2026, 1, 1, tzinfo=UTC))  # value: day must be date
        Algo(day=date.today())
        Algo(clock=time(16, 1))  # value: at most 16:00:00 UTC
        Algo(zoned=time(9))  # value: an aware time
        Algo(zoned=time(9, tzinfo=UTC))
    """,
    "naive datetimes": """
        import datetime as dt
        POV(target_rate=0.1, end_time=datetime(2026, 7, 1))  # value: must be an aware datetime, not datetime.datetime(2026, 7, 1, 0, 0)
        POV(target_rate=0.1, end_time=datetime.now())  # value: must be an aware datetime, not datetime.now()
        POV(target_rate=0.1, end_time=dt.datetime.utcnow())  # value: not datetime.utcnow()
        POV(target_rate=0.1, end_time=datetime.today())  # value: not datetime.today()
        POV(target_rate=0.1, end_time=datetime.now(tz=None))  # value: aware
        POV(target_rate=0.1, end_time=datetime.now() + timedelta(hours=anything))  # value: aware
        POV(target_rate=0.1, end_time=datetime.now() - timedelta(hours=anything))  # value: aware
        POV(target_rate=0.1, end_time=timedelta(hours=1) + datetime.now())  # value: aware
        POV(target_rate=0.1, end_time=datetime.now().replace(hour=anything))  # value: aware
        POV(target_rate=0.1, end_time=datetime(anything, 7, 1))  # value: not datetime(...)
        POV(target_rate=0.1, end_time=datetime.fromtimestamp(anything))  # value: aware
        POV(target_rate=0.1, end_time=datetime.combine(date.today(), time(16)))  # value: aware
        POV(target_rate=0.1, end_time=datetime.combine(date.today(), time(16), UTC))
        POV(target_rate=0.1, end_time=datetime.combine(date.today(), time(16, tzinfo=UTC)))
        POV(target_rate=0.1, end_time=datetime.combine(date.today(), anything))
        POV(target_rate=0.1, end_time=datetime.now(UTC))
        POV(target_rate=0.1, end_time=datetime.now(anything))
        POV(target_rate=0.1, end_time=datetime.now(**anything))
        POV(target_rate=0.1, end_time=datetime(*anything))
        POV(target_rate=0.1, end_time=datetime.now().astimezone())
        POV(target_rate=0.1, end_time=datetime.utcnow().replace(tzinfo=UTC))
        POV(target_rate=0.1, end_time=datetime.utcnow().replace(tzinfo=anything))
        POV(target_rate=0.1, end_time=end + (datetime.now() - anything))
        POV(target_rate=datetime.now() - anything)
    """,
    "constants here": """
        HIGH: Final = 0.9
        ALIAS: Final = HIGH
        WORDS: Final = ["a b"]
        POV(target_rate=HIGH)  # value: not 0.9
        POV(target_rate=-ALIAS)  # value: not -0.9
        Algo(words=WORDS)
        def trade() -> None:
            low: Final = Decimal("0.001")
            POV(target_rate=low)  # value: not 0.001
            POV(target_rate=LATER)  # value: not 2
        LATER: Final = 2
        class Desk:
            RATE: Final = 3
            def __init__(self, rate: float) -> None:
                self.rate: Final = rate
            def trade(self) -> None:
                POV(target_rate=self.RATE)  # value: not 3
                POV(target_rate=self.rate)
        POV(target_rate=Desk.RATE)  # value: not 3
        @dataclasses.dataclass
        class Settings:
            rate: Final[float] = 3
            def trade(self) -> None:
                POV(target_rate=self.rate)
    """,
    "constants of another module": """
        import limits
        from limits import EXACT as CAP, House, Rates, loose
        POV(target_rate=limits.RATE)  # value: not 0.9
        POV(target_rate=limits.TYPED)  # value: not -1
        POV(target_rate=CAP)  # value: not 0.75
        POV(target_rate=limits.SECOND_HAND)  # value: not 7
        POV(target_rate=House.RATE)  # value: not 6
        POV(target_rate=limits.YES)  # value: not True
        VWAP(style=PASSIVE, end_time=limits.LATE)  # value: not 16:30:00
        VWAP(style=limits.STYLE, end_time=end, max_pct_volume=limits.NOTHING)  # rule: volume cap
        Algo(words=limits.WORDS)  # value: words
        Algo(count=len(limits.EMPTY))
        POV(target_rate=limits.COMPUTED)
        POV(target_rate=loose)
        POV(target_rate=Rates.HIGH)
    """,
    "variables and look-alikes": """
        rate = 25
        POV(target_rate=rate)
        POV(target_rate=25 if anything else 0.25)
        POV(**{"target_rate": anything})
        POV(target_rate=25, **anything)  # value: not 25
        def shadowed() -> None:
            def Decimal(text: str) -> float:
                return float(text) / 100
            POV(target_rate=Decimal("25"))
    """,
    "what mypy refuses by itself is said once": """
        POV(target_rate="0.1")  # arg-type: incompatible type "str"
        POV(target_rate=None)  # arg-type: incompatible type "None"
        POV()  # call-arg: Missing named argument
        POV(target_rate=25, rate=1)  # call-arg: Unexpected keyword && value: not 25
        VWAP(end_time=end, style=POV.Venues.LIT)  # arg-type: incompatible type "Venues"
        Algo(count=1.5)  # arg-type: incompatible type "float"
        POV(target_rate=0.1).target_rate = "x"  # assignment: Incompatible types
        replace(POV(target_rate=0.1), target_rate="x")  # arg-type: incompatible type
    """,
    "the error stands on its argument": """
        POV(
            target_rate=25,  # value: not 25
            end_time=end,
            min_dark_fill=5,  # value: at least 100, not 5
        )
        POV(
            target_rate=25,  # type: ignore[atdl-value]
        )
    """,
    "assignments": """
        def amend(algo: POV, maybe: POV | None, either: POV | VWAP, many: list[POV]) -> None:
            algo.target_rate = 25  # value: not 25
            algo.target_rate = 0.25
            algo.target_rate = anything
            algo.target_rate += 25
            algo.end_time = None
            algo.target_rate, algo.min_dark_fill = 0.1, 5  # value: not 5
            algo.target_rate, algo.min_dark_fill = anything
            algo.min_dark_fill = algo.target_rate = 500  # value: not 500
            many[0].target_rate = 2  # value: not 2
            either.start_time = datetime.now()  # value: aware
            if maybe:
                try:
                    maybe.target_rate = 3  # value: not 3
                finally:
                    for algo.target_rate in (0.1, 0.2):
                        pass
        class Desk:
            algo = POV(target_rate=0.1)
            algo.target_rate = 4  # value: not 4
            target_rate = 0.0
            @property
            def rate(self) -> float:
                return 0
            @rate.setter
            def rate(self, value: float) -> None:
                self.target_rate = 25
                self.algo.target_rate = 5  # value: not 5
    """,
    "replace": """
        def amend(algo: POV, base: Strategy) -> None:
            replace(algo, target_rate=25)  # value: not 25
            dataclasses.replace(algo, target_rate=0.25)
            replace(algo, min_dark_fill=1, **anything)  # value: not 1
            replace(
                POV(target_rate=25),  # value: not 25
                min_dark_fill=500,
            )
        @dataclasses.dataclass
        class Other:
            target_rate: float
        replace(Other(1), target_rate=25)
    """,
    "aliases and subclasses": """
        import pkg.larkspur
        from pkg import larkspur as broker
        Participate = POV
        pkg.larkspur.POV(target_rate=2)  # value: not 2
        broker.POV(target_rate=3)  # value: not 3
        Participate(target_rate=4)  # value: not 4
        class Described(VWAP):
            def capped(self) -> None:
                self.max_pct_volume = 5  # value: not 5
        Described(end_time=end, style=PASSIVE, max_pct_volume=6)  # value: not 6
        Described(end_time=end, style=AGGRESSIVE).capped()
        @dataclasses.dataclass(kw_only=True)
        class InPercent(POV):
            def __post_init__(self) -> None:
                self.target_rate /= 100
        InPercent(target_rate=25)
    """,
    "wherever a call stands": """
        from typing import TypeVar, overload
        T = TypeVar("T", int, str)
        @overload
        def send(what: int) -> int: ...
        @overload
        def send(what: Strategy) -> str: ...
        def send(what: object) -> object: ...
        send(POV(target_rate=2)).upper()  # value: not 2
        send(POV(target_rate=2)).upper()  # type: ignore[atdl-value]
        print([POV(target_rate=3) for _ in "ab"])  # value: not 3
        make = lambda: POV(target_rate=4)  # value: not 4
        def twice(key: T, algo: POV = POV(target_rate=5)) -> None:  # value: not 5
            algo.target_rate = 6  # value: not 6
    """,
}


@pytest.fixture(scope="module")
def judge(desk):
    desk.generate(kinds=KINDS)
    desk.write("base.py", "from typing import Final\nLARGE: Final = 70\n")
    desk.write("limits.py", LIMITS)
    return desk.check(PROGRAMS, "from pkg.kinds import Algo, Named, Picked\n")


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_program_has_just_the_errors_that_it_names(judge, name):
    judge(name)
