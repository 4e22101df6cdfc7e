"""The command, its server's guards, and the providers that it shows."""

import shutil
import subprocess
import sys
from urllib.request import urlopen

import pytest

from support import EXAMPLES, control, corpus, document, layout, param, save, strategy

LARKSPUR, QUILLON, TESSELLATE = EXAMPLES


def test_the_command_prints_its_address_and_stops_cleanly(cli):
    arguments = [sys.executable, "-m", "atdlgen", "preview", LARKSPUR, "--no-browser"]
    arguments += ["--ignore", "odd-name"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as process:
        try:
            line = process.stdout.readline()
            port = int(line.split("http://127.0.0.1:")[1].split("/")[0])
            with urlopen(f"http://127.0.0.1:{port}/") as page:
                assert b"<title>atdlgen preview" in page.read()
            assert "port-unavailable" in cli("preview", LARKSPUR, "--port", port)[2]
        finally:
            process.terminate()
    assert process.returncode == 0


def test_a_source_that_is_not_there_is_an_error(cli, tmp_path):
    status, _, errors = cli("preview", LARKSPUR, tmp_path / "gone.xml", "--no-browser")
    assert status == 1
    assert "gone.xml: error unreadable-file" in errors


def test_only_its_own_page_is_answered(examples):
    address, port = examples.server.server_address
    assert address == "127.0.0.1"
    own = {"Host": f"localhost:{port}", "Origin": f"http://localhost:{port}"}
    assert examples.ask("/", **own)[0] == 200
    for headers in (
        {"Host": f"other.example:{port}"},
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
    ):
        for path, body in (("/", None), ("/ticket", "{}"), ("/read", '{"text": ""}')):
            assert examples.ask(path, body, **headers)[0] == 403
    assert examples.ask("/../server.py")[0] == 404


@pytest.mark.parametrize(
    ("path", "body"),
    [
        ("/ticket", ""),
        ("/ticket", "[]"),
        ("/ticket", '{"edits": [1]}'),
        ("/ticket", '{"now": "2026-07-01"}'),
        ("/ticket", '{"order": 1}'),
        ("/ticket", '{"original": {}}'),
        ("/read", "{}"),
    ],
)
def test_a_request_of_another_shape_is_refused(examples, path, body):
    assert examples.ask(path, body)[0] == 400


def test_a_strategy_is_found_among_the_providers(examples):
    page = examples.page("Pairs")
    assert page["providers"] == ["larkspur", "quillon", "tessellate"]
    assert (page["provider"], page["file"]) == ("quillon", "quillon.xml")
    assert examples.page("Pairs", provider="larkspur")["strategy"] == "VWAP"


def test_strategies_that_share_a_label_are_told_apart(serve):
    names = {"A": "Same", "B": "Same", "C": None}
    path = save(document(*(strategy(name=n, uiRep=t) for n, t in names.items())))
    assert serve(path).page()["labels"] == {"A": "Same (A)", "B": "Same (B)", "C": "C"}


def test_a_folder_is_one_provider_until_its_files_clash(serve, tmp_path):
    folder = tmp_path / "desk"
    folder.mkdir()
    shutil.copy(LARKSPUR, folder)
    preview = serve(folder)
    shutil.copy(QUILLON, folder)
    page = preview.page()
    assert page["providers"] == ["desk"]
    assert page["strategies"] == ["VWAP", "POV", "Iceberg", "Close", "Pairs"]
    (folder / "rival.xml").write_text(document(strategy(name="VWAP")))
    assert preview.page()["providers"] == ["larkspur", "quillon", "rival"]
    assert preview.ticket(provider="rival").fix == "847=X"


def test_a_broken_provider_leaves_the_others(serve):
    broken = save(document(strategy(param("A", "Itn"))))
    preview = serve(broken, LARKSPUR)
    assert preview.page()["strategy"] == "VWAP"
    page = preview.page(provider=broken.stem)
    assert (page["ticket"], page["diagnostics"][0]["code"]) == (None, "unknown-type")


def test_files_of_one_name_are_both_shown(serve, tmp_path):
    copy = shutil.copy(QUILLON, tmp_path / LARKSPUR.name)
    assert serve(LARKSPUR, copy).page("Pairs")["provider"] == "larkspur (2)"


def test_options_narrow_the_page_but_never_take_its_tickets(serve):
    preview = serve(*EXAMPLES, strategies=["Close"], tickets=False)
    page = preview.page()
    assert (page["providers"], page["strategies"]) == (["quillon"], ["Close"])
    assert page["ticket"]["panels"]


def test_an_amendment_is_applied_and_followed(serve):
    limit = (
        '<Amendments><Strategy name="*"><Parameter name="A" maxValue="{}"/>'
        "</Strategy></Amendments>"
    )
    house = save(limit.format(5))
    preview = serve(param(), layout(control("a", "TextField", "A")), amend=(house,))
    assert preview.ticket(typed={"a": "9"}).said == [
        ("wrong", "A must be at most 5, not 9")
    ]
    house.write_text(limit.format(50))
    assert preview.ticket(typed={"a": "9"}).fix == "847=X|7001=9"


def test_every_strategy_of_the_corpus_opens_calmly(serve):
    preview = serve(*corpus())
    for provider, name in preview.every_strategy():
        ticket = preview.ticket(name, provider=provider)
        assert ticket["panels"], (provider, name)
        assert ticket["verdict"]["tone"] != "wrong", (provider, name, ticket.said)
        assert ticket.fix or ticket["verdict"]["tone"] == "needed", (provider, name)
