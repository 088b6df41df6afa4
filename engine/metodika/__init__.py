"""Engineering calculation methods written as data. The names here are the public interface; see docs/python.md."""

from metodika.api import plan, run
from metodika.errors import MetodikaError
from metodika.plans import Plan
from metodika.result import Result
from metodika.version import __version__

__all__ = [
    "MetodikaError",
    "Plan",
    "Result",
    "__version__",
    "plan",
    "run",
]
