"""A figure as SVG or PNG. Letters are outlines from matplotlib's own fonts, so it looks the same on any machine."""

from __future__ import annotations

import io
import threading
import warnings

import matplotlib
from matplotlib.figure import Figure

from metodika.errors import MetodikaError
from metodika.language.words import say
from metodika.presentation.reading import Entry, Reading
from metodika.reports.figures.paths import draw_paths
from metodika.reports.figures.plot import draw_plot
from metodika.reports.figures.zones import draw_zones

_KINDS = {"plot": draw_plot, "zones": draw_zones, "paths": draw_paths}
_LOOK = {
    "font.family": ["STIXGeneral", "DejaVu Serif"],
    "font.size": 11,
    "mathtext.fontset": "stix",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "grid.color": "0.85",
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.5,
    "lines.linewidth": 1.4,
    "legend.frameon": False,
    "svg.hashsalt": "metodika",
}
_ONE_AT_A_TIME = threading.Lock()  # matplotlib's settings and its parser of formulas belong to the whole process


def draw(reading: Reading, figure: Entry, form: str) -> bytes:
    with _ONE_AT_A_TIME, matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_LOOK)  # type: ignore[arg-type]
        warnings.simplefilter("ignore", UserWarning)  # a letter that no font has is drawn as a box
        canvas, buffer = Figure(), io.BytesIO()
        try:
            _KINDS[figure["kind"]](canvas, reading, figure)
            metadata = {"Date": None, "Creator": None} if form == "svg" else {"Software": None}
            canvas.savefig(buffer, format=form, dpi=200, metadata=metadata)
        except (MetodikaError, ArithmeticError, ValueError) as error:
            raise MetodikaError(
                f"the figure `{say(figure['title'])}` cannot be drawn: {error}", hint="Mend its entry under `figures`."
            ) from None
    return buffer.getvalue()
