"""Regions, countries, markets and security types."""

import pytest

from support import algo, corpus_module, shared, tag

AMERICAS, EUROPE, ASIA = "TheAmericas", "EuropeMiddleEastAfrica", "AsiaPacificJapan"


def entries(element, attribute, text, *children):
    """ "+US -CA" as included and excluded elements."""
    inclusion = {"+": "Include", "-": "Exclude"}
    return "".join(
        tag(element, *children, inclusion=inclusion[w[0]], **{attribute: w[1:]})
        for w in text.split()
    )


def regions(text, countries=""):
    return tag(
        "Regions",
        entries("Region", "name", text, entries("Country", "CountryCode", countries)),
    )


def markets(text):
    return tag("Markets", entries("Market", "MICCode", text))


@pytest.mark.parametrize(
    ("body", "yes", "no"),
    [
        (
            regions(f"+{AMERICAS} -{EUROPE}"),
            [{}, {"country": "br"}],
            [{"region": ASIA}, {"country": "FR"}],
        ),
        (
            regions(f"-{EUROPE}"),
            [{"region": ASIA}, {"country": "ZZ"}],
            [{"country": "UK"}],
        ),
        (
            regions(f"+{EUROPE}", "+UK"),
            [{"country": "GB"}, {"region": EUROPE}],
            [{"country": "FR"}, {"region": ASIA, "country": "GB"}],
        ),
        (
            regions(f"+{ASIA}", "-JP"),
            [{"country": "AU"}],
            [{"country": "JP"}, {"country": "US"}],
        ),
        (
            regions(f"-{ASIA}", "+JP"),
            [{"country": "JP"}, {"country": "US"}],
            [{"country": "AU"}],
        ),
        (
            markets("+XNAS -XLON"),
            [{"market": "XNAS"}, {"country": "DE"}],
            [{"market": "XPAR"}],
        ),
        (markets("-XLON"), [{"market": "XPAR"}], [{"market": "XLON"}]),
        (
            regions(f"-{ASIA}") + markets("+XFKA"),
            [{"country": "JP", "market": "XFKA"}, {"country": "US", "market": "XNYS"}],
            [{"country": "JP", "market": "XTKS"}],
        ),
        (
            regions(f"+{AMERICAS}") + markets("+XNAS"),
            [{"market": "XNAS"}],
            [{"country": "US", "market": "XNYS"}],
        ),
        (
            tag("SecurityTypes", entries("SecurityType", "name", "-FUT")),
            [{"security_type": "CS"}],
            [{"security_type": "FUT"}],
        ),
    ],
)
def test_precedence(body, yes, no):
    cls = algo(body)
    assert [cls.applies_to(**context) for context in yes + no] == [True] * len(yes) + [
        False
    ] * len(no)


def test_a_misspelt_region_is_an_error():
    with pytest.raises(ValueError, match=AMERICAS):
        algo().applies_to(region="Americas")


def test_the_filtering_example():
    module = corpus_module(shared("corpus/atdl4j/Example Strategy Filtering.xml"))
    offered = [
        name
        for name, cls in module.STRATEGIES.items()
        if cls.applies_to(country="JP", market="XTKS", security_type="FUT")
    ]
    assert offered == [
        "NoFilters",
        "NewOrderSingle",
        "NewOrderList",
        "AsiaOnly",
        "EuropeAndAsiaOnly",
        "ExcludeEMEA",
        "ExcludeASX",
        "FuturesOnly",
        "EquitiesAndFuturesOnly",
        "ExcludeFX",
    ]


def test_an_unreadable_inclusion_includes_nothing():
    assert algo(
        tag("Markets", tag("Market", MICCode="XNYS", inclusion="Excluded"))
    ).applies_to(market="XLON")
