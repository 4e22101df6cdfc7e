"""Writing FIXML."""

from datetime import UTC, date, datetime

import pytest
import simplefix
from lxml import etree

from support import NOW, document, edit, param, quickfix, refused, rule, strategy

ORDER = {
    "ClOrdID": "C1",
    "Side": "1",
    "TransactTime": NOW,
    "OrdType": "2",
    "Price": 41.5,
    "Symbol": "AAA",
    "OrderQty": 5000,
}
FLAT = "11=C1|54=1|60=20260701-12:00:00|40=1|"


def body(text):
    """The message's element, on one line."""
    return "".join(line.strip() for line in text.split("\n")[1:-1])


def find(text, path):
    return [dict(e.attrib) for e in etree.fromstring(text).iterfind(f".//{{*}}{path}")]


def why(call, *arguments, **keywords):
    with pytest.raises(ValueError) as caught:
        call(*arguments, **keywords)
    return [(each.code, str(each)) for each in caught.value.violations]


@pytest.fixture
def pairs(brokers):
    cls = brokers.quillon.Pairs
    legs = [
        cls.Leg(hedge_ratio=n, order={"Symbol": "AB"[n - 1], "Side": n, 38: 100 * n})
        for n in (1, 2)
    ]
    return cls(spread_limit=-1.25, legs=legs)


def test_a_single_order_with_a_header_a_party_and_the_group(brokers, fixml):
    cls = brokers.quillon.Close
    start = datetime(2026, 7, 1, 14, 30, tzinfo=UTC)
    algo = cls(urgency=cls.Urgency.HIGH, earliest_start=start)
    order = ORDER | {"PartyRole": 11, "PartyID": "T42", "SenderCompID": "DESK"}
    assert fixml.dumps(algo.to_fix(), order).split("\n") == [
        '<FIXML xmlns="http://www.fixprotocol.org/FIXML-5-0-SP2">',
        '  <Order ID="C1" Side="1" TxnTm="2026-07-01T12:00:00Z" Typ="2" Px="41.5" TgtStrategy="1001">',
        '    <Hdr SID="DESK"/>',
        '    <Pty R="11" ID="T42"/>',
        '    <Instrmt Sym="AAA"/>',
        '    <OrdQty Qty="5000"/>',
        '    <StrtPrmGrp StrtPrmNme="Urgency" StrtPrmTyp="1" StrtPrmVal="3"/>',
        '    <StrtPrmGrp StrtPrmNme="EarliestStart" StrtPrmTyp="19" StrtPrmVal="20260701-14:30:00"/>',
        "  </Order>",
        "</FIXML>",
    ]


@pytest.mark.parametrize(
    "msg_type, start, children",
    [
        ("D", 'Order ID="C1"', "Instrmt OrdQty Comm StrtPrmGrp"),
        ("G", 'OrdCxlRplcReq ID="C1"', "Instrmt OrdQty StrtPrmGrp Comm"),
        ("AB", 'NewOrdMleg ClOrdID="C1"', "Instrmt OrdQty Comm StrtPrmGrp"),
    ],
)
def test_each_message_has_its_own_names_and_order(fixml, msg_type, start, children):
    order = ORDER | {"MsgType": msg_type, "Commission": 0.01}
    text = fixml.dumps("957=1|958=A|959=1|960=3", order)
    assert body(text).startswith(f"<{start} ")
    found = [etree.QName(child).localname for child in etree.fromstring(text)[0]]
    assert found == children.split()


def test_required_children_are_there_even_when_empty(fixml):
    assert body(fixml.dumps([], FLAT)).endswith("<Instrmt/><OrdQty/></Order>")


def test_legs_make_a_multileg_order_or_a_list(fixml, pairs):
    assert body(fixml.dumps(pairs.to_fix(), FLAT)) == (
        '<NewOrdMleg ClOrdID="C1" Side="1" TxnTm="2026-07-01T12:00:00Z" OrdTyp="1"'
        ' TgtStrategy="1002" Tag8220="-1.25">'
        '<Ord Qty="100" Tag8221="1"><Leg Sym="A" Side="1"/></Ord>'
        '<Ord Qty="200" Tag8221="2"><Leg Sym="B" Side="2"/></Ord></NewOrdMleg>'
    )
    for number, leg in enumerate(pairs.legs):
        leg.order = {**leg.order, "ClOrdID": f"L{number}"}
    fields, order = pairs.to_fix(msg_type="E"), {"ListID": "L", "BidType": 3}
    text = fixml.dumps(fields, order)
    assert find(text, "NewOrdList") == [
        {"ID": "L", "BidTyp": "3", "Tag8220": "-1.25", "TotNoOrds": "2"}
    ]
    assert [each["ClOrdID"] for each in find(text, "Ord")] == ["L0", "L1"]
    assert why(fixml.dumps, fields, order | {"OrdType": "1"}) == [
        ("transport", "OrdType (40) belongs in an entry of the group NoOrders (73)")
    ]


def test_flat_fields_give_the_same_document(fixml, pairs):
    """The last leg's own tags stay in it, and the order's that follow do not."""
    pairs.legs[1].leads = True
    fields = pairs.to_fix()
    text = fixml.dumps(fields, FLAT)
    assert fixml.dumps(str(fields), FLAT) == fixml.dumps(list(fields), FLAT) == text
    moved = str(fields).replace("8220=-1.25|", "") + "|8220=-1.25"
    assert fixml.dumps(moved, FLAT) == text


def test_parties_as_a_list_of_mappings_or_in_a_message(fixml):
    sub = [{"PartySubID": "Desk 4", "PartySubIDType": 9}]
    parties = [{"PartyID": "T42", "NoPartySubIDs": sub}, {448: "F", 452: 1}]
    text = fixml.dumps(FLAT, {"NoPartyIDs": parties})
    assert '<Pty ID="T42"><Sub ID="Desk 4" Typ="9"/></Pty><Pty ID="F" R="1"/>' in body(
        text
    )
    assert text == fixml.dumps(FLAT, "453=2|448=T42|802=1|523=Desk 4|803=9|448=F|452=1")


@pytest.mark.parametrize(
    "order, code",
    [
        ("453=2|448=A|452=1", "format"),
        ("453=2|448=A|448=B|452=1|452=1", "format"),
        ({"NoPartyIDs": 2, "PartyID": "A"}, "format"),
        ("555=2|600=A|600=B|9876=x", "format"),
        ("448=A|448=B", "conflict"),
        ("453=1|448=A|453=1|448=B", "conflict"),
        ("453=1|448=A|58=x|452=1", "transport"),
        ({"NoPartyIDs": [{"PartyID": "A", 7001: "x"}]}, "transport"),
        ({"NoSides": [{"Side": "1"}]}, "transport"),
    ],
)
def test_a_group_that_is_not_certain_is_refused(fixml, order, code):
    assert refused(fixml.dumps, FLAT, order) == [code]


@pytest.mark.parametrize("engine", ["simplefix", "quickfix"])
def test_an_engines_message_as_the_order(fixml, pairs, engine):
    """It may hold the strategy's fields already. Its framing is left out."""
    standard = [(8, "FIX.4.4"), (35, "AB"), (49, "DESK")]
    standard += [tuple(field.split("=")) for field in FLAT.split("|")[:-1]]
    if engine == "simplefix":
        message = simplefix.FixMessage()
        for pair in standard:
            message.append_pair(*pair)
    else:
        message = quickfix().Message()
        for number, (tag, text) in enumerate(standard):
            (message.getHeader() if number < 3 else message).setField(int(tag), text)
    fields = pairs.to_fix()
    expected = fixml.loads(fixml.dumps(fields, standard))
    assert sorted(fixml.loads(fixml.dumps(fields, message))) == sorted(expected)
    fields.add_to(message)
    assert sorted(fixml.loads(fixml.dumps(fields, message))) == sorted(expected)
    pairs.legs[0].hedge_ratio = 9
    assert refused(fixml.dumps, pairs.to_fix(), message) == ["conflict"]


@pytest.mark.parametrize(
    "kind, fix, xml",
    [
        ("UTCTimestamp", "20260701-13:00:00.250", "2026-07-01T13:00:00.250Z"),
        (
            "UTCTimestamp",
            "20260701-13:00:00.000000001",
            "2026-07-01T13:00:00.000000001Z",
        ),
        ("TZTimestamp", "20260701-09:00:00-04", "2026-07-01T09:00:00-04:00"),
        ("TZTimestamp", "20260701-09:00:00Z", "2026-07-01T09:00:00Z"),
        ("UTCTimeOnly", "13:00:00", "13:00:00Z"),
        ("TZTimeOnly", "09:00:00+05:30", "09:00:00+05:30"),
        ("LocalMktDate", "20260701", "2026-07-01"),
        ("UTCDateOnly", "00010101", "0001-01-01"),
        ("MonthYear", "20260701", "20260701"),
        ("Int", "20260701", "20260701"),
        ("String", "20260701-13:00:00", "20260701-13:00:00"),
        ("String", "2026-07-01T13:00:00Z", "2026-07-01T13:00:00Z"),
        ("String", "+1", "+1"),
    ],
)
def test_a_custom_tag_is_spelt_by_its_parameters_type(typed, kind, fix, xml):
    tag = 7001 + KINDS.index(kind)
    text = typed.dumps([(847, "X"), (tag, fix)], FLAT)
    assert find(text, "Order")[0][f"Tag{tag}"] == xml
    assert typed.loads(text)[-1] == (tag, fix)


KINDS = [
    *("UTCTimestamp", "TZTimestamp", "UTCTimeOnly", "TZTimeOnly"),
    *("LocalMktDate", "UTCDateOnly", "MonthYear", "Int", "String"),
]


@pytest.fixture(scope="module")
def typed(package):
    """Its provider's module has not been imported, and another shares its tags."""
    ours = (param(kind, kind, 7001 + n) for n, kind in enumerate(KINDS))
    theirs = (param(f"P{n}", "String", 7001 + n) for n in range(len(KINDS)))
    return package(
        ours=document(strategy(*ours)),
        theirs=document(strategy(*theirs, wireValue="Y")),
    ).fixml


def test_the_strategy_that_is_named_gives_the_type(typed):
    for head in ([(847, "Y")], []):  # With none named, the type is in doubt.
        text = typed.dumps([*head, (7005, "20260701")], FLAT)
        assert 'Tag7005="20260701"' in text


@pytest.mark.parametrize(
    "field",
    [
        "7001=20260630-23:59:60",
        "7004=09:00:00+15",
        "7005=20260231",
        "7005=soon",
        "126=19:00:00",
    ],
)
def test_a_time_that_xml_lacks_is_refused(typed, field):
    assert refused(typed.dumps, f"847=X|{field}", FLAT) == ["format"]


def test_a_shared_tag_and_an_enum_keep_their_text(package):
    made = package(
        a=document(
            strategy(
                param("Day", "LocalMktDate"),
                param("Size", "Int"),
                param("When", "LocalMktDate", 7002, pairs="Expiry=2026-09-18"),
                param("Step", "Int", 7003, pairs="Up=+1"),
                param("Odd", "LocalMktDate", 7004, constValue="soon"),
                param("Fixed", "LocalMktDate", 7005, constValue="2026-07-01"),
                wireValue="1",
            )
        )
    )
    fields = [(847, "1"), (7001, "20260701"), (7002, "2026-09-18"), (7003, "+1")]
    fields += [(7004, "soon"), (7005, "20260701")]
    text = made.fixml.dumps(fields, FLAT)
    assert made.fixml.loads(text)[-6:] == fields
    assert 'Tag7005="2026-07-01"' in text
    made.schema().assertValid(etree.fromstring(text))


def test_standard_times_and_python_values(fixml):
    order = ORDER | {"ExpireDate": date(2026, 7, 2), "LocateReqd": False, "Text": None}
    (found,) = find(fixml.dumps([], order), "Order")
    assert (found["ExpireDt"], found["LocReqd"]) == ("2026-07-02", "N")
    assert "Txt" not in found


def test_text_comes_back_as_it_was(fixml):
    text = " <a> & \"b\" 'c'\t\r\n]]> é \x85 \U0001f600 "
    assert dict(fixml.loads(fixml.dumps(FLAT, {"Text": text})))[58] == text


@pytest.mark.parametrize("character", "\x00\x01\x1f\ud800\ufffe\uffff", ids=ascii)
def test_a_character_that_xml_forbids(fixml, character):
    ((code, message),) = why(fixml.dumps, [], ORDER | {"Text": f"a{character}"})
    assert (code, message[-6:]) == ("format", f"U+{ord(character):04X}")


def test_every_violation_is_reported_at_once(fixml):
    order = {"ClOrdID": "C1", "Side": "Buy", "Price": 2, "OrigClOrdID": "C0", 47: "A"}
    assert why(fixml.dumps, "44=3", order | {"Symbl": "A", "LocateReqd": "true"}) == [
        (
            "unknown",
            "'Symbl' is not the name of a FIX order field; did you mean \"Symbol\"?",
        ),
        (
            "format",
            "the order's Side (54) must be one ASCII character, not 'Buy'; did you mean \"1\"?",
        ),
        (
            "format",
            "the order's LocateReqd (114) must be Y or N, not 'true'; did you mean \"Y\"?",
        ),
        ("conflict", "Price (44) is 2 by the order, but 3 by the strategy"),
        (
            "transport",
            "OrigClOrdID (41) has no place in FIXML's Order; it has one where MsgType is G or F or AC or 8",
        ),
        (
            "transport",
            "Rule80A (47) has no place in FIXML's Order; if the provider has an attribute for it, give that in names",
        ),
        ("required", "TransactTime (60) is required, for TxnTm in Order"),
        ("required", "OrdType (40) is required, for Typ in Order"),
    ]


def test_one_value_in_two_spellings_is_written_once(fixml):
    assert 'Px="41.5"' in fixml.dumps("44=41.5", ORDER | {"Price": "41.50"})
    assert refused(fixml.dumps, [], f"{FLAT}44=1|44=2") == ["conflict"]


def test_the_order_cannot_send_a_value_past_the_strategys_checks(brokers, fixml):
    """So `dumps` checks what `to_fix` would have, had it been given the order."""
    cls = brokers.quillon.Close
    fields = cls(urgency=cls.Urgency.LOW).to_fix()
    assert refused(fixml.dumps, fields, ORDER | {847: 1002}) == ["conflict"]
    fields = brokers.larkspur.VWAP(
        end_time=NOW.replace(hour=19), style=brokers.larkspur.VWAP.Style.NEUTRAL
    ).to_fix()
    ((code, message),) = why(fixml.dumps, fields, ORDER | {7113: 99})
    assert (code, "unchecked" in message) == ("conflict", True)
    assert refused(fixml.dumps, fields, f"{FLAT}957=1|958=Old|959=1|960=3")


def test_the_message_type(fixml, pairs):
    assert refused(fixml.dumps, [], ORDER | {"MsgType": "s"}) == ["transport"]
    assert refused(fixml.dumps, "35=G", ORDER | {"MsgType": "D"}) == ["conflict"]
    assert refused(fixml.dumps, pairs.to_fix(), ORDER | {35: "D"}) == ["transport"]
    assert refused(fixml.dumps, "66=L|394=3|68=0", {35: "E"}) == ["required"]
    assert fixml.dumps([], ORDER | {1128: "9"}) == fixml.dumps([], ORDER)
    assert refused(fixml.dumps, [], ORDER | {1128: "7"}) == ["transport"]


def test_a_legs_violation_has_its_number(fixml):
    assert why(fixml.dumps, "555=2|600=A|600=B|611=soon", FLAT)[0][1].startswith(
        "leg 2:"
    )


def test_agreed_names(fixml):
    names = {7111: "EndTime", 109: "Client", 66: "Basket"}
    fields = [(7111, "20260701-19:00:00"), (7112, "A"), (109, "K"), (66, "B7")]
    text = fixml.dumps(fields, FLAT, names=names)
    assert ' EndTime="2026-07-01T19:00:00Z" Tag7112="A" Client="K" Basket="B7"' in text
    assert fixml.loads(text, names=names)[-4:] == fields
    assert ' ListID="B7"' in fixml.dumps(fields, f"35=G|{FLAT}", names=names)


@pytest.mark.parametrize(
    "names, code",
    [
        ({7111: "Px"}, "conflict"),
        ({7111: "Qty"}, "conflict"),  # A leg has one.
        ({7111: "End", 7112: "End"}, "conflict"),
        ({7111: "Tag7112"}, "conflict"),
        ({44: "Limit"}, "conflict"),
        ({7111: 'a="1" b'}, "format"),
        ({7111: "7111"}, "format"),
        ({7111: "xmlns"}, "format"),
        ({7111: "x:y"}, "format"),
        ({"EndTime": 7111}, "type"),
    ],
)
def test_a_clash_of_names(fixml, names, code):
    text = fixml.dumps("555=1|600=A", FLAT)
    assert refused(fixml.dumps, "555=1|600=A", FLAT, names=names) == [code]
    assert refused(fixml.loads, text, names=names) == [code]


def test_the_rules_run_on_the_order_that_is_written(brokers, fixml):
    fields = brokers.larkspur.Iceberg(display_qty=200).to_fix()
    market = ORDER | {"OrdType": "1"}
    assert why(fixml.dumps, fields, market) == [
        ("rule", "An iceberg must be a limit order.")
    ]
    assert find(fixml.dumps(fields, ORDER), "Order")[0]["MaxFloor"] == "200"


def test_also_on_the_one_entry_of_a_group(package):
    made = package(one=document(strategy(rule(edit("FIX_PartyID", "NE", "T9")))))
    fields = made.one.Algo().to_fix()
    assert refused(made.fixml.dumps, fields, ORDER | {"PartyID": "T9"}) == ["rule"]


def test_a_naive_time_is_refused_once_and_with_its_cause(fixml):
    naive = ORDER | {"TransactTime": NOW.replace(tzinfo=None)}
    ((code, message),) = why(fixml.dumps, "847=1", naive)
    assert code == "type" and message.endswith("which has no time zone")
