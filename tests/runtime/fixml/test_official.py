"""What `dumps` writes, held to the official schemas, and read back."""

import json
from copy import deepcopy
from datetime import UTC, datetime
from itertools import groupby

import pytest
from lxml import etree

from atdlgen._runtime.fixml.layout import FIELD_TYPES, MSG_TYPES, layout_of
from atdlgen._runtime.wire.tables import TAGS
from support import NOW, shared

ORDER = {11: "C1", 54: "1", 60: "20260701-12:00:00", 40: "2", 55: "AAA", 38: "900"}
FULL = ORDER | {
    "SenderCompID": "DESK",
    "SendingTime": NOW,
    "Price": 41.5,
    "Commission": 0.01,
    "NoPartyIDs": [{"PartyID": "T42", "PartyIDSource": "D", "PartyRole": 11}],
}
REPORT = {35: "8", 37: "O1", 17: "E1", 150: "0", 39: "0", 151: 900, 14: 0}


def messages(brokers, transport):
    """Each kind of message, as its instance, the strategy's fields and the order."""
    cls, how = brokers.quillon.Pairs, {"transport": transport}
    legs = [
        cls.Leg(hedge_ratio=n, order={11: f"L{n}", 55: "A", 54: n, 38: 5, 44: 9.5})
        for n in (1, 2)
    ]
    pairs = cls(spread_limit=-1.25, legs=legs)
    yield pairs, pairs.to_fix(msg_type="E", **how), {66: "L", 394: 3, 49: "DESK"}
    for fields in pairs.to_fix_orders(original=pairs, basket_id="B", **how):
        yield None, fields, {35: "G", 41: "L0", 60: NOW, 40: "2"}
    close = brokers.quillon.Close(urgency=brokers.quillon.Close.Urgency.LOW)
    if transport == "tags":
        for fields in pairs.to_fix_orders(basket_id="B"):
            yield None, fields, {60: NOW, 40: "2"}
        pairs = deepcopy(pairs)
        for leg in pairs.legs:
            del leg.order[11]
        yield pairs, pairs.to_fix(), FULL
        yield pairs, pairs.to_fix_replace(pairs), FULL | {35: "AC", 41: "C0"}
        yield pairs, pairs.to_fix(), FULL | REPORT
        vwap = brokers.larkspur.VWAP
        end = datetime(2026, 7, 1, 19, tzinfo=UTC)
        close = vwap(end_time=end, style=vwap.Style.NEUTRAL, max_pct_volume=0.2)
    else:
        yield None, close.to_fix(), FULL | {35: "AB"}
        yield None, close.to_fix(), FULL | {35: "AC", 41: "C0"}
    yield close, close.to_fix(), FULL
    yield close, close.to_fix_replace(close), FULL | {35: "G", 41: "C0"}
    yield close, close.to_fix(), FULL | REPORT
    yield None, [], {35: "F", 11: "C2", 41: "C1", 54: "1", 60: NOW}


@pytest.mark.parametrize("transport", ["group", "tags"])
def test_every_message_type_is_valid_and_is_read_back(brokers, official, transport):
    """Only custom tags need the extension."""
    extended, seen = brokers.schema(), set()
    for algo, fields, order in messages(brokers, transport):
        text = brokers.fixml.dumps(fields, order)
        extended.assertValid(etree.fromstring(text))
        assert official.validate(etree.fromstring(text)) == (" Tag" not in text)
        back = brokers.fixml.loads(text)
        seen.add(back[0][1])
        assert set(fields) <= set(back)
        if algo is not None:
            assert (
                type(algo).from_fix(back).to_dict()
                == type(algo).from_fix(fields).to_dict()
            )
            assert algo.validate(back) == []
    assert seen == set(MSG_TYPES.values())


_TEXTS = {
    "UTCTimestamp": "20260701-12:00:00.250",
    "UTCTimeOnly": "12:00:00",
    "TZTimeOnly": "12:00:00-04",
    "LocalMktDate": "20260701",
    "MonthYear": "202607",
    "Currency": "USD",
    "Country": "US",
    "Boolean": "Y",
}


def everything(scope):
    """A value for each field of a message or an entry, and an entry for each group."""
    from atdlgen._dictionary.schema import _codes

    order = {tag: [everything(group)] for tag, group in scope.groups.items()}
    for tag in scope.places:
        text = _TEXTS.get(FIELD_TYPES[tag].name, "1") if tag in FIELD_TYPES else "1"
        order[tag] = _codes().get(tag, [text])[0]
    return order


@pytest.mark.parametrize("msg_type", MSG_TYPES.values())
def test_a_message_with_every_field_is_valid_and_comes_back(fixml, official, msg_type):
    text = fixml.dumps([(35, msg_type)], everything(layout_of(msg_type)))
    tree = etree.fromstring(text)
    official.assertValid(tree)
    fields = fixml.loads(text)
    for again in (fixml.dumps(fields, {}), fixml.dumps([], list(fields))):
        assert etree.canonicalize(again) == etree.canonicalize(text)


def test_the_examples_are_written_again_as_they_were(brokers):
    names = {7100: "AlgoName", 7101: "AlgoVersion", 7111: "EndTime", 7112: "Style"}
    names |= {7113: "MaxPctVolume", 7115: "JoinClose"}
    names |= {8220: "SpreadLimit", 8221: "HedgeRatio"}
    paths = sorted(shared("fixml/examples").glob("*.xml"))
    assert len(paths) >= 7
    for path in paths:
        fields = brokers.fixml.loads(path.read_bytes(), names=names)
        texts = path.read_text(), brokers.fixml.dumps(fields, {}, names=names)
        assert len({etree.canonicalize(text, strip_text=True) for text in texts}) == 1


def test_every_accepted_conformance_order_goes_there_and_back(package, capsys):
    """Each is valid too, unless the dictionary command warned of its strategy's code."""
    lines = shared("conformance/cases.jsonl").read_text(encoding="utf-8").splitlines()
    accepted = [case for case in map(json.loads, lines) if "fields" in case]
    valid = 0
    for name, cases in groupby(accepted, lambda case: case["file"]):
        made = package(provider=shared(f"corpus/{name}").read_bytes())
        schema, warnings = made.schema(), capsys.readouterr().err
        for case in cases:
            cls = made.provider.STRATEGIES[case["strategy"]]
            fields = cls.from_dict(case["values"]).to_fix(case["order"], now=NOW)
            given = {TAGS[key]: text for key, text in (case["order"] or {}).items()}
            order = {t: v for t, v in ORDER.items() if t not in dict(fields)} | given
            text = made.fixml.dumps(fields, order)
            back = made.fixml.loads(text)
            added = {(tag, str(value)) for tag, value in order.items()} - set(fields)
            assert sorted(back) == sorted([(35, "D"), *added, *fields])
            assert back[-len(fields) :] == list(fields)
            if schema.validate(etree.fromstring(text)):
                valid += 1
            else:
                assert all("'TgtStrategy'" in e.message for e in schema.error_log), text
                assert "TargetStrategy (847) is sent as" in warnings
    assert valid > len(accepted) / 2 > 200
