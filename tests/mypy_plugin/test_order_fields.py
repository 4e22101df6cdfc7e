"""Literal `order` dictionaries, and legs."""

import pytest

from support import document, edit, logic, param, rule, strategy, tag


def legs(name, *parameters, rules):
    return strategy(
        param("Limit", "Price", 44),
        tag("RepeatingGroup", *parameters, fixTag=555, minSize=1),
        *rules,
        name=name,
        wireValue=name,
    )


RANGE = param("Low", "Int", 7001), param("High", "Int", 7002)
DOCUMENT = document(
    legs(
        "Each",
        *RANGE,
        rules=[
            rule(
                logic("OR", edit("Low", "NX"), edit("Low", "LT", field2="High")),
                "Low must be below high.",
            ),
            rule(edit("FIX_Side", "NE", "5"), "No short sales."),
            rule(edit("FIX_Price", "NE", "13"), "Not at 13."),
        ],
    ),
    legs(
        "Mixed",
        *RANGE,
        rules=[
            rule(
                logic("OR", edit("Low", "NX"), edit("Low", "EX", legNo=2)),
                "The second leg needs a low too.",
            )
        ],
    ),
    strategy(
        rule(edit("FIX_LastPx", "NE", 1), "Not after a trade at 1."),
        name="Odd",
        wireValue="O",
    ),
)
PROGRAMS = {
    "names and forms": """
        def send(algo: VWAP, base: Strategy, odd: Odd) -> None:
            algo.to_fix({"OrderQty": 500, "Side": "1", 40: 2, "FIX_Price": anything})
            algo.to_fix({"OrderQyt": 500})  # value: did you mean "OrderQty"?
            algo.validate(order={"Sdie": anything})  # value: did you mean "Side"?
            algo.to_fix({"Side": "Buy"})  # value: did you mean "1"?
            algo.to_fix(dict(Side="Buy"))  # value: did you mean "1"?
            algo.to_fix({"OrderQty": True})  # value: OrderQty (38)
            algo.to_fix({"ExpireTime": datetime.now()})  # value: cannot be datetime.now()
            algo.to_fix({"OrderQty": 5, 38: 6})  # value: given twice
            algo.to_fix_replace(algo, {**anything, "Side": "Buy"})  # value: Side (54)
            algo.to_fix({anything: "Buy"})
            algo.to_fix(anything)
            algo.to_fix("54=1|")
            VWAP.ticket({"Sdie": "1"})  # value: "Side"
            base.to_fix({"Sdie": "1"})  # value: "Side"
            algo.to_fix({"LastPx": 2})  # value: not the name of a FIX order field
            odd.to_fix({"LastPx": 2})
            odd.to_fix({"LastPx": 1})  # rule: Not after a trade at 1.
            base.to_fix({"LastPx": 2})
            algo.to_fix(
                {
                    "OrderQyt":  # value: "OrderQty"
                        500,
                    "Side":
                        "Buy",  # value: "1"
                }
            )
    """,
    "FIXML": """
        from pkg import fixml
        fixml.dumps(anything, {"Side": "Buy", "Symbl": "A"})  # value: "1"? && value: "Symbol"?
        fixml.dumps(anything, {"MsgType": "D", "NoPartyIDs": [{"PartyID": "A"}]})
    """,
    "rules that read the order": """
        def send(algo: Iceberg) -> None:
            algo.to_fix({"OrdType": "2", "OrderQty": 1})
            algo.to_fix({"OrdType": "1", "OrderQty": 1})  # rule: must be a limit order
            algo.to_fix({})  # rule: must be a limit order
            algo.to_fix({"OrdType": anything})
            algo.to_fix({**anything})
            algo.to_fix({"OrdType": "1", **anything})
            algo.to_fix({**anything, 40: "1"})  # rule: must be a limit order
            algo.to_fix({"OrdType": "Limit"})  # value: did you mean "2"?
            Iceberg.ticket({"OrdType": "1"})
        Iceberg(display_qty=500).to_fix(
            {
                "OrderQty": 400,  # rule: below the order quantity
                "OrdType": "2",
            }
        )
        Iceberg(display_qty=500).to_fix({"OrdType": "2", "OrderQty": anything})
        Iceberg(display_qty=500).to_fix({"OrdType": "2", "OrderQty": 900})
        Iceberg(display_qty=500).to_fix({"OrdType": "2", "OrderQty": 900, 111: 600})  # value: is 600 by the order
        Iceberg(
            display_qty=5  # value: at least 100
        ).to_fix({"OrdType": "2", "OrderQty": 900})
    """,
    "a leg by itself": """
        Pairs.Leg(hedge_ratio=0)  # value: hedge_ratio must be at least 0.01, not 0
        Pairs.Leg(hedge_ratio=1, leads=True, order={"Side": "2"})
        Pairs.Leg(hedge_ratio=1, order={"Symbl": "A"})  # value: "Symbol"
        Pairs.Leg(hedge_ratio=1, order={"Side": "Buy"})  # value: did you mean "1"?
        Pairs.Leg(hedge_ratio=1, order={"Symbol": "A", "LegSymbol": "B"})  # value: LegSymbol (600) is B
        Pairs.Leg(hedge_ratio=1, order={"Symbol": anything, "Side": anything})
        Each.Leg(low=2, high=1)  # rule: Low must be below high.
        Each.Leg(order={"Side": "5"})  # rule: No short sales.
        Mixed.Leg(low=1)
        def amend(leg: Pairs.Leg) -> None:
            leg.hedge_ratio = 0  # value: at least 0.01
            leg.order = {"Sdie": "1"}  # value: "Side"
            replace(leg, order={"Side": "Sell"})  # value: did you mean "2"?
            form = Pairs.ticket()
            form.add_leg({"Sdie": "1"})  # value: "Side"
            form.set_leg_order(0, {"Side": "Buy"})  # value: "1"
            form.add_leg({"Side": "1"})
    """,
    "legs together": """
        Leg = Pairs.Leg
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1)])  # value: legs must number at least 2, not 1
        Pairs(spread_limit=1, legs=[anything])  # value: at least 2
        Pairs(spread_limit=1, legs=[*anything])
        Pairs(spread_limit=-5000, legs=anything)  # value: at least -1000
        Pairs(
            spread_limit=1,
            legs=[
                Leg(hedge_ratio=0, leads=True),  # value: at least 0.01
                Leg(hedge_ratio=1, leads=True),  # rule: Only one leg can lead.
            ],
        )
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1, leads=True), Leg(hedge_ratio=1, leads=anything)])
        Each(
            legs=[
                anything,
                Each.Leg(low=2, high=1),  # rule: Low must be below high.
            ]
        )
        Mixed(legs=[Mixed.Leg(low=1), Mixed.Leg()])  # rule: leg 1: The second leg needs a low too.
        Mixed(legs=[Mixed.Leg(low=1), Mixed.Leg(low=anything)])
        Mixed(legs=[Mixed.Leg(low=1), anything])
    """,
    "the legs' standard fields": """
        Leg = Pairs.Leg
        BUY: Final = "1"
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1, order={"Side": BUY}), Leg(hedge_ratio=1, order={"LegSide": 1})])  # rule: Exactly one leg must buy.
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1, order={"Side": BUY}), Leg(hedge_ratio=1, order={"Side": "2"})])
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1, order={"Side": "2"}), Leg(hedge_ratio=1, order={"LegSide": anything})])
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1, order={"Side": "2"}), Leg(hedge_ratio=1, order=anything)])
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1, order={"Side": "2"}), Leg(hedge_ratio=1, order={"Side": None})])
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1, order={"Side": "2"}), Leg(hedge_ratio=1)])
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1, order={"Side": "2"}), Leg(hedge_ratio=1)]).to_fix({"Side": BUY})
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1, order={"Side": "2"}), Leg(hedge_ratio=1)]).to_fix_orders({})  # rule: must buy
        Pairs(spread_limit=1, legs=[Leg(hedge_ratio=1, order={"Side": "2"}), anything]).to_fix({})
        Each(limit=13, legs=[Each.Leg()])  # rule: leg 1: Not at 13.
        Each(limit=13, legs=[Each.Leg(order={"Price": 14})])
        Each(limit=13, legs=[Each.Leg(order=anything)])
        Each(limit=anything, legs=[Each.Leg()]).to_fix({"Price": 13})
    """,
    "legs that are changed later": """
        def appended() -> None:
            algo = Pairs(spread_limit=1, legs=[])
            algo.legs.append(anything)
        def edited() -> None:
            algo = Pairs(spread_limit=1, legs=[Pairs.Leg(hedge_ratio=1, leads=True), Pairs.Leg(hedge_ratio=1, leads=True)])
            algo.legs[0].leads = False
        def each() -> None:
            algo = Each(legs=[Each.Leg(low=2)])
            for leg in algo.legs:
                leg.high = 3
    """,
}


@pytest.fixture(scope="module")
def judge(desk):
    desk.generate(baskets=DOCUMENT)
    desk.generate(fixml=True)
    return desk.check(PROGRAMS, "from pkg.baskets import Each, Mixed, Odd\n")


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_program_has_just_the_errors_that_it_names(judge, name):
    judge(name)
