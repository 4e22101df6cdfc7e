"""A replace is judged against the order that it replaces."""

import tracemalloc
from contextlib import closing

import pytest

from atdlgen._audit import history
from support import document, edit, param, rule, strategy

SOURCE = document(
    strategy(
        param("Fixed", mutableOnCxlRpl="false"),
        param("Floor", "Int", 7002, revertOnCxlRpl="true", use="required"),
        param("Cap", "Int", 7003),
        rule(edit("Cap", "GT", field2="Floor"), "Cap must exceed floor."),
    ),
    strategy(name="Other", wireValue="Y"),
)
FIRST = "11=A|847=X|7001=1|7002=5|7003=9"


@pytest.fixture(params=["in memory", "on disk"])
def chain(request, fix, orders, monkeypatch):
    """The codes for replaces of FIRST, wherever the originals are kept."""
    if request.param == "on disk":
        monkeypatch.setattr(history, "_MOST_BYTES", 0)

    def run(*replaces, first=FIRST):
        log = [fix("D", first), *(fix("G", fields) for fields in replaces)]
        return orders(log, atdl=SOURCE)[1:]

    return run


@pytest.mark.parametrize(
    ("fields", "codes"),
    [
        ("847=X|7001=1|7002=6|7003=7", []),
        ("847=X|7001=01|7003=6", []),
        ("847=X|7001=2|7003=6", ["immutable"]),
        ("847=X|7003=6", ["immutable"]),
        ("847=X|7001=1|7003=5", ["rule"]),
        ("847=Y", ["immutable"]),
        ("38=100", ["immutable"]),
        ("58=Zoë", ["immutable"]),
    ],
)
def test_one_replace(fields, codes, chain):
    [replace] = chain(f"11=B|41=A|{fields}")
    assert (replace["codes"], replace["notes"]) == (codes, [])


def test_a_kept_value_goes_down_the_chain(chain):
    found = chain(
        "11=B|41=A|847=X|7001=1|7003=8",
        "11=C|41=B|847=X|7001=1|7003=7",
        "11=D|41=C|847=X|7001=1|7003=5",
    )
    assert [order["codes"] for order in found] == [[], [], ["rule"]]
    assert found[0]["values"] == {"Fixed": 1, "Cap": 8}


def test_an_order_is_replaced_again_after_a_refusal(chain):
    found = chain("11=B|41=A|847=X|7001=2|7003=8", "11=C|41=A|847=X|7001=1|7003=8")
    assert [order["codes"] for order in found] == [["immutable"], []]


def test_an_original_that_is_not_in_the_logs(chain):
    unjudged = 'the rule "Cap must exceed floor." could not be judged: the value of floor is not known'
    first, second, third = chain(
        "11=B|41=Z|847=X|7003=1",
        "11=C|41=B|847=X|7003=1",
        "11=D|41=C|847=X|7003=1|7002=1",
    )
    assert first["notes"] == [
        'it replaces "Z", which is no algo order in these logs',
        unjudged,
    ]
    assert (first["codes"], second["codes"], second["notes"]) == ([], [], [unjudged])
    assert (third["codes"], third["notes"]) == (["rule"], [])


def test_an_original_with_an_unreadable_value(chain):
    [replace] = chain("11=B|41=A|847=X|7001=1|7003=9", first=FIRST.replace("=1", "=x"))
    assert replace["codes"] == []


def test_a_provider_that_lets_the_strategy_change(fix, orders):
    log = [
        fix("D", "11=A|7100=VWAP|7111=20260701-19:00:00|7112=N"),
        fix("G", "11=B|41=A|7100=POV|7120=10"),
        fix("G", "11=C|41=B|38=100"),
    ]
    _, changed, dropped = orders(log)
    assert (changed["codes"], changed["notes"], dropped["codes"]) == ([], [], [])
    assert dropped["notes"] == [
        "the replace has no strategy in tag 7100, unlike its original"
    ]


def test_each_session_has_its_own_ids(fix, orders):
    log = [
        fix("D", FIRST, "49=DESK|56=LARK|"),
        fix("D", FIRST.replace("7001=1", "7001=2"), "49=FUND|56=LARK|"),
        fix("G", "11=B|41=A|847=X|7001=1|7003=9", "49=DESK|56=LARK|"),
    ]
    assert orders(log, atdl=SOURCE)[2]["codes"] == []


@pytest.mark.parametrize("most", [0, 10**6])
def test_a_plain_order_takes_over_an_old_id(most, fix, orders, monkeypatch):
    monkeypatch.setattr(history, "_MOST_BYTES", most)
    log = [fix("D", FIRST), fix("D", "11=A|38=1"), fix("G", "11=B|41=A|38=2")]
    assert len(orders(log, atdl=SOURCE)) == 1


def test_the_original_may_be_in_an_earlier_log(fix, orders, tmp_path):
    (tmp_path / "next.log").write_bytes(fix("G", "11=B|41=A|847=X|7001=2|7003=9"))
    _, replace = orders([fix("D", FIRST)], "next.log", atdl=SOURCE)
    assert (replace["file"], replace["line"], replace["codes"]) == (
        "next.log",
        1,
        ["immutable"],
    )


def test_the_history_leaves_memory(monkeypatch):
    monkeypatch.setattr(history, "_MOST_BYTES", 10**5)
    with closing(history.History()) as kept:
        tracemalloc.start()
        for number in range(5000):
            kept.put(b"%d" % number, b"%1000d" % number)
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        assert (peak < 10**6, int(kept.get(b"7")), kept.get(b"x")) == (True, 7, None)
