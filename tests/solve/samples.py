"""Random small strategies, each with a grid of orders to try."""

from datetime import UTC, date, datetime, time
from decimal import Decimal
from itertools import product
from math import prod
from random import Random

from support import document, edit, logic, param, rule, save, strategy, tag

DAY, NOW = date(2026, 7, 1), datetime(2026, 7, 1, 10, tzinfo=UTC)
OPERATORS = ["EX", "NX", "EQ", "EQ", "NE", "NE", "LT", "LE", "GT", "GE"]
NEW_YORK = "America/New_York"
CLOCKS = ["09:30:00", "16:00:00", "20:00:00Z"]
MOMENTS = [
    datetime(2026, month, 1, hour, minute, tzinfo=UTC)
    for month, hour, minute in [
        (7, 13, 30),
        (7, 20, 0),
        (1, 21, 0),
        (1, 13, 30),
        (7, 2, 0),
    ]
]
NUMBERS = [Decimal(text) for text in ["-1", "0", "0.5", "1", "1.5", "2", "3"]]


def families(pick):
    """For each: its type, its attributes, literals for rules, and values to try."""
    bounds = {"minValue": pick([None, 0, 1]), "maxValue": pick([None, 1, 2])}
    hours = {"minValue": pick([None, CLOCKS[0]]), "maxValue": pick([None, *CLOCKS[1:]])}
    hours["localMktTz"] = pick([None, NEW_YORK, "Asia/Tokyo"])
    lengths = {"minLength": pick([None, 2]), "maxLength": pick([None, 1, 3])}
    percent = {"multiplyBy100": pick(["true", None]), "precision": pick([None, 2])}
    flag = pick([{}, {"falseWireValue": "{NULL}"}, {"trueWireValue": "1"}])
    many = {"pairs": "a=A b=B", "invertOnWire": pick(["true", None]), **lengths}
    return [
        ("Int", bounds, ["0", "1", "1.5", "2"], [-1, 0, 1, 2, 3]),
        ("Price", bounds | {"precision": pick([None, 1])}, ["0.55", "1", "2"], NUMBERS),
        ("Percentage", bounds | percent, ["1", "50", "100"], NUMBERS),
        ("Boolean", flag, ["Y", "false"], [True, False]),
        ("Char", {"pairs": "a=1 b=2 c={NULL}"}, ["1", "2", "9"], ["a", "b", "c"]),
        (pick(["Int", "String"]), {"pairs": "a=2 b=10"}, ["2", "9"], ["a", "b"]),
        ("Int", {"pairs": "a=1 b=X"}, ["1", "X"], ["a", "b"]),
        ("MultipleCharValue", many, ["A", "B A"], [[], ["a"], ["b"], ["a", "b"]]),
        ("MultipleStringValue", {}, ["A", "B A"], [["A"], ["A", "B"], ["AAA"]]),
        ("String", lengths, ["1", "AAA"], ["1", "AAA", "BBB"]),
        (
            "MonthYear",
            {"maxValue": "202803"},
            ["202803"],
            ["202712", "202803", "202806"],
        ),
        ("UTCTimestamp", hours, [*CLOCKS, "20260701-13:30:00"], MOMENTS),
        ("UTCTimeOnly", hours, CLOCKS, [time(2), time(13, 30), time(20)]),
        (
            "LocalMktDate",
            {"minValue": "2026-07-01"},
            ["2026-07-01"],
            [date(2026, 1, 1), DAY],
        ),
        ("Int", {"constValue": 1}, ["1", "2"], []),
        ("UTCTimestamp", {"constValue": CLOCKS[1], "localMktTz": NEW_YORK}, CLOCKS, []),
    ]


FIELDS = {
    "Side": (54, ["1", "2"], ["1", "2"]),
    "OrderQty": (38, ["1", "2"], NUMBERS[1:5]),
}


class Sample:
    """A random strategy, and the values to try for each thing that it can be given."""

    def __init__(self, seed):
        self.random = random = Random(seed)
        self.has_legs = random.random() < 0.25
        self.parameters, self.literals, self.tries, self.of_legs = {}, {}, {}, set()
        kin = random.sample(families(random.choice), 2)
        for name, own_tag in (("A", 7001), ("B", 7002), ("C", 7003)):
            kind, attributes, self.literals[name], self.tries[name] = random.choice(kin)
            fix_tag = random.choice([own_tag] * 7 + [7001, 38, 54])
            use = random.choice([None, None, "required"])
            self.parameters[name] = param(name, kind, fix_tag, use=use, **attributes)
            if self.has_legs and random.random() < 0.5:
                self.of_legs.add(name)
        self.literals |= {f"FIX_{name}": entry[1] for name, entry in FIELDS.items()}
        self.rules = [self.condition(2) for _ in range(random.randint(1, 3))]
        self.delivery = random.choice(
            ["NewOrderMultiLeg", "NewOrderList", "NewOrderSingle"]
        )

    @property
    def is_seasonal(self):
        return "UTCTime" in "".join(self.parameters.values())

    def condition(self, depth):
        pick = self.random.choice
        if depth and self.random.random() < 0.7:
            parts = (self.condition(depth - 1) for _ in range(pick([2, 2, 3])))
            return logic(pick(["OR", "OR", "OR", "AND", "XOR", "NOT"]), *parts)
        names = [*"ABCABC", *self.literals]
        name, operator = pick(names), pick(OPERATORS)
        varies = self.has_legs and (name in self.of_legs or name.startswith("FIX_"))
        leg = {"legNo": pick([None, 1, 2]) if varies else None}
        if operator in ("EX", "NX"):
            return edit(name, operator, **leg)
        if self.random.random() < 0.3:
            return edit(name, operator, field2=pick(names), **leg)
        return edit(name, operator, pick(self.literals[name]), **leg)

    def saved(self):
        body = [p for name, p in self.parameters.items() if name not in self.of_legs]
        if self.has_legs:
            body.append(tag("DeliveryMethods", tag("FixMsg", msgType=self.delivery)))
            body.append(tag("Leg", *(self.parameters[n] for n in sorted(self.of_legs))))
        rules = (rule(condition, f"r{n}") for n, condition in enumerate(self.rules))
        return save(
            document(strategy(*body, *rules, maxLegs=2 if self.has_legs else None))
        )

    def orders(self, slots, most):
        """Every order on the grid of values; of a large grid, a random part."""
        tries = self.tries | {name: entry[2] for name, entry in FIELDS.items()}
        tries |= {"Symbol": ["AAA"] * 5, "ClOrdID": ["C1"] * 5}
        axes = [[None, *tries[slot.parameter.name]] for slot in slots]
        axes.append([1, 2, 2] if self.has_legs else [0])
        rows = product(*axes)
        if prod(map(len, axes)) > most:
            rows = ([self.random.choice(axis) for axis in axes] for _ in range(most))
        for *values, legs in rows:
            yield legs, {s: v if s.leg <= legs else None for s, v in zip(slots, values)}
