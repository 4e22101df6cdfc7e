"""What a cell may hold: the spellings of people, spreadsheets and pandas."""

import re
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from decimal import Decimal, localcontext
from functools import cache
from zoneinfo import ZoneInfo

import numpy
import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.utils.datetime import from_excel

import atdlgen
from atdlgen._runtime.data.typed import Parser
from brokers.larkspur import ValidationError
from brokers.quillon import Pairs
from brokers.tessellate import Adaptive
from support import (
    NOW,
    algo,
    control,
    corpus,
    layout,
    param,
    refused,
    tag,
    wire,
)

NEW_YORK = ZoneInfo("America/New_York")
MARKET = {"localMktTz": "America/New_York"}


def listed(kind, pairs, labels, box="DropDownList", **attributes):
    ids = (pair.partition("=")[0] for pair in pairs.split())
    items = (
        tag("lay:ListItem", enumID=i, uiRep=label)
        for i, label in zip(ids, labels, strict=True)
    )
    parameter = param("A", kind, pairs=pairs, **attributes)
    return parameter + layout(control("a", box, "A", *items))


INT, QTY, TEXT = param(), param("A", "Float"), param("A", "String")
FLAG, DAY = param("A", "Boolean"), param("A", "LocalMktDate")
SHARE = param("A", "Percentage", maxValue=0.5)
ANY_SHARE = param("A", "Percentage")
IN_PERCENT = param("A", "Percentage", maxValue=100)
STAMP = param("A", "UTCTimestamp", **MARKET)
CLOCK = param("A", "UTCTimeOnly") + layout(control("a", "Clock", "A", **MARKET))
STYLE = listed("Char", "e_Low=L e_High=H", ["Slow & low", "Très vite"])
LEVEL = listed("Int", "e_One=1 e_Many=1000", ["Single", "Bulk"])
CROSSED = listed("Int", "a=0 b=1 c=2 d=3", ["1", "2", "Same", "same "])
RATES = listed("Int", "a=1 b=2 c=3", ["25%", "50%", "100%"])
VENUES = listed(
    "MultipleCharValue", "x=X y=Y z=Z", ["Lit only", "Dark", "Up, down"], "CheckBoxList"
)
FREE = listed("String", "High=H", ["Fast"], "EditableDropDownList")
FREE_PRICE = listed("Price", "Market=MKT", ["At market"], "EditableDropDownList")
class_of = cache(algo)


def read(body, cell, **options):
    return class_of(body).from_row({"A": cell}, now=NOW, **options)


def cases(table):
    return [(body, cell, end) for body, end, *cells in table for cell in cells]


TAKEN = [
    (INT, "1000", "1,000", " 1\xa0000 ", "1\u202f000", "1'000", "+1000.0", 1000.0),
    (INT, "1000", numpy.int32(1000), numpy.float64(1000), Decimal("1E+3"), "1.000E+3"),
    (INT, "-100000", "\u22121,00,000", "\ufeff-100000\u200b"),
    (QTY, "0.1", ".1", numpy.float32(0.1), "1e-01", numpy.array(0.1)),
    (QTY, "1234567.5", "1,234,567.50", "１２３４５６７．５"),
    (SHARE, "0.125", "12.5%", "12.5 %", "0.125", 0.125),
    (ANY_SHARE, "1.5", "150%"),
    (IN_PERCENT, "10", "10", 10, 10.0),
    (IN_PERCENT, "0.5", "0.5", Decimal("0.5")),
    (param("A", "Percentage", maxValue=1), "1", 1, "100%"),
    (param("A", "Percentage", multiplyBy100="true"), "12.5", "12.5%"),
    (FLAG, "Y", "yes", "YES ", "y", "True", "on", "1", "1.0", 1, 1.0, numpy.True_),
    (FLAG, "N", "No", "FALSE", "off", 0, False),
    (param("A", "Boolean", trueWireValue="N", falseWireValue="Y"), "N", "Y", "yes"),
    (param("A", "Boolean", trueWireValue="T", falseWireValue="F"), "F", "F", "no"),
    (listed("Boolean", "a=Y b=N", ["Include", "Leave out"]), "N", "leave out", "no"),
    (listed("Char", "a=X b=X", ["One", "Other"]), "X", "One", "Other"),
    (STYLE, "L", "L", "l", "e_Low", "low", "Slow & low", "slow\xa0&  LOW"),
    (STYLE, "H", "TRÈS VITE", "Tre\u0300s vite"),
    (LEVEL, "1000", "Bulk", 1000, 1000.0, "1000.0", "1,000", numpy.int64(1000)),
    (CROSSED, "2", "Same"),
    (RATES, "2", "50%", 0.5),
    (listed("Char", "a=A b=B", ["1,000", "5,000"]), "B", "5,000", 5000),
    (listed("String", "a=007 b=TRUE", "xy"), "007", 7, 7.0),
    (listed("String", "a=007 b=TRUE", "xy"), "TRUE", True),
    (listed("Percentage", "a=1 b=10", "xy", multiplyBy100="true"), "10", "10%"),
    (VENUES, "X Y", "X Y", "dark, LIT ONLY", "Lit only;y;", "x|y", ["Dark", "X"]),
    (VENUES, "X Y", numpy.array(["X", "Y"]), "Lit only\nDark"),
    (VENUES, "Z", "Up, down"),
    (param("A", "MultipleStringValue"), "b a", "b a", "b, a", ["b", "a"]),
    (FREE, "H", "fast", "H", "HIGH"),
    (FREE, "h", "h"),
    (FREE_PRICE, "MKT", "at market"),
    (FREE_PRICE, "1000.5", "1,000.5", 1000.5),
    (TEXT, "a b", " a\xa0b\t", numpy.str_("a b")),
    (TEXT, "12345", 12345, 12345.0),
    *((TEXT, text, text) for text in ("NA", "NAN", "#1", "#URGENT!", "12E45", "=")),
    (param("A", "Qty", constValue=1000), "1000", "1,000", 1000.0, ""),
    (DAY, "20260713", "2026-07-13", "20260713", 20260713, "2026/7/13", "13/07/2026"),
    (DAY, "20260713", "7/13/2026", "13-Jul-2026", "July 13th, 2026", "13.07.2026"),
    (DAY, "20260713", date(2026, 7, 13), pandas.Timestamp("2026-07-13")),
    (DAY, "20260713", numpy.datetime64("2026-07-13"), "2026-07-13 00:00:00"),
    (DAY, "20260707", "07/07/2026"),
    (STAMP, "20260701-04:05:00", "12:05 AM", "0005", "0:05"),
    (STAMP, "20260701-16:00:00", "12 pm", "12:00 P.M."),
    (STAMP, "20260701-13:30:00", "0930", "930", 930, 930.0, "9:30", "093000", "9h30"),
    (STAMP, "20260105-14:30:00", "2026-01-05 09:30", "5 Jan 2026, 9:30 AM"),
    (STAMP, "20260105-14:30:00", pandas.Timestamp("2026-01-05 09:30")),
    (STAMP, "20260105-14:30:00", numpy.datetime64("2026-01-05T09:30", "ns")),
    (STAMP, "20260105-14:30:00", "20260105-14:30:00", "2026-01-05T14:30:00Z"),
    (STAMP, "20261101-06:30:00", datetime(2026, 11, 1, 1, 30, fold=1, tzinfo=NEW_YORK)),
    (STAMP, "20260701-13:30:00.250", "09:30:00.25"),
    (STAMP, "20260701-13:30:00", "09:30-04:00"),
    (STAMP, "20260701-19:30:00", "09:30:00-10:00"),
    (STAMP, "20260701-20:45:00", "15:45-05:00"),
    (STAMP, "20260702-04:00:00", "2026-07-02 00:00"),
    (STAMP, "20260701-15:45:00", "20260701-15:45Z"),
    (param("A", "UTCTimeOnly"), "15:30:00", "09:30-06:00"),
    (CLOCK, "19:45:00", "2026-07-01 15:45", datetime(2026, 7, 5, 19, 45, tzinfo=UTC)),
    (param("A", "TZTimeOnly", **MARKET), "15:45:00-04", "3:45 PM"),
    (param("A", "TZTimestamp", **MARKET), "20260701-15:45:00-04", "3:45 PM"),
    (param("A", "UTCTimestamp", localMktTz="UTC"), "20260701-15:45:00", "15:45"),
]
QUARTER_TO_FOUR = [
    *("15:45", "3:45 PM", "3:45pm", "3:45\u202fPM", "15:45:00", "1545", 1545),
    "１５：４５",
    *("19:45Z", "19:45 UTC", "21:45+02:00", "20:45 Europe/London"),
    *("20:45:00[Europe/London]", time(15, 45), time(19, 45, tzinfo=UTC), 0.65625),
    timedelta(hours=15, minutes=45),
    pandas.Timedelta("15:45:00"),
    datetime.fromisoformat("1899-12-30 15:45"),
    datetime(2026, 7, 1, 15, 45, tzinfo=NEW_YORK),
    pandas.Timestamp("2026-07-01 19:45", tz="UTC"),
]
TAKEN += [
    (STAMP, "20260701-19:45:00", *QUARTER_TO_FOUR),
    (CLOCK, "19:45:00", *QUARTER_TO_FOUR),
]
REFUSED = [
    (
        QTY,
        "decimal mark is a point",
        "1,5",
        "0,125",
        "1,0000",
        "1.000,5",
        "1 5",
        "1.2.3",
    ),
    (QTY, "no percent sign", "10%"),
    (INT, "write 20", "20%"),
    (QTY, "drops digits", "1.23457E+11"),
    (QTY, "must be a number", "1_000", "(5)", "$5", "1k", "10²", "nan", ".", "-"),
    (QTY, "must be a number", True, float("inf"), numpy.timedelta64(5, "ns"), [1]),
    (INT, "whole number", "10.5", 10.5),
    (INT, "lost digits", 1e17),
    (SHARE, "could mean 10% or 1000%", "10", 10, 10.0),
    (ANY_SHARE, "could mean", "10", 1, "-5"),
    (IN_PERCENT, "is no fraction", "10%"),
    (IN_PERCENT, "stores 12.5% as that", 0.125),
    (param("A", "Percentage", maxValue=100, multiplyBy100="true"), "could mean", 10),
    (FLAG, "yes or no", "maybe", 2, "x"),
    (param("A", "Boolean", trueWireValue="0", falseWireValue="1"), "fits", 1, "0"),
    (STYLE, "among Slow & low, Très vite", "Medium", 5),
    (CROSSED, "it fits", "1", "01", "+1", 2, "SAME"),
    (RATES, "it fits", 1.0),
    (listed("Char", "a=A", ["1 5"]), "among", "15"),
    (VENUES, "among", "Dark, Grey", ","),
    (TEXT, "read as a number", 1.1),
    (TEXT, "spreadsheet's error", "#REF!", "#N/A", "#CALC!", "#WERT!", "#####"),
    (TEXT, "spreadsheet's error", "#N/A Invalid Security", "Err:502"),
    (TEXT, "how pandas writes a blank", "nan", "<NA>"),
    (TEXT, "drops digits", "1.23457E+11"),
    (TEXT, "a formula", "=B2", "=VLOOKUP(A1,B:C,2)"),
    (TEXT, "must be text", True, date(2026, 7, 1)),
    (param(constValue=1), "the constant 1", "2"),
    (DAY, "either way", "01/02/2026", "1.2.2026"),
    (DAY, "four digits", "13/07/26", "13-Jul-26"),
    (DAY, "would be lost", "2026-07-01 15:45"),
    (DAY, "must be a date", "2026-02-30", "1 Foo 2026", "15:45", 46204),
    (DAY, "must be a date", numpy.datetime64("2026-07")),
    (param("A", "UTCTimestamp"), "no time zone", "15:45", "2026-07-01 15:45"),
    (param("A", "UTCTimeOnly"), "no time zone", "15:45", time(15, 45)),
    (STAMP, "not a time zone", "15:45 EST", "15:45 Mars/Base", "3:45 PM ET"),
    (STAMP, "no time of day", "2026-07-01", date(2026, 7, 1)),
    (STAMP, "no time of day", pandas.Timestamp("2026-07-02")),
    (STAMP, 'did you mean "Europe/London"', "15:45 London", "15:45 europe/london"),
    (STAMP, "span of time", "09:30-10:00", "0930-1600", "2026-07-01 09:30-10:00"),
    (STAMP, "span of time", "22:00-06:00", "11:00-01:00", "1100-0100"),
    (STAMP, "no zone has the offset", "17:45-16:00"),
    (STAMP, "FIX's form", "20260701-15:45"),
    (STAMP, "not between 00:00 and 23:59", timedelta(hours=25), timedelta(hours=-1)),
    (STAMP, "over 24 hours", "1900-01-01 01:30:00", from_excel(25.5 / 24)),
    (CLOCK, "over 24 hours", from_excel(25.5 / 24), from_excel(49.5 / 24)),
    (CLOCK, "date would be lost", "2026-07-05 15:45", "20260705-15:45:00"),
    (STAMP, "clocks skip", "2026-03-08 02:30"),
    (STAMP, "comes twice", "2026-11-01 01:30"),
    (STAMP, "write a time as", 9, 9.3, 46204.65625, True),
    (STAMP, "must be a time", "9", "15.45", "24:00", "15:45 AM", "15:4", "46204"),
]


@pytest.mark.parametrize(("body", "cell", "text"), cases(TAKEN), ids=lambda _: "")
def test_a_spelling_with_one_meaning_is_taken(body, cell, text):
    with localcontext(prec=2):
        assert wire(read(body, cell)) == f"7001={text}"


@pytest.mark.parametrize(("body", "cell", "cause"), cases(REFUSED), ids=lambda _: "")
def test_the_rest_is_refused_with_its_cause(body, cell, cause):
    with pytest.raises(ValueError, match=re.escape(cause)) as caught:
        read(body, cell)
    assert [violation.parameters for violation in caught.value.violations] == [("a",)]


@pytest.mark.parametrize(
    "body", [INT, TEXT, FLAG, STAMP, STYLE, VENUES], ids=lambda _: ""
)
def test_what_is_unset(body):
    blanks = None, "", " \xa0", float("nan"), Decimal("NaN"), pandas.NaT, pandas.NA
    of_numpy = (
        numpy.float32("nan"),
        numpy.datetime64("NaT", "s"),
        numpy.timedelta64("NaT", "s"),
    )
    assert {read(body, cell).a for cell in (*blanks, *of_numpy)} == {None}


def test_a_decimal_comma():
    for cell, text in (("1.000,5", "1000.5"), ("1,5", "1.5"), ("1.000", "1000")):
        assert wire(read(QTY, cell, decimal=",")) == f"7001={text}"
    assert wire(read(SHARE, "12,5 %", decimal=",")) == "7001=0.125"
    assert wire(read(LEVEL, "1.000", decimal=",")) == "7001=1000"
    assert refused(read, QTY, "1.5", decimal=",") == ["format"]


def test_zone_comes_before_the_files_but_after_the_cells():
    for zone in ("Europe/London", ZoneInfo("Europe/London")):
        assert wire(read(STAMP, "15:45", zone=zone)) == "7001=20260701-14:45:00"
        assert wire(read(STAMP, "15:45Z", zone=zone)) == "7001=20260701-15:45:00"


def test_a_zone_in_the_manner_of_pytz_is_taken_by_its_name():
    class Stale(tzinfo):
        zone = "Japan"

        def utcoffset(self, moment):
            return timedelta(hours=9, minutes=19)

    assert wire(read(STAMP, "15:45", zone=Stale())) == "7001=20260701-06:45:00"


def test_the_date_and_the_offset_are_the_markets_at_now():
    night = datetime(2026, 1, 6, 2, tzinfo=UTC)
    for body, text in ((STAMP, "20260105-20:45:00"), (CLOCK, "20:45:00")):
        order = class_of(body).from_row({"A": "15:45"}, now=night)
        assert wire(order) == f"7001={text}"


@pytest.mark.parametrize(
    ("name", "cell", "text"),
    [
        ("TimeInForce", "ioc", "3"),
        ("Side", "2.0", "2"),
        ("Side", "As defined", "B"),
        ("OrdType", "P", "P"),
        ("Symbol", "2.0", "2.0"),
        ("LocateReqd", "yes", "Y"),
        ("ExpireTime", "3:45 PM", "20260701-19:45:00"),
        ("MaturityTime", "3:45 PM", "15:45:00-04"),
        ("MaturityMonthYear", 202609.0, "202609"),
    ],
)
def test_a_standard_field_is_read_by_its_fix_type(name, cell, text):
    leg = Pairs.Leg.from_row({"HedgeRatio": 1, name: cell}, zone=NEW_YORK, now=NOW)
    assert leg.order == {name: text}


@pytest.mark.parametrize(
    ("name", "letter", "meant"),
    [("Side", "B", "Buy"), ("Side", "s", "Sell"), ("OrdType", "L", "Limit")],
)
def test_a_blotters_letter_is_not_taken_for_fixs_code(name, letter, meant):
    with pytest.raises(ValidationError, match=f"not FIX's code for {meant}"):
        Pairs.Leg.from_row({"HedgeRatio": 1, name: letter})


JUNK = st.text("0123456789:.,-/+ %TZapmeE[]") | st.text() | st.floats() | st.integers()


@given(JUNK | st.datetimes() | st.timedeltas() | st.decimals() | st.lists(JUNK))
def test_no_cell_raises_anything_but_a_violation(cell):
    names = [parameter.name for parameter in Adaptive.PARAMETERS]
    with pytest.raises(ValidationError):
        Adaptive.from_row(dict.fromkeys([*names, "Other"], cell))


def test_every_label_in_the_corpus_is_taken_as_its_item():
    tried = 0
    for path in corpus():
        for cls in atdlgen.load(path).STRATEGIES.values():
            bound = {parameter.name: parameter for parameter in cls._VARIABLES}
            for box in cls.ticket(now=NOW).controls:
                parameter = bound.get(box.parameter)
                for item in box.items:
                    if item.label and item.id in getattr(parameter, "ids", ()):
                        meant = parameter.ids[item.id]
                        value = Parser().value(parameter, item.label)
                        assert value in (meant, {meant}), (path, item)
                        tried += 1
    assert tried > 400
