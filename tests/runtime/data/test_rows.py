"""from_row: what people, spreadsheets and pandas produce."""

import csv
import io
import re
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from decimal import Decimal, localcontext
from functools import cache
from zoneinfo import ZoneInfo

import numpy
import openpyxl
import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st

import atdlgen
from atdlgen._runtime.data.typed import Parser
from brokers.larkspur import POV, VWAP, Iceberg, ValidationError
from brokers.quillon import Pairs
from brokers.tessellate import Adaptive
from support import (
    NOW,
    ROOT,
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
    (IN_PERCENT, "10", "10", 10),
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
    (TEXT, "NA", "NA"),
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
    (QTY, "drops digits", "1.23457E+11"),
    (QTY, "must be a number", "1_000", "(5)", "$5", "1k", "10²", "nan", ".", "-"),
    (QTY, "must be a number", True, float("inf"), numpy.timedelta64(5, "ns"), [1]),
    (INT, "whole number", "10.5", 10.5),
    (INT, "lost digits", 1e17),
    (SHARE, "could mean 10% or 1000%", "10", 10, 10.0),
    (ANY_SHARE, "could mean", "10", 1, "-5"),
    (IN_PERCENT, "is no fraction", "10%"),
    (param("A", "Percentage", maxValue=100, multiplyBy100="true"), "could mean", 10),
    (FLAG, "yes or no", "maybe", 2, "x"),
    (param("A", "Boolean", trueWireValue="0", falseWireValue="1"), "fits", 1, "0"),
    (STYLE, "among Slow & low, Très vite", "Medium", 5),
    (CROSSED, "it fits", "1", 2, "SAME"),
    (VENUES, "among", "Dark, Grey", ","),
    (TEXT, "read as a number", 1.1),
    (TEXT, "spreadsheet's error", "#REF!", "#N/A"),
    (TEXT, "must be text", True, date(2026, 7, 1)),
    (param(constValue=1), "the constant 1", "2"),
    (DAY, "either way", "01/02/2026", "1.2.2026"),
    (DAY, "four digits", "13/07/26", "13-Jul-26"),
    (DAY, "would be lost", "2026-07-01 15:45"),
    (DAY, "must be a date", "2026-02-30", "1 Foo 2026", "15:45", 46204),
    (param("A", "UTCTimestamp"), "no time zone", "15:45", "2026-07-01 15:45"),
    (param("A", "UTCTimeOnly"), "no time zone", "15:45", time(15, 45)),
    (STAMP, "not a time zone", "15:45 EST", "15:45 Mars/Base", "3:45 PM ET"),
    (STAMP, "no time of day", "2026-07-01", date(2026, 7, 1)),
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
    ("options", "words"),
    [
        ({"decimal": ";"}, "decimal must be"),
        ({"zone": "Paris"}, "not a time zone"),
        ({"now": NOW.replace(tzinfo=None)}, "aware"),
    ],
)
def test_a_wrong_argument_is_no_fault_of_the_row(options, words):
    with pytest.raises(ValueError, match=words) as caught:
        Iceberg.from_row({"DisplayQty": 100}, **options)
    assert not isinstance(caught.value, ValidationError)


def test_a_whole_frame_is_no_row():
    with pytest.raises(TypeError, match="not DataFrame"):
        Iceberg.from_row(pandas.DataFrame({"DisplayQty": [100]}))


@pytest.mark.parametrize(
    "header",
    ["DisplayQty", "display qty", " DISPLAY_QTY", "\ufeffDisplay-Qty", "display size:"],
)
def test_headers(header):
    assert Iceberg.from_row({header: 100}) == Iceberg(display_qty=100)


def test_every_fault_of_a_row_is_reported():
    row = {"Stile": "", "Volume cap": "1%", "max pct volume": "2%", None: ["x"]}
    with pytest.raises(ValidationError, match='did you mean "Style"') as caught:
        VWAP.from_row(row | {"End": "soon", "": " ", "Unnamed: 7": numpy.nan})
    codes = [violation.code for violation in caught.value.violations]
    assert codes == ["conflict", "format", "unknown", "unknown", "required"]


def test_a_header_that_fits_two_parameters():
    boxes = (control(name, "TextField", name, label="Size") for name in ("A", "B"))
    others = (
        param("B", "Int", 7002),
        param("Size", "Int", 7003),
        param("A1", "Int", 7004),
    )
    cls = algo(param(), *others, layout(*boxes))
    assert refused(cls.from_row, {"Size": 1}) == ["conflict"]
    assert wire(cls.from_row({"size": 1, "B": 2})) == "7002=2|7003=1"
    assert refused(cls.from_row, {"A.1": 1}) == ["unknown"]  # pandas' second "A".


def test_a_row_may_name_its_strategy():
    assert POV.from_row({"$strategy": "POV ", "Target rate": "1%"}).validate() == []
    assert refused(POV.from_row, {"$strategy": "VWAP"}) == ["unknown"]


def test_legs_have_their_standard_fields_as_columns():
    first = {"Hedge ratio": "1.5", "symbol": "A", "Side": "Buy", "Order Qty": "1,000"}
    second = {"HedgeRatio": 1, "order": {"Symbol": "B", 54: 2.0, 541: "18 Sep 2026"}}
    order = Pairs.from_row(
        {"Spread limit": 1, "Legs": [Pairs.Leg.from_row(first), second]}
    )
    assert [leg.order for leg in order.legs] == [
        {"Symbol": "A", "Side": "1", "OrderQty": "1000"},
        {"Symbol": "B", "Side": "2", "MaturityDate": "20260918"},
    ]
    with pytest.raises(
        ValidationError, match=r"leg 2: OrderQty \(38\) cannot be '1,5'"
    ):
        Pairs.from_row(
            {"SpreadLimit": 1, "legs": [first, second | {"OrderQty": "1,5"}]}
        )
    assert refused(Pairs.from_row, {"SpreadLimit": 1}) == ["required"]
    assert refused(Pairs.Leg.from_row, first | {"Sybmol": "A"}) == ["unknown"]


@pytest.mark.parametrize(
    ("name", "cell", "text"),
    [
        ("TimeInForce", "ioc", "3"),
        ("Side", "2.0", "2"),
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


BASKET = [
    "7100=VWAP|7101=3|7111=20260701-19:45:00|7112=A|7113=0.125|7115=Y",
    "7100=POV|7101=2|7120=10|7111=20260701-13:30:00|7121=L D|7122=1000",
]
HEADER = (
    "Strategy,Symbol,End,Style,Volume cap,Join close,Target rate,Venues,min dark fill"
)
CSV = f'{HEADER}\nVWAP,A,3:45 PM,Aggressive,12.5%,yes,,,\nPOV,B,0930,,,,0.1,"Lit, Dark",1000\n'


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(HEADER.split(","))
    sheet.append(["VWAP", "A", time(15, 45), "Aggressive", 0.125, True])
    end = datetime.fromisoformat("2026-07-01 09:30")
    sheet.append(["POV", "B", end, None, None, None, 0.1, "Lit, Dark", 1000])
    sheet["E2"].number_format = "0.0%"
    book.save(tmp_path / "basket.xlsx")
    return tmp_path / "basket.xlsx"


@pytest.fixture
def read_basket():
    """The manual's recipe."""
    page = (ROOT / "docs" / "data.md").read_text(encoding="utf-8")
    code = re.search(r"(?s)basket.py -->\n```python\n(.*?)```", page)[1]
    names = {}
    exec(code.replace("pkg.", "brokers."), names)  # noqa: S102
    return lambda table: [
        str(a.to_fix()) for _, a in names["read_basket"](table, now=NOW)
    ]


def test_the_recipe_reads_a_real_workbook_and_a_csv_file(read_basket, workbook):
    sheet = openpyxl.load_workbook(workbook, data_only=True).active
    assert (
        read_basket(sheet.values) == read_basket(csv.reader(io.StringIO(CSV))) == BASKET
    )


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("12.5%", "12,5%", "line 2: 10 cells under 9 headers"),
        ("Join close", "Style", "line 1: the header needs one column 'Style'"),
        ("12.5%", "60%", "line 2: max_pct_volume must be at most"),
        (CSV, HEADER, "the basket has no orders"),
        ("POV", "PVO", "line 3: give a symbol and one of"),
    ],
)
def test_the_recipe_names_the_line_at_fault(read_basket, old, new, words):
    with pytest.raises(ValueError, match=words):
        read_basket(csv.reader(io.StringIO(CSV.replace(old, new))))


def test_rows_as_pandas_reads_them_by_default(workbook):
    frames = [pandas.read_excel(workbook), pandas.read_csv(io.StringIO(CSV))]
    for frame in (*frames, *(each.convert_dtypes() for each in frames)):
        rows = (row.drop(["Strategy", "Symbol"]) for _, row in frame.iterrows())
        sent = [
            str(cls.from_row(row.dropna(), now=NOW).to_fix())
            for cls, row in zip((VWAP, POV), rows, strict=True)
        ]
        assert sent == BASKET


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("09:30-10:00", "span of time"),
        ("0930-1600", "span of time"),
        ("2026-07-01 09:30-10:00", "span of time"),
        ("17:45-16:00", "no zone has the offset"),
        ("20260701-15:45", "FIX's form"),
        (pandas.Timestamp("2026-07-02"), "no time of day"),
    ],
)
def test_a_time_that_may_mean_another_is_refused(cell, cause):
    with pytest.raises(ValueError, match=cause):
        algo(STAMP).from_row({"A": cell}, now=NOW)


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("09:30-04:00", "20260701-13:30:00"),
        ("09:30:00-10:00", "20260701-19:30:00"),
        ("2026-07-02 00:00", "20260702-04:00:00"),
        ("20260701-15:45Z", "20260701-15:45:00"),
    ],
)
def test_its_clear_neighbours_are_taken(cell, text):
    assert wire(algo(STAMP).from_row({"A": cell}, now=NOW)) == f"7001={text}"
