"""Engineering calculation methods written as data. The names here are the public interface; see docs/python.md."""

from metodika.api import audit, plan, run
from metodika.auditing.result import Audit, Finding
from metodika.errors import MetodikaError
from metodika.plans import Plan
from metodika.result import Result
from metodika.version import __version__

__all__ = [
    "Audit",
    "Finding",
    "MetodikaError",
    "Plan",
    "Result",
    "__version__",
    "audit",
    "plan",
    "run",
]
