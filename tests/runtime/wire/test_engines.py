"""Fields.add_to, for simplefix and QuickFIX."""

import pytest
import simplefix

from brokers.quillon import Close
from support import NOW, algo, param, quickfix, refused

ORDER = Close(urgency=Close.Urgency.LOW, auction_share=0.5)


def test_simplefix_gets_the_same_bytes():
    message = simplefix.FixMessage()
    ORDER.to_fix().add_to(message)
    assert message.encode(raw=True) == ORDER.to_fix().encode()


def test_quickfix_gets_a_real_group():
    fix = quickfix()
    message, entry = fix.Message(), fix.Group(957, 958)
    ORDER.to_fix().add_to(message)
    message.getGroup(2, entry)
    assert (message.groupCount(957), entry.getField(958), entry.getField(960)) == (
        2,
        "AuctionShare",
        "0.5",
    )


def test_a_header_field_goes_in_the_header():
    message = quickfix().Message()
    algo(strategyIdentifierTag=57)().to_fix().add_to(message)
    assert (message.getHeader().getField(57), message.isSetField(57)) == ("X", False)


@pytest.mark.parametrize("engine", ["simplefix", "quickfix"])
def test_a_field_that_is_there_already_is_neither_overwritten_nor_repeated(engine):
    cls = algo(param(), param("Limit", "Price", 44))
    message = simplefix.FixMessage() if engine == "simplefix" else quickfix().Message()
    (message.append_pair if engine == "simplefix" else message.setField)(44, "9.50")
    assert refused(cls(a=1, limit=9).to_fix().add_to, message) == ["conflict"]
    assert "7001=" not in str(message)
    cls(a=1, limit=9.5).to_fix().add_to(message)
    assert (str(message).count("44="), "7001=1" in str(message)) == (1, True)


def test_anything_else_is_a_type_error():
    with pytest.raises(TypeError, match="simplefix or QuickFIX"):
        ORDER.to_fix().add_to({})


def test_a_field_that_is_there_already_is_compared_by_its_type():
    cls = algo(param("A", "String"), param("End", "UTCTimestamp", 126))
    message = simplefix.FixMessage()
    message.append_pair(126, "20260701-12:00:00.000")
    message.append_pair(7001, "1.1")
    assert refused(cls(a="1.10", end=NOW).to_fix().add_to, message) == ["conflict"]
