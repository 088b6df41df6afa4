"""`metodika serve`."""

from __future__ import annotations

import sys
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

import click

from metodika.cli import options
from metodika.cli.console import write
from metodika.extras import require
from metodika.files.library import Library, folders_of

_OWN_FOLDER = "metodika-library"


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8765, help="8765 by default; 0 takes any free port.")
@click.option("--host", default="127.0.0.1", metavar="ADDRESS", help="By default only this computer can connect.")
@click.option("--open", "in_browser", is_flag=True, help="Open the page in the browser.")
@options.library
def command(port: int, host: str, in_browser: bool, library: tuple[str, ...]) -> None:
    """Start the workbench: run, edit and audit methods in a browser.

    Edited files are saved into the first --library folder, or with none into metodika-library in the home folder.
    """
    require("web", "starlette", "uvicorn")
    from metodika.web.guard import is_loopback
    from metodika.web.server import address_of, listen, serve
    from metodika.web.shelf import Shelf

    Library(library)  # refuses a folder that does not exist
    shelf = Shelf(folders_of(library or Path.home() / _OWN_FOLDER))
    with listen(host, port) as listener, suppress(KeyboardInterrupt):
        address = address_of(listener)
        write(f"The workbench is at {address}\nEdited files are saved in {shelf.folders[0]}\nCtrl+C stops it.")
        if not is_loopback(host):
            write("There are no accounts: whoever can reach this port can read and edit the library.", sys.stderr)
        sys.stdout.flush()
        if in_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        serve(listener, shelf, host)
