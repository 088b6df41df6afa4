"""The optional parts of the install."""

from importlib.util import find_spec

from metodika.errors import MetodikaError


def require(extra: str, *modules: str) -> None:
    """Refuse, with the command that mends it, where one of an extra's modules is not installed."""
    for module in modules:
        if find_spec(module) is None:
            raise MetodikaError(
                f"this needs the package `{module}`, which comes with the extra `{extra}`",
                hint=f'Install it: pip install "metodika[{extra}]", or in a checkout: pip install ".[{extra}]"',
            )
