"""The `metodika` command: it finds the subcommand, and turns errors into messages and exit statuses."""

from __future__ import annotations

import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

import click

from metodika.cli import commands
from metodika.cli.console import prepare_streams, write
from metodika.errors import MetodikaError
from metodika.version import __version__

BAD_INPUT = 2


class _Commands(click.Group):
    """Imports only the command that is run, which keeps the start quick."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{commands.__name__}.{cmd_name}").command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="metodika")
def _group() -> None:
    """Engineering calculation methods written as data.

    Exit status: 0 done, and every check passes; 1 a check fails or an audit finds a fault; 2 bad input.
    """


def main(arguments: Sequence[str] | None = None) -> int:
    prepare_streams()
    try:
        status = _group.main(arguments, "metodika", standalone_mode=False, windows_expand_args=False)
        sys.stdout.flush()
    except MetodikaError as error:
        write(str(error), sys.stderr)
        return BAD_INPUT
    except click.ClickException as error:
        error.show()
        return BAD_INPUT
    except click.Abort:
        return 130
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        write(f"cannot go on: {error}", sys.stderr)
        return BAD_INPUT
    return int(status or 0)
