"""Every group that we send, held to the dictionary as QuickFIX/J and QuickFIX/Go hold it.

The C++ engine that the other tests run takes a group's fields in any order. Those two
do not, and cannot be installed from PyPI, so `Engine` stands in for their checks.
"""

import json
from collections import deque
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import atdlgen
from atdlgen._cli import main
from support import (
    EXAMPLES,
    NOW,
    SCRATCH,
    base_dictionary,
    corpus,
    document,
    param,
    save,
    shared,
    strategy,
    tag,
)

BASES = {
    "FIX.4.2": "FIX42.xml",
    "FIX.4.3": "FIX43.xml",
    "FIX.4.4": "FIX44.xml",
    "FIX.5.0SP2": "FIX50SP2.xml",
}
TEXTS = {
    "BOOLEAN": "Y",
    "COUNTRY": "US",
    "CURRENCY": "USD",
    "LOCALMKTDATE": "20260701",
    "MONTHYEAR": "202607",
    "TZTIMEONLY": "12:00:00Z",
    "UTCDATE": "20260701",
    "UTCTIMESTAMP": "20260701-12:00:00",
}
every_version = pytest.mark.parametrize("version", BASES)


class Rejected(Exception):
    pass


class Engine:
    def __init__(self, path):
        self.root = etree.parse(path).getroot()
        self.components = {c.get("name"): c for c in self.root.find("components")}
        self.tags = {
            f.get("name"): int(f.get("number")) for f in self.root.find("fields")
        }
        self.fields = {int(f.get("number")): f for f in self.root.find("fields")}

    def members(self, parent):
        """Each tag in order, with its own members if it counts a group."""
        found = {}
        for child in parent:
            if child.tag == "component":
                found |= self.members(self.components[child.get("name")])
            else:
                inner = self.members(child) if child.tag == "group" else None
                found[self.tags[child.get("name")]] = inner
        return found

    def message(self, msg_type):
        found = self.root.find(f"messages/message[@msgtype='{msg_type}']")
        return None if found is None else self.members(found)

    def take(self, msg_type, fields):
        members, rest, seen = self.message(msg_type), deque(fields), set()
        while rest:
            if rest[0][0] not in members or rest[0][0] in seen:
                raise Rejected(f"tag {rest[0][0]} is not defined here, or is repeated")
            seen.add(rest[0][0])
            self._field(members, rest)

    def _field(self, members, rest):
        number, text = rest.popleft()
        listed = [value.get("enum") for value in self.fields[number]]
        if listed and text not in listed:  # QuickFIX/Go does not split multiple values.
            raise Rejected(f"{number}={text} is not listed")
        if rest and self.fields[rest[0][0]].get("type") == "DATA":
            length = rest[0][0] - 1, str(len(rest[0][1].encode()))
            if (number, text) != length:
                raise Rejected(f"tag {rest[0][0]} does not follow its length")
        if members[number] is not None and self._group(members[number], rest) != int(
            text
        ):
            raise Rejected(f"the count in tag {number} is wrong")

    def _group(self, members, rest):
        order, entries, last = list(members), 0, len(members)
        while rest and rest[0][0] in members:
            position = order.index(rest[0][0])
            if 0 < position <= last:
                raise Rejected(f"tag {rest[0][0]} is out of order")
            entries, last = entries + (position == 0), position
            self._field(members, rest)
        return entries

    def sample(self, number):
        field = self.fields[number]
        return field[0].get("enum") if len(field) else TEXTS.get(field.get("type"), "1")


def engine_for(paths, version, *options, base=None):
    out = save(b"<!-- Extended by atdlgen. -->")
    base = base or base_dictionary(BASES[version])
    words = "dictionary", *paths, "--base", base, "-o", out, *options
    assert main([str(word) for word in words]) == 0
    engine = Engine(out)
    engine.path = out
    return engine


def with_legs(*of_legs, of_order=(), name="Algo"):
    ways = ("NewOrderMultiLeg", "NewOrderList", "NewOrderSingle")
    methods = tag("DeliveryMethods", *(tag("FixMsg", msgType=way) for way in ways))
    body = methods, *of_order, tag("Leg", *of_legs)
    code = 1000 + sum(name.encode())
    return strategy(*body, name=name, wireValue=code, requiredNumberOfLegs=2)


def leg_tags(*numbers, name="Algo"):
    return with_legs(*(param(f"P{n}", "Int", n) for n in numbers), name=name)


def filled(cls, standard):
    """An order with two legs and with each parameter set, unless a rule forbids that."""

    def values(owner):
        return {
            p.name: next(
                iter(p.choices), {"Boolean": "N", "Data": "é"}.get(p.type, "1")
            )
            for p in owner.PARAMETERS
        }

    legs = [values(cls.Leg) | {"order": standard | {54: side}} for side in "12"]
    return cls.from_dict(values(cls) | {"legs": legs})


def send_legs(engine, version, cls):
    """Send a strategy's legs in each way, with every field that the version gives a leg."""
    base, sent = Engine(base_dictionary(BASES[version])), 0
    taken = {p.tag for p in (*cls.PARAMETERS, *cls.Leg.PARAMETERS)} | {67, 847}
    for msg_type, count in (("AB", 555), ("E", 73)):
        if msg_type not in cls.LEGS.msg_types or base.message(msg_type) is None:
            continue
        standard = {
            number: base.sample(number)
            for number, inner in reversed(base.message(msg_type)[count].items())
            if inner is None
            and number not in taken | {624, 685}
            and base.fields[number].get("type") != "LENGTH"
        }
        algo, grouped = filled(cls, standard), cls._PROVIDER.supports_group
        for transport in ("tags", "group")[: 1 + grouped]:
            how = {"fix_version": version, "transport": transport, "now": NOW}
            fields = algo.to_fix(msg_type=msg_type, **how)
            assert len(fields) > 2 * len(standard) > 40
            engine.take(msg_type, fields)
            if msg_type == "AB":
                engine.take("AC", algo.to_fix_replace(algo, **how))
            sent += 1
    if "D" in cls.LEGS.msg_types:
        basket = {"basket_id": "B"} if cls.LEGS.common_id_tags else {}
        for fields in filled(cls, {55: "A"}).to_fix_orders(**basket):
            engine.take("D", fields)
    return sent


def test_the_engine_rejects_what_they_reject():
    engine = Engine(base_dictionary())
    engine.take("AB", [(555, "2"), (600, "A"), (624, "1"), (600, "B"), (55, "C")])
    for fields, reason in {
        "555=1|600=A|687=1|624=1": "624 is out of order",
        "555=1|624=1|600=A": "624 is out of order",
        "555=2|600=A": "count",
        "555=1|600=A|55=B|624=1": "624 is not defined",
        "18=1 G": "not listed",
        "58=a|355=b": "length",
    }.items():
        pairs = [field.split("=") for field in fields.split("|")]
        with pytest.raises(Rejected, match=reason):
            engine.take("AB", [(int(number), text) for number, text in pairs])


@every_version
def test_the_examples_legs(version):
    engine = engine_for(EXAMPLES, version, "--strict")
    sent = send_legs(engine, version, atdlgen.load(EXAMPLES[1]).Pairs)
    assert sent == (2 if version == "FIX.4.2" else 4)


@pytest.mark.parametrize("version", [*BASES][1:])
def test_a_legs_price(version):
    """QuickFIX's FIX 5.0 SP2 lacks it, so `send_legs` does not try it there."""
    standard = {55: "A", 44: "9.5", 654: "ref", 564: "O"}
    algo = filled(atdlgen.load(EXAMPLES[1]).Pairs, standard)
    fields, engine = algo.to_fix(fix_version=version), engine_for(EXAMPLES, version)
    assert (566, "9.5") in fields
    for msg_type in ("AB", "AC", "8"):
        engine.take(msg_type, fields)


@every_version
def test_the_corpus(version):
    """Its strategies with legs, and the conformance orders, with one dictionary."""
    engine, legs, groups = engine_for(corpus(), version), 0, 0
    for cls in atdlgen.load(
        shared("corpus/official/SampleStrategy8-10.xml")
    ).STRATEGIES.values():
        legs += send_legs(engine, version, cls)
    lines = shared("conformance/cases.jsonl").read_text(encoding="utf-8").splitlines()
    for case in map(json.loads, lines):
        engine.take("D", fields := [tuple(pair) for pair in case.get("fields", ())])
        engine.take("G", fields)
        groups += 957 in dict(fields)
    assert groups > 50
    assert legs or version == "FIX.4.2"


@every_version
def test_standard_tags_data_and_the_group_among_a_legs_parameters(version):
    """Which of them a version has decides where each goes."""
    of_order = [
        param("Rate", "Percentage", 849),
        param("Floor", "Qty", 111),
        param("Shown", "Qty", 1138),
        param("Desk", "String", 7001),
    ]
    of_legs = [
        param("Late", "Int", 7009),
        param("Kept", "Int", 7005, definedByFIX="true"),
        param("Note", "Data", 355),
        param("Terms", "Data", 1185),
        param("Ref", "String", 654),
        param("Early", "Int", 7002),
    ]
    path = save(document(with_legs(*of_legs, of_order=of_order), tag957Support="true"))
    engine = engine_for([path], version)
    assert send_legs(engine, version, atdlgen.load(path).Algo)


@settings(max_examples=25)
@given(st.lists(st.lists(st.integers(7001, 7005), min_size=1, unique=True), max_size=3))
def test_one_order_serves_all_strategies_or_there_is_a_warning(runs):
    """And a warning is given only where no order could serve them."""
    bodies = [leg_tags(*run, name=f"S{n}") for n, run in enumerate([[7003], *runs])]
    path, out = save(document(*bodies)), SCRATCH / "ordered.xml"
    words = "dictionary", path, "--base", base_dictionary(), "-o", out, "--strict"
    possible = any(
        all([n for n in order if n in run] == run for run in runs)
        for order in permutations(range(7001, 7006))
    )
    assert (main([str(word) for word in words]) == 0) == possible
    if possible:
        engine = Engine(out)
        for cls in atdlgen.load(path).STRATEGIES.values():
            algo = filled(cls, {55: "A"})
            engine.take("AB", algo.to_fix())
            engine.take("E", filled(cls, {11: "A"}).to_fix(msg_type="E"))


def test_opposite_orders_are_reported_and_the_first_is_served(capsys):
    paths = [save(document(leg_tags(*run))) for run in ((7001, 7002), (7002, 7001))]
    engine = engine_for(paths, "FIX.4.4")
    assert (
        f'"Algo" sends tag 7002 before 7001 in NoLegs, against the order of "Algo" in {paths[0]};'
        in capsys.readouterr().err
    )
    send_legs(engine, "FIX.4.4", atdlgen.load(paths[0]).Algo)
    with pytest.raises(Rejected, match="7001 is out of order"):
        send_legs(engine, "FIX.4.4", atdlgen.load(paths[1]).Algo)


@pytest.mark.parametrize("version", ["FIX.4.2", "FIX.4.4"])
def test_a_dictionary_that_is_extended_again_serves_both_providers(version):
    paths = [
        save(document(leg_tags(*run))) for run in ((7002, 7001), (7003, 7002, 7004))
    ]
    first = engine_for(paths[:1], version, "--strict")
    second = engine_for(paths[1:], version, "--strict", base=first.path)
    for path in paths:
        assert send_legs(second, version, atdlgen.load(path).Algo)
    again = engine_for(paths, version, "--strict", base=second.path)
    assert again.path.read_bytes() == second.path.read_bytes()


def edited_base(edit):
    tree = etree.parse(base_dictionary())
    etree.SubElement(
        tree.find("fields"), "field", number="7001", name="P7001", type="INT"
    )
    edit(tree)
    return save(etree.tostring(tree))


@pytest.mark.parametrize(
    "holder, outcome",
    [
        ("group[@name='NoLegs']", "it is moved"),
        (
            "component[@name='InstrumentLeg'][field]",
            "it is in a component, so it stays",
        ),
    ],
)
def test_a_base_that_lists_a_custom_tag_among_the_standard_ones(
    capsys, holder, outcome
):
    def edit(tree):
        for found in tree.iterfind(f".//{holder}"):
            found.insert(1, etree.Element("field", name="P7001", required="N"))

    path = save(document(leg_tags(7002, 7001)))
    engine = engine_for([path], "FIX.4.4", base=edited_base(edit))
    errors = capsys.readouterr().err
    assert "sends tag 7001 later in NoLegs than" in errors and outcome in errors
    if outcome == "it is moved":
        assert send_legs(engine, "FIX.4.4", atdlgen.load(path).Algo)


def test_a_standard_field_that_the_base_left_out_gets_its_place_back():
    def edit(tree):
        for field in tree.findall(".//group/field[@name='LegRefID']"):
            field.getparent().remove(field)

    path = save(
        document(with_legs(param("Own", "Int", 7002), param("Ref", "String", 654)))
    )
    engine = engine_for([path], "FIX.4.4", "--strict", base=edited_base(edit))
    assert send_legs(engine, "FIX.4.4", atdlgen.load(path).Algo)
