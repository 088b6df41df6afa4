import os
import re
import shutil
import subprocess
import sys

import pytest
from starlette.testclient import TestClient

from metodika.web.app import make_app
from metodika.web.shelf import Shelf

PATIENCE = 60_000  # ms; only a failing test waits this long


@pytest.fixture(scope="session")
def own_folder(tmp_path_factory):
    return tmp_path_factory.mktemp("library")


@pytest.fixture
def folder(own_folder):
    """The user's library, which every test finds empty. The servers are shared, because they are slow to start."""
    yield own_folder
    for child in own_folder.iterdir():
        shutil.rmtree(child)


@pytest.fixture(scope="session")
def shared_client(own_folder):
    with TestClient(make_app(Shelf((str(own_folder),))), "http://127.0.0.1:8765") as client:
        yield client


@pytest.fixture
def client(shared_client, folder):
    return shared_client


@pytest.fixture(scope="session")
def server(own_folder):
    """The address of a real `metodika serve`."""
    command = [sys.executable, "-m", "metodika", "serve", "--port", "0", "--library", str(own_folder)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://\S+", process.stdout.readline())[0]
        finally:
            process.terminate()


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    with playwright.sync_playwright() as driver:
        found = [*map(shutil.which, ("chromium", "chromium-browser", "google-chrome")), driver.chromium.executable_path]
        reason = "there is no Chromium: install it, or run `playwright install chromium`"
        for path in filter(os.path.exists, filter(None, found)):
            try:
                launched = driver.chromium.launch(executable_path=path)
                break
            except playwright.Error as error:
                reason = f"Chromium at {path} does not start: {error.message.splitlines()[0]}"
        else:
            pytest.skip(reason)
        playwright.expect.set_options(timeout=PATIENCE)
        yield launched
        launched.close()


@pytest.fixture
def page(browser, server, folder):
    """A page that fails its test on a script error, a breach of the content policy or an outside request."""
    context = browser.new_context(base_url=server, locale="en-GB", viewport={"width": 1366, "height": 768})
    context.set_default_timeout(PATIENCE)
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
    page.on("request", lambda sent: sent.url.removeprefix("blob:").startswith(server) or faults.append(sent.url))
    yield page
    context.close()
    assert not faults
