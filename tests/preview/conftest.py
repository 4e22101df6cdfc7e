"""A running preview, to be asked as its page asks or opened in a real browser."""

import json
import shutil
import threading
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path

import pytest

from atdlgen._options import Options
from atdlgen._preview.server import PreviewServer
from atdlgen._preview.shelf import Shelf
from atdlgen._project import from_sources
from support import EXAMPLES, NOW, document, save, strategy, unavailable

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]


class Preview:
    def __init__(self, server):
        self.server, self.url, self.port = server, server.url, server.server_port

    def ask(self, path="/ticket", body=None, **headers):
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            connection.request("GET" if body is None else "POST", path, body, headers)
            response = connection.getresponse()
            return response.status, response.read()

    def post(self, path, request):
        status, body = self.ask(path, json.dumps(request))
        assert status == 200, request
        return json.loads(body)

    def page(self, strategy=None, **request):
        given = {"now": NOW.isoformat(), "strategy": strategy}
        return self.post("/ticket", given | request)

    def ticket(self, strategy=None, typed=None, **request):
        """`typed` holds the entries for the order's controls, by id."""
        edits = [[0, *entry] for entry in (typed or {}).items()]
        edits += request.pop("edits", [])
        return Answer(self.page(strategy, edits=edits, **request)["ticket"])

    def read(self, text, **shown):
        return self.post("/read", {"text": text} | shown)

    def pasted(self, text, typed=None, **shown):
        """The ticket for a pasted text."""
        reading = self.read(text, **shown)
        assert "problem" not in reading, reading
        reading["pasted"] = reading.pop("values")
        return self.ticket(typed=typed, **reading)

    def every_strategy(self):
        for provider, shelved in self.server.shelf.providers.items():
            for name in shelved.strategies:
                yield provider, name


class Answer(dict):
    @property
    def fix(self):
        return "\n".join(message["text"] for message in self["messages"])

    @property
    def said(self):
        return [(notice["tone"], notice["summary"]) for notice in self["notices"]]

    @property
    def rules(self):
        return [rule["state"] for rule in self["rules"]]

    @property
    def controls(self):
        """The order's controls, and the last leg's, by id."""
        parts = list(self["panels"])
        for part in parts:
            parts += part.get("children", ())
        return {part["id"]: part for part in parts if "id" in part}


@contextmanager
def serving(*sources, **options):
    shelf = Shelf(from_sources(sources, Options(**options)))
    with PreviewServer(shelf, 0) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield Preview(server)
        finally:
            server.shutdown()


@pytest.fixture(scope="module")
def examples():
    with serving(*EXAMPLES) as preview:
        yield preview


@pytest.fixture
def serve():
    """Starts a preview of some paths, or of one strategy with the given body."""
    with ExitStack() as stack:

        def start(*sources, root=None, **options):
            if not isinstance(sources[0], Path):
                sources = [save(document(strategy(*sources), **root or {}))]
            return stack.enter_context(serving(*sources, **options))

        yield start


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    executable = shutil.which("chromium") or shutil.which("chromium-browser")
    if executable is None:
        unavailable("needs Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=QUIET)


@pytest.fixture(scope="module")
def window(browser):
    return browser.new_context(
        viewport={"width": 1280, "height": 800},
        permissions=["clipboard-read", "clipboard-write"],
    )


@pytest.fixture
def show(window, examples, serve):
    """Opens a strategy in a new tab, which may neither fail nor ask anyone else."""
    with closing(window.new_page()) as page:
        errors, requests, urls = [], [], set()
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))

        def open_(name="", preview=examples):
            urls.add(preview.url)
            page.goto(f"{preview.url}?strategy={name}")
            page.wait_for_selector("main[aria-busy=false]")
            return page

        yield open_
        assert not errors
        assert all(url.startswith(tuple(urls)) for url in requests)
