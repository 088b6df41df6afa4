"""The kinds of step. Each module reads its kind, checks its dimensions, computes it and describes it for the trace."""

from metodika.language.steps.base import Step
from metodika.language.steps.cases import Cases
from metodika.language.steps.check import Check
from metodika.language.steps.choose import Choose
from metodika.language.steps.equation import Equation
from metodika.language.steps.formula import Formula
from metodika.language.steps.lookup import Lookup
from metodika.language.steps.parse import Parse
from metodika.language.steps.round import Round

KINDS: dict[str, type[Step]] = {
    kind.KIND: kind for kind in (Equation, Formula, Round, Lookup, Cases, Choose, Parse, Check)
}
