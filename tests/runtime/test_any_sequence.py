"""Whatever is done with an order, its message holds exactly its values, or it is refused.

The providers are random, and the expected text of each value is written out here.
"""

import copy
import json
import pickle
import warnings
from collections import Counter
from datetime import datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

import numpy
import pytest
import simplefix
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)

from support import NOW, document, module_of, param, quickfix, strategy, tag

NIGHT = datetime(2026, 11, 1, 1, 30, tzinfo=ZoneInfo("America/New_York"))
KINDS = {
    "count": (
        "Int",
        {"maxValue": 50},
        [(1, "1"), (numpy.int64(7), "7"), (99, "refused")],
    ),
    "price": ("Price", {"precision": 2}, [(1.005, "1.01"), (Decimal("2.50"), "2.5")]),
    "rate": ("Percentage", {"multiplyBy100": "true"}, [(0.1 + 0.2, "30"), (1, "100")]),
    "flag": ("Boolean", {"falseWireValue": "{NULL}"}, [(True, "Y"), (False, None)]),
    "note": ("String", {}, [("a=b|c", "a=b|c"), ("Zürich", "Zürich"), (" ", None)]),
    "end": (
        "UTCTimestamp",
        {},
        [(NIGHT, "20261101-05:30:00"), (NIGHT.replace(fold=1), "20261101-06:30:00")],
    ),
    "pick": (
        "Char",
        {"pairs": "A=a B=b NO={NULL}"},
        [("A", "a"), ("B", "b"), ("NO", None)],
    ),
    "many": (
        "MultipleCharValue",
        {"pairs": "A=a B=b"},
        [({"B", "A"}, "a b"), ({"B"}, "b")],
    ),
}
PARAMETER = st.fixed_dictionaries(
    {
        "kind": st.sampled_from(sorted(KINDS)),
        "tag": st.sampled_from([7001, 7002, 7003, 7004, 7005, 7006, None]),
        "mutable": st.sampled_from([True, True, False]),
        "reverts": st.sampled_from([False, False, True]),
    }
)
COPIES = [copy.copy, copy.deepcopy, lambda thing: pickle.loads(pickle.dumps(thing))]
TRANSPORTS = st.sampled_from([None, None, "tags", "group"])


def declared(name, spec, fix_tag):
    kind, attributes, _ = KINDS[spec["kind"]]
    return param(
        name,
        kind,
        fix_tag,
        mutableOnCxlRpl=str(spec["mutable"]).lower(),
        revertOnCxlRpl=str(spec["reverts"]).lower(),
        **attributes,
    )


class Desk(RuleBasedStateMachine):
    """One order, the message that it is put on again and again, and what was last sent."""

    @initialize(
        specs=st.lists(PARAMETER, min_size=1, max_size=4),
        group=st.booleans(),
        leg=st.none() | PARAMETER,
    )
    def provider(self, specs, group, leg):
        self.specs = {(None, f"p{n}"): spec for n, spec in enumerate(specs)}
        body = [
            declared(name, spec, spec["tag"]) for (_, name), spec in self.specs.items()
        ]
        if leg:
            body.append(
                tag("RepeatingGroup", declared("q", leg, 7100), fixTag=555, minSize=2)
            )
            self.specs |= {(n, "q"): leg | {"tag": 7100} for n in (0, 1)}
        self.module = module_of(
            document(strategy(*body), tag957Support=str(group).lower())
        )
        cls = self.cls = self.module.Algo
        self.order = (
            cls(legs=[cls.Leg(order={"Symbol": s}) for s in "AB"]) if leg else cls()
        )
        self.texts, self.sent, self.message, self.filled = (
            {},
            None,
            self.new_message(),
            False,
        )

    def holder(self, leg):
        return self.order if leg is None else self.order.legs[leg]

    @rule(data=st.data())
    def set_a_value(self, data):
        leg, name = key = data.draw(st.sampled_from(list(self.specs)))
        kind = self.specs[key]["kind"]
        value, self.texts[key] = data.draw(
            st.sampled_from([*KINDS[kind][2], (None, None)])
        )
        if kind in ("pick", "many") and value is not None:
            members = getattr(self.cls, name.upper(), None) or self.cls.Leg.Q
            value = members[value] if kind == "pick" else {members[n] for n in value}
        setattr(self.holder(leg), name, value)

    @rule(clone=st.sampled_from(COPIES))
    def copy_it(self, clone):
        copied = clone(self.order)
        assert copied == self.order
        self.order = copied

    @rule()
    def store_it(self):
        self.order = self.cls.from_dict(json.loads(json.dumps(self.order.to_dict())))

    @rule(clone=st.sampled_from(COPIES))
    def pass_it_through_a_ticket(self, clone):
        self.order = clone(self.cls.ticket(now=NOW, original=self.order)).build()

    @rule()
    def take_a_new_message(self):
        self.message, self.filled = self.new_message(), False

    @rule(transport=TRANSPORTS, as_order=st.booleans(), clone=st.sampled_from(COPIES))
    def send(self, transport, as_order, clone):
        order = self.message if as_order else None
        self.put(lambda: clone(self.order.to_fix(order, transport=transport)), {})

    @precondition(lambda self: self.sent)
    @rule(
        transport=TRANSPORTS,
        form=st.sampled_from([*COPIES, lambda fields: fields.encode("latin-1")]),
        fresh=st.booleans(),
    )
    def replace(self, transport, form, fresh):
        if fresh:
            self.take_a_new_message()
        fields, held, on_wire = self.sent
        original = form(fields)
        if isinstance(original, bytes):
            if len({s["tag"] for (leg, _), s in self.specs.items() if not leg}) < len(
                [k for k in self.specs if not k[0]]
            ):
                return  # Text cannot tell which of two parameters sent a shared tag.
            held = on_wire
        kept = {
            key: text
            for key, text in held.items()
            if self.specs[key]["reverts"] and not self.texts.get(key)
        }
        if self.put(
            lambda: self.order.to_fix_replace(original, transport=transport), kept
        ):
            self.seen["replaced"] += 1
            for key, spec in self.specs.items():
                assert spec["mutable"] or self.sent[1].get(key) == held.get(key)

    def put(self, make, kept):
        before = self.on_message()
        try:
            fields = make()
            fields.add_to(self.message)
        except self.module.ValidationError:
            assert self.on_message() == before
            self.seen["refused"] += 1
            return False
        texts = {key: text for key, text in self.texts.items() if text}
        assert self.expected(texts) <= self.values() <= self.expected(texts | kept)
        self.sent, self.filled = (fields, texts | kept, texts), not kept
        self.seen["reused" if before else "sent"] += 1
        return True

    def on_message(self):
        message = self.message
        raw = (
            message.encode(raw=True).decode()
            if hasattr(message, "pairs")
            else message.toString()
        )
        pairs = (field.split("=", 1) for field in raw.split("\x01")[:-1])
        return [(int(t), text) for t, text in pairs if t not in ("9", "10")]

    def place(self, key):
        return key[0], self.specs[key]["tag"] or key[1]

    def expected(self, texts):
        return {(self.place(key), text) for key, text in texts.items()}

    def values(self):
        """Each value on the message, by its leg and its tag, or its name if it has none."""
        found, leg, name = set(), -1, None
        for number, text in self.on_message():
            leg += number == 600
            name = text if number == 958 else name
            if number == 960:
                found.add((self.place((None, name)), text))
            elif number > 7000:
                found.add(((leg if number == 7100 else None, number), text))
        return found

    @precondition(lambda self: self.filled)
    @rule()
    def read_it_back(self):
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "ambiguous shared tag")
            try:
                order = self.module.from_fix(self.message)
            except self.module.ValidationError as error:
                assert "atdlgen dictionary" in str(error)
                return
        values, self.order = self.values(), order
        self.texts = {
            key: text
            for key in self.specs
            for place, text in values
            if place == self.place(key)
            and getattr(self.holder(key[0]), key[1]) is not None
        }
        assert self.expected(self.texts) == values
        self.seen["read"] += 1


@pytest.mark.parametrize("engine", ["simplefix", "quickfix"])
def test_any_sequence(engine):
    make = simplefix.FixMessage if engine == "simplefix" else quickfix().Message
    desk = type("Desk", (Desk,), {"new_message": staticmethod(make), "seen": Counter()})
    run_state_machine_as_test(
        desk, settings=settings(max_examples=60, stateful_step_count=80)
    )
    assert (
        min(desk.seen[k] for k in ("sent", "reused", "replaced", "refused", "read"))
        > 10
    )
