"""Which of several providers an order is judged by."""

import pytest

from support import document, param, strategy

CURE = "--session says which provider is meant"
PROVIDERS = {
    "ash": document(
        strategy(param(maxValue=5), name="VWAP", wireValue="1"),
        strategy(name="Peg", wireValue="P"),
    ),
    "elm": document(
        strategy(param(), param("B", "Int", 7002), name="VWAP", wireValue="1"),
        strategy(name="Close", wireValue="C"),
    ),
    "oak": document(strategy(name="Dark", wireValue="D"), strategyIdentifierTag=9000),
}


@pytest.fixture(autouse=True)
def project(tmp_path):
    table = ""
    for name, source in PROVIDERS.items():
        (tmp_path / name).mkdir()
        (tmp_path / name / "algos.xml").write_text(source)
        table += f"[tool.atdlgen.providers.{name}]\nsource = '{name}'\n"
    (tmp_path / "pyproject.toml").write_text(table)


@pytest.fixture
def judged(orders):
    """The provider, the messages and the notes of each order."""

    def run(lines, *options):
        log = [line if "35=" in line else f"35=D|{line}" for line in lines]
        return [
            (o["provider"], *(v["message"] for v in o["violations"]), *o["notes"])
            for o in orders(log, *options, atdl=[])
        ]

    return run


def doubt(taken, other):
    return f"the order was read as {taken}.VWAP, but may be {other}.VWAP; {CURE}"


TOO_MUCH = "a must be at most 5, not 9"


def test_a_guess_between_providers_is_never_silent(judged):
    assert judged(["847=1|7001=9", "847=1|7001=1", "847=1|7002=1", "847=P"]) == [
        ("elm", doubt("elm", "ash")),
        ("ash", doubt("ash", "elm")),
        ("elm", doubt("elm", "ash")),
        ("ash",),
    ]


def test_a_guess_follows_the_earlier_orders_to_the_same_comp_id(judged):
    log = ["56=ASH|847=P", "56=ASH|847=1|7001=9", "56=ELM|847=1|7001=9"]
    assert judged(log)[1:] == [
        ("ash", TOO_MUCH, doubt("ash", "elm")),
        ("elm", doubt("elm", "ash")),
    ]


def test_a_replace_stays_with_its_originals_provider(judged):
    log = ["11=A|847=1|7001=1", "35=G|11=B|41=A|847=1|7001=9"]
    assert judged(log)[1] == ("ash", TOO_MUCH, doubt("ash", "elm"))


def test_another_providers_value_in_the_same_tag_is_noted(judged):
    assert judged(["56=ASH|847=P", "56=ASH|847=C", "56=ELM|847=C"])[1:] == [
        ("elm", f'an earlier order to "ASH" was ash.Peg, of another provider; {CURE}'),
        ("elm",),
    ]


@pytest.mark.parametrize("route", ["56={}", "56=HUB|128={}"])
def test_a_stated_session_has_one_provider(route, judged):
    log = [f"{route.format(name)}|847=1|7001=9" for name in ("ASH", "ELM", "ASH")]
    found = judged(log, "--session=ASH=ash", "--session=ELM=elm")
    assert found == [("ash", TOO_MUCH), ("elm",), ("ash", TOO_MUCH)]


def test_an_order_that_went_to_the_wrong_provider_is_refused(judged):
    log = [f"56=ASH|{fields}" for fields in ("847=C", "9000=D", "9000=other")]
    assert judged(log, "--session=ASH=ash") == [
        (None, 'no strategy of ash has "C" in tag 847; that is elm.Close'),
        (None, 'no strategy of ash has "D" in tag 9000; that is oak.Dark'),
    ]


def test_a_provider_without_the_strategy_asked_for_keeps_its_orders(judged):
    assert judged(["847=C", "847=P", "9000=D"], "--strategy=Peg") == [("ash",)]


def test_a_guess_hides_no_order_that_may_be_asked_for(judged, tmp_path):
    (tmp_path / "ash/algos.xml").write_text(PROVIDERS["ash"].replace("VWAP", "Fast"))
    [(provider, note)] = judged(["847=1|7001=9"], "--strategy=Fast")
    assert (provider, "may be ash.Fast" in note) == ("elm", True)


def test_two_files_of_one_name_are_two_providers(judged):
    paths = "--atdl=ash/algos.xml", "--atdl=elm/algos.xml"
    [(provider, note)] = judged(["847=1|7002=1"], *paths)
    assert (provider, "may be ash/algos.xml.VWAP" in note) == ("elm/algos.xml", True)


@pytest.mark.parametrize(
    ("sessions", "problem"),
    [
        (["ash"], "give a TargetCompID and a provider"),
        (["ash=ASH"], "ASH is not among the providers: ash, elm, oak"),
        (["A=ash", "A=elm"], "A is given two providers"),
    ],
)
def test_a_session_that_cannot_be_meant(sessions, problem, audit):
    status, _, errors = audit([], *(f"--session={each}" for each in sessions), atdl=[])
    assert (status, problem in errors) == (2, True)
