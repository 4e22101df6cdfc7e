"""Orders in pydantic's models and in a FastAPI app."""

import asyncio
import json
import pickle
from dataclasses import dataclass
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path
from typing import Annotated
from zoneinfo import ZoneInfo

import httpx
import pydantic
import pytest
from fastapi import Body, FastAPI
from jsonschema import Draft202012Validator

from brokers import larkspur, quillon
from brokers.larkspur import POV, VWAP, Strategy
from brokers.quillon import Pairs
from support import (
    NOW,
    ROOT,
    algo,
    document,
    module_of,
    param,
    python,
    strategy,
    wire,
)

HERE = Path(__file__).parent
NEW_YORK = ZoneInfo("America/New_York")
Kinds = module_of((HERE / "kinds.xml").read_bytes()).Kinds
ORDER = VWAP(
    end_time=datetime(2026, 7, 1, 15, 45, tzinfo=NEW_YORK),
    style=VWAP.Style.AGGRESSIVE,
    max_pct_volume=Decimal("0.25"),
)
PAIR = Pairs(
    spread_limit=1,
    legs=[Pairs.Leg(hedge_ratio=n, order={"Symbol": "A", 54: n}) for n in (1, 2)],
)


Either = Annotated[VWAP | POV, pydantic.Field(discriminator="$strategy")]


class Basket(pydantic.BaseModel):
    account: str
    algos: list[VWAP | POV | Pairs]


@pytest.fixture(scope="module")
def client():
    app = FastAPI()

    @app.post("/vwap")
    def send(algo: VWAP) -> str:
        return str(algo.to_fix())

    @app.post("/pairs")
    def echo_pairs(algo: Pairs) -> Pairs:
        return algo

    @app.post("/basket")
    def echo(basket: Basket) -> Basket:
        return basket

    @app.post("/either")
    def echo_either(
        algo: Annotated[VWAP | POV, Body(discriminator="$strategy")],
    ) -> Either:
        return algo

    async def call(method, path, options):
        transport = httpx.ASGITransport(app)  # In this process, with no network.
        async with httpx.AsyncClient(
            transport=transport, base_url="http://app"
        ) as http:
            return await http.request(method, path, **options)

    return lambda method, path, **options: asyncio.run(call(method, path, options))


def errors(client, path, data):
    headers = {"content-type": "application/json"}
    response = client("POST", path, content=json.dumps(data), headers=headers)
    assert response.status_code == 422, response.text
    return [(*e["loc"][1:], e["type"]) for e in response.json()["detail"]]


def through_json(kind, value):
    adapter = pydantic.TypeAdapter(kind)
    return adapter.validate_json(adapter.dump_json(value))


def test_posting_an_orders_own_data_sends_all_of_it(client):
    dumped = pydantic.TypeAdapter(VWAP).dump_python(ORDER, mode="json")
    for data in (ORDER.to_dict(), ORDER.to_dict(tagged=True), dumped):
        assert client("POST", "/vwap", json=data).json() == str(ORDER.to_fix())


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"MaxPctVolume": 25}, [("MaxPctVolume", "range")]),
        ({"would_price": -1}, [("would_price", "range")]),
        ({"WouldPrice": True}, [("WouldPrice", "type")]),
        ({"WouldPrice": float("nan")}, [("WouldPrice", "type")]),
        ({"WouldPrice": "\ud800"}, [("WouldPrice", "format")]),
        ({"EndTime": "2026-07-01T15:45:00"}, [("EndTime", "type")]),
        ({"EndTime": None}, [("EndTime", "required")]),
        ({"MaxPctVolume": None}, [("Style", "rule")]),
        ({"Stile": "A"}, [("Stile", "unknown")]),
        ({"\ud800": 1}, [("\\ud800", "unknown")]),
        ({"$strategy": "POV", "TargetRate": 1}, [("$strategy", "unknown")]),
        (
            {"Style": [], "WouldPrice": -1},
            [("Style", "format"), ("WouldPrice", "range")],
        ),
    ],
)
def test_each_violation_is_a_422_at_its_field(client, change, expected):
    assert errors(client, "/vwap", ORDER.to_dict() | change) == expected


def test_a_body_that_is_no_object(client):
    assert errors(client, "/vwap", [1]) == [("type",)]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"HedgeRatio": 0}, ("legs", 1, "HedgeRatio", "range")),
        ({"HedgeRatio": "x"}, ("legs", 1, "HedgeRatio", "format")),
        ({"Hedge": 1}, ("legs", 1, "Hedge", "unknown")),
        ({"order": {"Sybmol": "A"}}, ("legs", 1, "order", "unknown")),
        ({"order": {"Symbol": "A", "Side": "1"}}, ("legs", "rule")),
    ],
)
def test_a_legs_violation_is_at_its_leg(client, change, expected):
    data = PAIR.to_dict()
    data["legs"][1] |= change
    assert errors(client, "/pairs", data) == [expected]


def test_legs_that_are_no_list_of_objects(client):
    for legs, code in ((None, "type"), ([1], "type"), ([], "required")):
        assert errors(client, "/pairs", {"SpreadLimit": 1, "legs": legs}) == [
            ("legs", code)
        ]


def test_output_has_python_names_and_the_tag(client):
    algos = [ORDER, PAIR, POV(target_rate=0.1)]
    data = {"account": "a", "algos": [a.to_dict(tagged=True) for a in algos]}
    answer = client("POST", "/basket", json=data).json()
    assert answer["algos"][0] == {
        "$strategy": "VWAP",
        "start_time": None,
        "end_time": "2026-07-01T15:45:00-04:00",
        "style": "A",
        "max_pct_volume": "0.25",
        "would_price": None,
        "join_close": None,
    }
    leg = {"order": {"Symbol": "A", "Side": "2"}, "hedge_ratio": 2, "leads": None}
    assert answer["algos"][1]["legs"][1] == leg
    assert Basket.model_validate(answer).algos == algos


def test_the_openapi_page_shows_the_schema_and_fits_the_answers(client):
    schemas = client("GET", "/openapi.json").json()["components"]["schemas"]
    for cls in (VWAP, Pairs):
        own = cls.json_schema()
        del own["$schema"]
        assert schemas[f"{cls.NAME}-Input"] == own
    answer = client("POST", "/pairs", json=PAIR.to_dict()).json()
    Draft202012Validator(schemas["Pairs-Output"]).validate(answer)


def test_a_union_of_twins_comes_back_right():
    twins = (strategy(param(), name=name, wireValue=name) for name in ("One", "Two"))
    module = module_of(document(*twins))
    for value in (module.One(a=1), module.Two(a=1), 5, None):
        assert through_json(module.One | module.Two | int | None, value) == value


def test_a_discriminator_refuses_data_with_no_tag(client):
    for order in (ORDER, POV(target_rate=0.1)):
        answer = client("POST", "/either", json=order.to_dict(tagged=True)).json()
        assert pydantic.TypeAdapter(Either).validate_python(answer) == order
    assert errors(client, "/either", ORDER.to_dict()) == [("union_tag_not_found",)]
    wrong = {"$strategy": "POV", "TargetRate": 1}
    assert errors(client, "/either", wrong) == [("POV", "TargetRate", "range")]


def test_an_error_names_the_class():
    with pytest.raises(pydantic.ValidationError) as caught:
        pydantic.TypeAdapter(VWAP | POV).validate_python({})
    assert "POV" in caught.value.title and "partial" not in str(caught.value)


def test_an_adapter_can_go_to_another_process():
    adapter = pickle.loads(pickle.dumps(pydantic.TypeAdapter(VWAP).validator))
    assert adapter.validate_python(ORDER.to_dict()) == ORDER


def test_a_time_keeps_its_zone_and_a_free_value_stays_free():
    order = Kinds(utc_time=time(15, 45, tzinfo=NEW_YORK), pace="HIGH")
    adapter = pydantic.TypeAdapter(Kinds)
    for again in (
        through_json(Kinds, order),
        adapter.validate_python(adapter.dump_python(order)),
    ):
        assert wire(again) == "7004=19:45:00|7012=HIGH|7014=A1"


def test_python_mode_gives_python_values_and_the_usual_options_work():
    basket = Basket(account="a", algos=[ORDER, PAIR])
    assert basket.algos[0] is ORDER
    assert basket.model_dump()["algos"][0]["style"] is VWAP.Style.AGGRESSIVE
    assert Basket.model_validate(basket.model_dump()) == basket
    for option in ("exclude_none", "exclude_defaults"):
        text = basket.model_dump_json(**{option: True})
        assert "null" not in text and Basket.model_validate_json(text) == basket
    only = pydantic.TypeAdapter(VWAP).dump_json(ORDER, include={"style"})
    assert only == b'{"style":"A"}'


def test_an_instance_and_a_leg_alone_are_checked_too():
    with pytest.raises(pydantic.ValidationError, match="at most 0.4"):
        pydantic.TypeAdapter(POV).validate_python(POV(target_rate=1))
    assert through_json(Pairs.Leg, PAIR.legs[0]) == PAIR.legs[0]
    with pytest.raises(pydantic.ValidationError, match="at least 0.01"):
        pydantic.TypeAdapter(Pairs.Leg).validate_python({"hedge_ratio": 0})


def test_a_choice_of_transport_is_left_to_the_sender():
    cls = algo(param("A", "Int", None))
    assert wire(through_json(cls, cls(a=1)), transport="group").endswith("960=1")


def test_a_subclass_keeps_its_own_fields():
    @dataclass(kw_only=True)
    class Booked(POV):
        book: date
        note: str = ""

    order = Booked(target_rate=0.1, book=date(2026, 7, 1))
    assert through_json(Booked, order) == order
    assert "book" in pydantic.TypeAdapter(Booked).json_schema()["required"]
    with pytest.raises(pydantic.ValidationError, match="book"):
        pydantic.TypeAdapter(Booked).validate_python({"target_rate": 0.1})


def test_the_base_class_is_still_an_arbitrary_type():
    class Holder(pydantic.BaseModel, arbitrary_types_allowed=True):
        algo: Strategy

    assert Holder(algo=ORDER).algo is ORDER


@pytest.mark.parametrize(
    "case",
    json.loads((HERE / "release_1_pydantic.json").read_text()),
    ids=lambda case: case["strategy"],
)
def test_json_that_pydantic_wrote_from_release_1(case):
    """Never regenerate that file: users have stored its like."""
    cls = (larkspur.STRATEGIES | quillon.STRATEGIES | {"Kinds": Kinds})[
        case["strategy"]
    ]
    order = pydantic.TypeAdapter(cls).validate_json(case["json"])
    assert str(order.to_fix(now=NOW)) == case["fix"]


def test_nothing_is_imported_until_it_is_used():
    code = (
        "import sys, brokers.larkspur as m; m.POV.from_dict({'TargetRate': 1}).to_dict();"
        "print(*sorted(n for n in sys.modules if '.data.' in n or 'pydantic' in n))"
    )
    loaded = python("-c", code, cwd=ROOT / "generated").stdout
    assert loaded.split() == ["brokers._runtime.data.portable"]
