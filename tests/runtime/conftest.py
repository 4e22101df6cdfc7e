import pytest
import simplefix

from support import quickfix


@pytest.fixture(params=["simplefix", "quickfix"])
def message(request):
    """Makes an engine's message from pairs."""

    def make(*pairs):
        if request.param == "simplefix":
            result = simplefix.FixMessage()
            put = result.append_pair
        else:
            result = quickfix().Message()
            put = result.setField
        for tag, text in pairs:
            put(tag, text)
        return result

    return make
