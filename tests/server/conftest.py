import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import httpx
import pytest
from playwright.sync_api import sync_playwright

OWN_RULES = Path(__file__).parent / "rules"


@pytest.fixture(scope="session")
def address(root, tmp_path_factory):
    """`homologate serve` on a free loopback port, in a folder of its own that holds one file."""
    home = tmp_path_factory.mktemp("server")
    (home / "stops.csv").write_text("speed,distance\n25,6.123\n25,6.123\n")
    rules = ["--rules", root / "examples/rules", "--rules", OWN_RULES]
    command = [sys.executable, "-m", "homologate", "serve", "--port", "0", *rules]
    errors = tmp_path_factory.mktemp("log") / "errors.txt"
    with errors.open("wb") as sink, subprocess.Popen(command, cwd=home, stderr=sink) as process:
        try:
            while not (log := re.findall(r"Workbench: (\S+)/\n", errors.read_text())):
                with pytest.raises(subprocess.TimeoutExpired):
                    process.wait(0.05)
                    pytest.fail(errors.read_text())
            yield log[0]
        finally:
            process.terminate()
    assert "Traceback" not in errors.read_text()
    assert [path.name for path in home.iterdir()] == ["stops.csv"], "the server must write nothing"


@pytest.fixture(scope="session")
def client(address):
    with httpx.Client(base_url=address, timeout=120, trust_env=False, follow_redirects=True) as opened:
        yield opened


@pytest.fixture(scope="module")
def browser():
    """For one module, since Playwright keeps an event loop running while it is open."""
    with sync_playwright() as playwright:
        names = (os.environ.get("HOMOLOGATE_CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
        found = next(filter(None, map(shutil.which, filter(None, (*names, playwright.chromium.executable_path)))), None)
        if not found:
            reason = "there is no Chromium: put one on PATH, or name it in HOMOLOGATE_CHROMIUM"
            (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
        opened = playwright.chromium.launch(executable_path=found, args=["--disable-background-networking"])
        yield opened
        opened.close()


@pytest.fixture
def open_tab(browser, address):
    """Opens tabs that fail the test on any script error, breach of the content policy, or request to elsewhere."""
    contexts, complaints = [], []

    def open_one(**options):
        contexts.append(context := browser.new_context(base_url=address, **options))
        context.set_default_timeout(60_000)
        tab = context.new_page()
        tab.on("console", lambda message: message.type == "error" and complaints.append(message.text))
        tab.on("pageerror", complaints.append)
        tab.on("request", lambda request: request.url.startswith(address) or complaints.append(request.url))
        return tab

    yield open_one
    for context in contexts:
        context.close()
    assert complaints == []


@pytest.fixture
def tab(open_tab):
    return open_tab()
