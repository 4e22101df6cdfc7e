"""atdlgen preview: its server, and its page in a real browser."""

import json
import shutil
import subprocess
import sys
import threading
from contextlib import closing, contextmanager
from http.client import HTTPConnection

import pytest
from playwright.sync_api import expect, sync_playwright

from atdlgen._options import Options
from atdlgen._preview.server import PreviewServer
from support import (
    EXAMPLES,
    NOW,
    control,
    corpus,
    document,
    edit,
    layout,
    param,
    rule,
    save,
    strategy,
    tag,
    unavailable,
)

LARKSPUR, QUILLON, TESSELLATE = EXAMPLES


@contextmanager
def serving(path):
    with PreviewServer(path, Options(), 0) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


def ask(port, path="/ticket", body=None, **headers):
    with closing(HTTPConnection("127.0.0.1", port, timeout=20)) as connection:
        connection.request("GET" if body is None else "POST", path, body, headers)
        response = connection.getresponse()
        return response.status, response.read()


def state(server, **request):
    return json.loads(
        ask(server.server_port, body=json.dumps({"now": NOW.isoformat()} | request))[1]
    )


def test_the_command_prints_its_address_and_stops_cleanly(cli):
    arguments = [sys.executable, "-m", "atdlgen", "preview", LARKSPUR, "--no-browser"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as process:
        try:
            port = int(
                process.stdout.readline().split("http://127.0.0.1:")[1].split("/")[0]
            )
            assert b"<title>atdlgen preview" in ask(port, "/")[1]
            assert "port-unavailable" in cli("preview", LARKSPUR, "--port", port)[2]
        finally:
            process.terminate()
    assert process.returncode == 0


def test_only_its_own_page_is_answered():
    with serving(LARKSPUR) as server:
        address, port = server.server_address
        assert address == "127.0.0.1"
        assert (
            ask(port, "/", Host=f"localhost:{port}", Origin=f"http://localhost:{port}")[
                0
            ]
            == 200
        )
        for headers in (
            {"Host": f"other.example:{port}"},
            {"Origin": "http://other.example"},
            {"Origin": "null"},
            {"Origin": "http://127.0.0.1:1"},
        ):
            assert (
                ask(port, "/", **headers)[0]
                == ask(port, body="{}", **headers)[0]
                == 403
            )
        assert ask(port, "/../server.py")[0] == 404
        for body in (
            "",
            "[]",
            '{"edits": [1]}',
            '{"now": "2026-07-01"}',
            '{"order": 1}',
        ):
            assert ask(port, body=body)[0] == 400


@pytest.mark.parametrize(
    ("path", "request_"),
    [
        (
            TESSELLATE,
            {
                "order": {"OrderQty": "900"},
                "edits": [
                    [0, "c_Pools", ["e_House"]],
                    [0, "c_Note", 'a "b"'],
                    [0, "c_StartTime", {"time": "09:30"}],
                ],
            },
        ),
        (
            QUILLON,
            {
                "strategy": "Pairs",
                "legs": [{"Symbol": "A", "Side": "1"}, {"Symbol": "B"}],
                "edits": [[0, "c_SpreadLimit", "-0.5"], [2, "c_Leads", True]],
            },
        ),
    ],
)
def test_the_python_that_is_shown_builds_the_fields_that_are_shown(path, request_):
    with serving(path) as server:
        ticket = state(server, **request_)["ticket"]
    names = {}
    exec(ticket["python"].replace("from pkg.", "from brokers."), names)  # noqa: S102
    assert [str(names["fields"])] == [message["text"] for message in ticket["messages"]]


def test_no_fields_are_shown_while_an_entry_is_refused():
    with serving(LARKSPUR) as server:
        ticket = state(
            server, edits=[[0, "c_WouldPrice", "9"], [0, "c_WouldPrice", "9x"]]
        )["ticket"]
    assert (ticket["messages"], ticket["python"], len(ticket["violations"])) == (
        [],
        "",
        1,
    )


def test_every_strategy_of_the_corpus_is_described():
    for path in corpus():
        with serving(path) as server:
            for name in state(server)["strategies"]:
                assert state(server, strategy=name)["ticket"]["panels"], (path, name)


@pytest.fixture(scope="module")
def browser():
    executable = shutil.which("chromium") or shutil.which("chromium-browser")
    if executable is None:
        unavailable("needs Chromium on the PATH")
    quiet = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
    ]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=quiet)


@contextmanager
def showing(browser, path, query=""):
    with serving(path) as server, closing(browser.new_page()) as page:
        errors, requests = [], []
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(server.url + query)
        yield page
        assert not errors and all(url.startswith(server.url) for url in requests)


def test_filling_in_a_ticket(browser):
    with showing(browser, LARKSPUR) as page:
        style, price = page.get_by_label("Style"), page.get_by_label("Would price")
        page.locator("[data-control=c_EndTime]").get_by_label("Date").fill("2026-07-01")
        price.press_sequentially("10.05")
        expect(page.locator("#fix")).to_contain_text("7114=10.05")
        style.select_option(label="Passive")
        expect(price).to_be_disabled()
        expect(price).to_have_value("")
        style.select_option(label="Aggressive")
        expect(price).to_have_value("10.05")
        expect(page.locator("#violations")).to_contain_text(
            "An aggressive order needs a volume cap."
        )
        expect(page.locator("#fix")).to_be_empty()
        for _ in range(2):
            page.get_by_label("Volume cap").press("ArrowUp")
        expect(page.locator("#violations li")).to_have_count(0)
        expect(page.locator("#fix")).to_have_text(
            "7100=VWAP|7101=3|7111=20260701-20:00:00|7112=A|7113=0.06|7114=10.05|7115=N"
        )
        expect(page.locator("#fields")).to_contain_text("MaxPctVolume")
        expect(page.locator("#python")).to_contain_text("style=VWAP.Style.AGGRESSIVE")

        page.get_by_label("Strategy").select_option("Iceberg")
        page.get_by_label("OrdType (40)").fill("2")
        expect(page.locator("#violations")).to_have_text(
            "ruleThe display size must be below the order quantity."
        )


def test_legs_and_grids(browser):
    with showing(browser, QUILLON, "?strategy=Pairs") as page:
        page.get_by_label("Spread limit").fill("1")
        for field, text in {
            "leg1-Symbol": "A",
            "leg1-Side": "1",
            "leg2-Symbol": "B",
            "leg2-Side": "2",
        }.items():
            page.locator(f"#{field}").fill(text)
        page.get_by_label("Leads").nth(1).check()
        expect(page.locator("#fix")).to_contain_text(
            "555=2|600=A|624=1|8221=1|8222=N|600=B|624=2|8221=1|8222=Y"
        )
        page.get_by_label("Strategy").select_option("Close")
        expect(page.locator("[data-control=c_AuctionShare]")).to_have_css(
            "grid-column-start", "2"
        )
        page.get_by_label("Start no sooner than").check()
        expect(page.get_by_placeholder("HH:MM:SS")).to_be_enabled()


def test_the_files_text_never_runs_and_its_edits_are_followed(browser):
    attack = "<html><b>Bold</b><script>window.ran=1</script><img src=x onerror='window.ran=1'>"
    good = document(
        strategy(
            tag("Description", f"<![CDATA[{attack}]]>"),
            param(),
            layout(
                control("a", "TextField", "A", label=attack, tooltip=attack),
                title=attack,
            ),
            rule(edit("A", "EX"), attack),
        )
    )
    path = save(good)
    with showing(browser, path) as page:
        expect(page.locator("#violations")).to_have_text("ruleBold")
        assert "<" not in page.locator("main").inner_text()
        page.get_by_label("Bold").fill("5")
        path.write_text(good.replace("Int_t", "Itn_t"))
        expect(page.locator("#diagnostics")).to_contain_text("error unknown-type")
        path.write_text(good.replace("7001", "7009"))
        expect(page.locator("#fix")).to_have_text("847=X|7009=5")
        assert page.evaluate("window.ran") is None
