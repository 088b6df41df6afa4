"""A figure shows the trace's numbers where they belong."""

import pytest
from matplotlib.figure import Figure

from metodika import MetodikaError
from metodika.presentation.reading import Reading
from metodika.reports.figures.paths import draw_paths
from metodika.reports.figures.plot import draw_plot
from metodika.reports.figures.zones import draw_zones
from metodika.reports.formats import note_bytes
from metodika.reports.fragments import figures_html

QUANTITIES = (
    "x: {unit: mm}, y: {unit: mm}, w: {unit: m}, M: {unit: N*m}, D: {unit: mm}, ES: {unit: um}, ei: {unit: mm}, "
    "t: {type: text}"
)


@pytest.fixture
def figured(trace_of):
    return lambda figure, **given: trace_of(QUANTITIES, given=given, more=f"figures: [{{title: F, {figure}}}]")


def drawn(draw, trace, lang="en"):
    draw(canvas := Figure(), Reading(trace, lang), trace["figures"][0])
    return canvas.axes


def texts(axes):
    return [one.get_text() for one in axes.texts]


def test_curves_of_one_unit_share_a_panel_and_a_single_value_is_a_level(figured):
    lengths, moments = drawn(draw_plot, figured("kind: plot, x: x, y: [y, M, D]", x=[0, 1], y=[2, 3], M=[4, 5], D=7))
    assert [list(line.get_ydata()) for line in lengths.lines] == [[2, 3], [7, 7]]
    assert [list(line.get_ydata()) for line in moments.lines] == [[4, 5]]


def test_a_diagram_has_its_ordinates_in_the_language(figured):
    trace = figured("kind: plot, x: x, y: [M], fill: true", x=[0, 50, 50, 100], M=[0, 12.5, -3.25, 0])
    [axes] = drawn(draw_plot, trace, "ru")
    assert texts(axes) == ["12,5", "−3,25"]
    assert axes.get_title("left") == "$M$, Н·м"
    assert axes.yaxis.get_major_formatter()(-2.5, 0) == "−2,5"


def test_zones_are_drawn_in_one_unit_with_their_signs(figured):
    zones = "[{label: '{t}', upper: ES, lower: 0}, {label: shaft, upper: 0, lower: ei}]"
    [axes] = drawn(draw_zones, figured(f"kind: zones, base: D, zones: {zones}", D=50, ES=25, ei=-0.016, t="H7"))
    assert [(one.get_y(), one.get_height()) for one in axes.patches] == [(0, 25), pytest.approx((-16, 16))]
    assert {"+25", "−16", "H7", "shaft", "50 mm"} <= set(texts(axes))


def test_absolute_zones_stand_about_their_base(figured):
    trace = figured("kind: zones, base: D, absolute: true, zones: [{upper: x, lower: y}]", D=50, x=50.025, y=50.01)
    [axes] = drawn(draw_zones, trace)
    assert list(axes.lines[0].get_ydata()) == [50, 50]
    assert {"50.025", "50.01"} <= set(texts(axes))


def test_a_chain_is_drawn_to_scale_in_each_position(figured):
    trace = figured("kind: paths, chains: [[[0, 0], [x, w]]]", x=[10, 0, -10, 10], w=[0, 0.01, 0, 0])
    [axes] = drawn(draw_paths, trace)
    assert [tuple(line.get_xydata()[1]) for line in axes.lines] == [(-10, 0), (0, 10), (10, 0)]
    assert (texts(axes), axes.get_aspect()) == (["1", "2", "3"], 1)


@pytest.mark.parametrize("given", [{"x": 1, "y": 2}, {"x": [1, 2], "y": [0, 0]}])
def test_a_plot_that_tells_nothing_is_left_out(figured, given):
    assert figures_html(figured("kind: plot, x: x, y: [y]", **given), "en") == ""


def test_lists_of_different_lengths_are_refused_with_the_cause(figured):
    with pytest.raises(MetodikaError, match="`F` cannot be drawn: its lists have different lengths, 2 and 3"):
        note_bytes(figured("kind: plot, x: x, y: [y]", x=[1, 2], y=[1, 2, 3]), "html")


@pytest.mark.parametrize(
    "figure",
    [
        "kind: zones, zones: [{upper: ES, lower: M}]",
        "kind: zones, absolute: true, base: M, zones: [{upper: x, lower: y}]",
        "kind: paths, chains: [[[0, 0], [x, M]]]",
    ],
)
def test_unlike_dimensions_on_one_scale_are_refused_at_load(figured, figure):
    with pytest.raises(MetodikaError, match=r"m\.yaml:\d+:\d+: `M` cannot be drawn to one scale with"):
        figured(figure)


@pytest.mark.parametrize(
    ("figure", "cause"),
    [
        ("kind: plot, x: x", "needs x and y"),
        ("kind: plot, x: x, y: [t]", "the text `t` cannot be drawn"),
        ("kind: plot, x: 0, y: [y]", "there is no quantity `0`"),
        ("kind: zones, zones: [{upper: 0, lower: 0}]", "draws no quantity"),
    ],
)
def test_a_wrong_figure_is_refused_at_load(figured, figure, cause):
    with pytest.raises(MetodikaError, match=cause):
        figured(figure)
