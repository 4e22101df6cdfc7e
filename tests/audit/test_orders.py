"""How each order is judged."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import EXAMPLES, document, edit, logic, param, rule, save, strategy, tag

VWAP = "7100=VWAP|7101=3|7111=20260701-19:00:00|7112=N"


def atdl(*body, **root):
    return document(strategy(*body), **root)


def test_the_json_of_an_order(fix, audit):
    status, output, _ = audit([fix("D", f"11=A|{VWAP}|7113=0.9")], "--format=json")
    assert status == 1
    assert output == (
        '{"file": "day.log", "line": 1, "cl_ord_id": "A", "strategy": "VWAP", "values":'
        ' {"EndTime": "2026-07-01T19:00:00+00:00", "Style": "N", "MaxPctVolume": "0.9"},'
        ' "violations": [{"code": "range", "message":'
        ' "max_pct_volume must be at most 0.5, not 0.9"}], "notes": []}\n'
    )


@pytest.mark.parametrize(
    ("fields", "codes"),
    [
        (VWAP, []),
        (f"{VWAP}|7110=20260701-13:30:00.123456789", []),
        (f"{VWAP}|7110=2026-07-01T13:30:00Z", ["format"]),
        (f"{VWAP}|7110=20260701-19:30:00", ["rule"]),
        (f"{VWAP}|7114=1.005", ["conflict"]),
        (f"{VWAP}|7112=P", ["conflict"]),
        (f"{VWAP}|7113=", ["format"]),
        (VWAP.replace("7101=3", "7101=2"), ["conflict"]),
        (f"{VWAP}|957=1|958=JoinClose|959=13|960=Y", ["transport"]),
        ("7100=VWAP|7112=N", ["required"]),
        ("7100=VWAP|7112=?|7113=0.9", ["format", "range", "required"]),
        ("7100=ICE|21=1|111=200|38=1000|40=2", []),
        ("7100=ICE|21=1|111=200|38=1000", ["rule"]),
    ],
)
def test_an_order_is_judged_as_it_came(fields, codes, fix, orders):
    [order] = orders([fix("D", f"11=A|{fields}")])
    assert sorted(order["codes"]) == codes


def test_like_orders_keep_their_own_verdicts_and_notes(fix, orders):
    rest = ["38=1000", "38=100", "38=1000|9876=x", "38=1000|111=300", "38=1000"]
    found = orders([fix("D", f"7100=ICE|21=1|111=200|40=2|{each}") for each in rest])
    assert [order["codes"] for order in found] == [[], ["rule"], [], ["conflict"], []]
    assert [len(order["notes"]) for order in found] == [0, 0, 1, 1, 0]


def test_only_people_are_shown_the_times_that_a_rule_compared(fix, audit, orders):
    times = param("A", "UTCTimeOnly"), param("B", "UTCTimeOnly", 7002)
    source = atdl(*times, rule(edit("A", "LT", field2="B"), "Too late."))
    log = [fix("D", "847=X|7001=23:00:00|7002=06:00:00")]
    assert "rule: Too late. (" in audit(log, atdl=source)[1]
    [order] = orders(log, atdl=source)
    assert order["violations"] == [{"code": "rule", "message": "Too late."}]


def test_an_unknown_strategy(fix, orders):
    [order] = orders([fix("D", "7100=VWPA")])
    assert (order["strategy"], order["values"], order["codes"]) == (
        None,
        {},
        ["unknown"],
    )
    assert order["violations"][0]["message"].endswith('did you mean "VWAP"?')


def test_a_strategy_tag_that_plain_orders_have_too(fix, orders):
    log = [fix("D", fields) for fields in ("57=X", "57=DMA", "57=Y|7001=1")]
    found = orders(log, atdl=atdl(param(), strategyIdentifierTag=57))
    assert [(order["line"], order["codes"]) for order in found] == [
        (1, []),
        (3, ["unknown"]),
    ]


class TestItsOwnDate:
    CLOSE = atdl(
        param("A", "UTCTimeOnly", maxValue="16:00:00", localMktTz="America/New_York")
    )

    @pytest.mark.parametrize("field", [52, 60, 122])
    def test_the_season_is_the_orders(self, field, fix, orders):
        log = [
            fix("D", f"{field}={day}-14:00:00.123456|847=X|7001=20:30:00", header="")
            for day in ("20260115", "20260715")
        ]
        assert [order["codes"] for order in orders(log, atdl=self.CLOSE)] == [
            [],
            ["range"],
        ]

    def test_a_constant_time(self, fix, orders):
        source = atdl(param("A", "UTCTimestamp", constValue="16:00:00"))
        log = [
            fix("D", f"60=20240301-12:00:00|847=X|7001={day}-16:00:00")
            for day in ("20240301", "20240229")
        ]
        assert [order["codes"] for order in orders(log, atdl=source)] == [
            [],
            ["conflict"],
        ]

    @pytest.mark.parametrize("header", ["", "52=soon|", "52=00010101-00:00:00|"])
    def test_an_order_with_no_date(self, header, fix, orders):
        [order] = orders([fix("D", "847=X|7001=15:00:00", header)], atdl=self.CLOSE)
        assert order["notes"] == ["the order has no date, so it was judged on today's"]


class TestNotes:
    @pytest.mark.parametrize(
        ("fields", "note"),
        [
            ("7131=0.2", "7131; did you mean 7113 (MaxPctVolume)?"),
            ("71115=Y", "71115; did you mean 7115 (JoinClose)?"),
            ("7116=Y", "7116; did you mean 7115 (JoinClose)?"),
            ("7116=101.5", "7116; did you mean 7114 (WouldPrice)?"),
            ("7122=100", "7122, which is MinDarkFill in POV"),
            ("9876=x", "9876"),
        ],
    )
    def test_a_tag_that_the_strategy_does_not_have(self, fields, note, fix, orders):
        [order] = orders([fix("D", f"{VWAP}|{fields}")])
        assert (order["notes"], order["codes"]) == ([f"VWAP has no tag {note}"], [])

    def test_another_strategys_tag_for_the_same_parameter(self, fix, orders):
        other = strategy(param("A", "Int", 8555), name="Other", wireValue="Y")
        [order] = orders(
            [fix("D", "847=X|8555=1")], atdl=document(strategy(param()), other)
        )
        assert order["notes"] == [
            "Algo has no tag 8555, which is A in Other; did you mean 7001 (A)?"
        ]

    def test_standard_tags_and_the_draft_flag_get_none(self, fix, orders):
        [order] = orders([fix("D", f"{VWAP}|7102=Y|453=0|2593=0|167=CS|207=XNYS")])
        assert order["notes"] == []

    @pytest.mark.parametrize(
        ("fields", "notes"),
        [
            ("167=CS|207=XNYS|100=N", []),
            ("167=FUT", ['for security type "FUT", which is in SecurityType (167)']),
            ("207=XLON", ['on market "XLON", which is in SecurityExchange (207)']),
            ("100=XLON", ['on market "XLON", which is in ExDestination (100)']),
        ],
    )
    def test_where_it_is_not_offered(self, fields, notes, fix, orders):
        source = atdl(
            tag("Markets", tag("Market", MICCode="XNYS", inclusion="Include")),
            tag("SecurityTypes", tag("SecurityType", name="CS", inclusion="Include")),
        )
        [order] = orders([fix("D", f"847=X|{fields}")], atdl=source)
        assert order["notes"] == [f"Algo is not offered {note}" for note in notes]

    def test_a_parameter_that_is_for_another_market(self, fix, orders):
        cross = "847=1001|8201=1|957=1|958=CrossAtClose|959=13|960=Y"
        log = [f"207=XPAR|{cross}", f"207=XLON|{cross}", "207=XPAR|847=1001|8201=1"]
        found = orders([fix("D", fields) for fields in log], atdl=EXAMPLES[1:2])
        assert [len(order["notes"]) for order in found] == [1, 0, 0]
        assert found[0]["notes"][0].startswith(
            'cross_at_close is not offered on market "XPAR"'
        )

    def test_a_rule_that_names_an_unknown_field(self, fix, orders):
        other = strategy(name="Other", wireValue="Y")
        source = document(strategy(param(), rule(edit("B", "EX"), "Give B.")), other)
        found = orders([fix("D", "847=X"), fix("D", "847=Y")], atdl=source)
        unjudged = 'the rule "Give B." could not be judged: "B" is no parameter of this strategy'
        assert [order["notes"] for order in found] == [[unjudged], []]

    @pytest.mark.parametrize(
        ("fields", "code", "name"),
        [("7001=x|38=1", "format", "a"), ("7001=1|38=x", "type", "OrderQty (38)")],
    )
    def test_a_rule_that_reads_an_unreadable_value(
        self, fields, code, name, fix, orders
    ):
        both = logic("AND", edit("A", "GT", 0), edit("FIX_OrderQty", "GT", 0))
        [order] = orders([fix("D", f"847=X|{fields}")], atdl=atdl(param(), rule(both)))
        assert (order["codes"], order["notes"]) == (
            [code],
            [f'the rule "no" could not be judged: the value of {name} is not known'],
        )

    def test_a_garbled_group_gets_one_note_for_all_its_rules(self, fix, orders):
        rules = (rule(edit("A", "GT", n), str(n)) for n in range(3))
        source = atdl(param(), param("B", "Int", 7002), *rules, tag957Support="true")
        sorted_by_tag = "847=X|957=2|958=A|958=B|959=1|959=1|960=5|960=6"
        [order] = orders([fix("D", sorted_by_tag)], atdl=source)
        [note] = order["notes"]
        assert order["codes"] == ["format"]
        assert note.startswith("several rules could not be judged")

    def test_pasted_fields_say_nothing_of_the_rest_of_the_order(self, orders):
        [order] = orders(["7100=ICE|21=1|111=200|38=100"])
        [violation], [note] = order["violations"], order["notes"]
        assert violation["message"].startswith("The display size must be below")
        assert note.startswith('the rule "An iceberg must be a limit order." could not')

    def test_a_tag_that_two_parameters_share(self, fix, orders):
        [order] = orders([fix("D", "847=X|7001=1")], atdl=atdl(param("A"), param("B")))
        assert order["notes"] == ["ambiguous shared tag: read as a, but b fits too"]


class TestSharedWireValues:
    SOURCE = document(
        strategy(param("A", maxValue=5), name="Small"),
        strategy(param("A", minValue=5), param("B", "Int", 7002), name="Large"),
    )

    @pytest.mark.parametrize(
        ("fields", "name", "codes"),
        [
            ("7001=1", "Small", []),
            ("7001=9", "Large", []),
            ("7001=1|7002=1", "Large", ["range"]),
        ],
    )
    def test_the_strategy_that_fits_is_taken(self, fields, name, codes, fix, orders):
        [order] = orders([fix("D", f"847=X|{fields}")], atdl=self.SOURCE)
        assert (order["strategy"], order["codes"], order["notes"]) == (name, codes, [])

    def test_a_tie_is_noted(self, fix, orders):
        [order] = orders([fix("D", "847=X|7001=5")], atdl=self.SOURCE)
        assert order["notes"] == ["the order was read as Small, but fits Large too"]

    def test_a_replace_stays_with_its_originals_strategy(self, fix, orders):
        log = [fix("D", "11=A|847=X|7001=9"), fix("G", "11=B|41=A|847=X|7001=1")]
        _, order = orders(log, atdl=self.SOURCE)
        assert (order["strategy"], order["codes"]) == ("Large", ["range"])

    def test_an_order_of_the_one_left_out_is_not_given_to_the_other(self, fix, orders):
        log = [fix("D", f"847=X|7001={number}") for number in (1, 5, 9)]
        found = orders(log, "--strategy=Large", atdl=self.SOURCE)
        assert [(order["line"], order["codes"]) for order in found] == [
            (2, []),
            (3, []),
        ]


def test_strategies_that_were_not_asked_for_are_passed_over(fix, orders):
    log = [fix("D", fields) for fields in (VWAP, "7100=POV|7120=10", "7100=TWAP")]
    found = orders(log, "--strategy", "POV")
    assert [order["strategy"] for order in found] == ["POV", None]


def test_an_amendment_holds(fix, orders):
    house = save(
        '<Amendments><Strategy name="VWAP"><Parameter name="MaxPctVolume" maxValue="0.1"/>'
        "</Strategy></Amendments>"
    )
    [order] = orders([fix("D", f"{VWAP}|7113=0.2")], "--amend", house)
    assert order["codes"] == ["range"]


@pytest.mark.parametrize("words", [[], ["--atdl", "lark"]])
def test_a_projects_providers(words, fix, orders, tmp_path):
    table = f"[tool.atdlgen.providers.lark]\nsource = '{EXAMPLES[0]}'\n"
    (tmp_path / "pyproject.toml").write_text(table)
    [order] = orders([fix("D", VWAP)], *words, atdl=[])
    assert order["strategy"] == "VWAP"


TAGS = "11 21 38 41 52 54 55 60 67 73 111 167 207 354 355 555 600 624 957 958 959 960 7101 7110 7111 7112 7113 7120 7121 7131 8201 8210 8211 8212 8220 8221 8222"
TEXTS = [
    *[
        "0",
        "1",
        "2",
        "-1",
        "0.25",
        "N",
        "Y",
        "A",
        "x",
        "é",
        "{NULL}",
        "Urgency",
        "XLON",
        "23:59:60",
    ],
    "",
    " ",
    "9" * 999,
]
TEXTS += [
    f"{day}-{time}"
    for day in ("00010101", "20260701", "99991231")
    for time in ("00:00:00", "23:59:60")
]
MESSAGES = st.tuples(
    st.sampled_from(["D", "G", "AB", "AC", "E"]),
    st.sampled_from(["7100=VWAP", "7100=POV", "7100=ICE", "847=1001", "847=1002"]),
    st.lists(
        st.tuples(st.sampled_from(TAGS.split()), st.sampled_from(TEXTS)), max_size=12
    ),
)


@settings(max_examples=15)
@given(st.lists(MESSAGES, min_size=20, max_size=40))
def test_no_order_stops_the_audit_or_goes_unreported(fix, audit, messages):
    log = [
        fix(kind, "|".join([head, "11=1|41=1", *map("=".join, fields)]))
        for kind, head, fields in messages
    ]
    _, output, _ = audit(log, "--all", atdl=EXAMPLES[:2])
    assert all(f"day.log:{number}: " in output for number in range(1, len(log) + 1))
