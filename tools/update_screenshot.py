"""Take the README's screenshot of `atdlgen preview`: make screenshot"""

import shutil
import threading
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from atdlgen._options import Options
from atdlgen._preview.server import PreviewServer
from atdlgen._preview.shelf import Shelf
from atdlgen._project import from_sources

ROOT = Path(__file__).resolve().parents[1]


def main() -> None:
    examples = sorted((ROOT / "examples").glob("*.xml"))
    with (
        PreviewServer(Shelf(from_sources(examples, Options())), 0) as server,
        sync_playwright() as playwright,
    ):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"),
            args=["--disable-background-networking", "--disable-component-update"],
        )
        page = browser.new_page(viewport={"width": 1280, "height": 900})
        page.goto(f"{server.url}?strategy=Adaptive")
        page.get_by_label("OrderQty (38)").fill("50,000")
        page.locator("[data-control=c_EndTime]").get_by_label("Date").fill("2026-07-01")
        page.get_by_label("Display size").fill("1,000")
        page.get_by_label("Midpoint").check()
        page.locator("#rules-pane > summary").click()
        page.mouse.move(0, 0)
        expect(page.locator("#fix")).to_contain_text("9412=MID|9416=1000")
        page.screenshot(path=ROOT / "docs" / "preview.png")
        server.shutdown()


if __name__ == "__main__":
    main()
