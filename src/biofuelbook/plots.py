"""One style for every figure, and the plots that several chapters draw."""

import base64
import io
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib as mpl
import numpy as np
from cycler import cycler
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.text import Text
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from biofuelbook._svg import SVG_KEY, as_svg
from biofuelbook.display import digits, emit, show_markdown
from biofuelbook.models.compaction import CompactionFit
from biofuelbook.models.scaling import PowerLawFit

__all__ = [
    "COLOURS",
    "STYLES",
    "compaction_fits",
    "log_axes",
    "power_law",
    "show_figure",
    "subplots",
    "tornado",
]

#: Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#555555")
_BLUE, _VERMILION, _GREEN, _ORANGE, _PURPLE, _SKY, _GREY = COLOURS


def _look(colour: str, line: str | tuple[int, tuple[int, ...]], marker: str) -> dict[str, Any]:
    return {"color": colour, "linestyle": line, "marker": marker}


#: One look for each thing that recurs, as in ``axes.plot(x, y, **STYLES["Coal"])``. Within a
#: group, no two share a colour, a marker or a dash. Add ``| {"marker": ""}`` for a smooth curve.
STYLES: Mapping[str, dict[str, Any]] = {
    # Where a number comes from. Printed and measured values are points, with no line.
    "Published": _look("black", "none", "o"),
    "Measured": _look(_GREY, "none", "X"),
    "From stated inputs": _look(_VERMILION, "--", "s"),
    "Reconstructed": _look(_BLUE, "-", "^"),
    "Corrected": _look(_GREEN, "-.", "D"),
    "Our estimate": _look(_PURPLE, ":", "v"),
    # The parts of alfalfa.
    "Leaves": _look(_GREEN, "-", "o"),
    "Stems": _look(_ORANGE, "--", "s"),
    # The dryer's fuels.
    "Pellets": _look(_GREEN, "-", "o"),
    "Wet sawdust": _look(_VERMILION, "--", "v"),
    "Dry sawdust": _look(_ORANGE, "-.", "^"),
    "Coal": _look(_GREY, ":", "s"),
    "Gas": _look(_BLUE, (0, (5, 1, 1, 1, 1, 1)), "D"),
    # The crops.
    "Wheat straw": _look(_BLUE, "-", "o"),
    "Barley straw": _look(_VERMILION, "--", "s"),
    "Corn stover": _look(_GREEN, "-.", "^"),
    "Switchgrass": _look(_ORANGE, ":", "D"),
}

_STYLE = {
    "axes.prop_cycle": cycler(color=COLOURS),
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": 10,
    "axes.titleweight": "bold",
    "axes.titlelocation": "left",
    "grid.color": "#e6e6e6",
    "font.size": 9.5,
    "legend.frameon": False,
    "lines.linewidth": 1.8,
    "figure.constrained_layout.use": True,
}


def subplots(
    rows: int = 1, columns: int = 1, height_in: float = 3.6, *, sharey: bool = False
) -> tuple[Figure, list[Axes]]:
    """A figure as wide as the page, in the book's style, and its axes as a flat list."""
    mpl.rcParams.update(_STYLE)  # type: ignore[arg-type]
    figure = Figure(figsize=(7.2, height_in))
    return figure, list(figure.subplots(rows, columns, sharey=sharey, squeeze=False).flat)


def _fingerprint(axes: Axes) -> str:
    """What is drawn, as text. nbval ignores images, so this is what guards a figure's data."""
    bars = [patch.get_bbox().get_points() for patch in axes.patches if isinstance(patch, Rectangle)]
    series = [np.asarray(line.get_xydata()) for line in axes.lines]
    series += [np.concatenate(bars)] if bars else []
    series += [path.vertices for c in axes.collections for path in list(c.get_paths())[:1]]  # type: ignore[misc]
    means = [np.nanmean(np.abs(points), axis=0) for points in series if len(points)]
    return " ".join(f"({digits(x, '.4g')}, {digits(y, '.4g')})" for x, y in means)


def _keep_as_text(figure: Figure) -> None:
    """Stop Matplotlib from typesetting what stands between two dollar signs."""
    for axes in figure.axes:
        # Tick labels get their text only when asked for.
        axes.get_xticklabels()
        axes.get_yticklabels()
    for text in figure.findobj(Text):
        # Matplotlib's own powers of ten are marked by this command.
        if "$" in text.get_text() and r"\mathdefault" not in text.get_text():
            text.set_parse_math(False)


def as_image(
    figure: Figure, alt: str, *, has_maths: bool = False
) -> tuple[dict[str, str], dict[str, object]]:
    """A figure as part of a cell's output, and that output's metadata."""
    if not has_maths:
        _keep_as_text(figure)
    image = io.BytesIO()
    # Hinting changes the width of text, and the SVG takes its layout from this drawing.
    with mpl.rc_context({"text.hinting": "no_hinting"}):
        # An opaque white ground keeps the figure legible on a dark page.
        figure.savefig(image, format="png", dpi=140, facecolor="white", metadata={"Software": None})
    about = {"alt": alt, "width": round(figure.get_figwidth() * 100)}
    return {"image/png": base64.b64encode(image.getvalue()).decode()}, {"image/png": about}


def show_figure(figure: Figure, caption: str, alt: str, *, has_maths: bool = False) -> None:
    """Show a figure with a Markdown caption, and alt text for those who cannot see it.

    Labels are drawn as typed, dollar signs included, unless ``has_maths`` is set.
    """
    image, metadata = as_image(figure, alt, has_maths=has_maths)
    drawn = [f"Mean size of each series: {text}" for text in map(_fingerprint, figure.axes) if text]
    text = "\n".join(textwrap.fill(line, 100) for line in [alt, *drawn])
    # The site and the PDF show the SVG. It is metadata because, as data, nbval would compare it,
    # and JupyterLab would still need the PNG for a notebook that it does not yet trust.
    emit(image | {"text/plain": text}, metadata | {SVG_KEY: as_svg(figure)})
    show_markdown(caption)


def log_axes(axes: Axes, which: str = "xy") -> None:
    """Make the x axis, the y axis or both logarithmic, with plain numbers at 1, 2 and 5."""
    for name in which:
        axes.set(**{f"{name}scale": "log"})
        axis = axes.xaxis if name == "x" else axes.yaxis
        low, high = axis.get_view_interval()
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high / low < 500 else (1,)))
        axis.set_major_formatter(StrMethodFormatter("{x:,.10g}"))
        axis.set_minor_formatter(NullFormatter())


def power_law(axes: Axes, fit: PowerLawFit, colour: str = COLOURS[0]) -> None:
    """Draw a fit's points, its curve and its 95 % band, on logarithmic axes."""
    sizes = np.geomspace(fit.capacity.min() / 1.2, fit.capacity.max() * 1.2)
    low, high = fit.exponent_interval()
    label = f"{fit.method} fit, n = {fit.exponent:.2f} ({low:.2f} to {high:.2f})"
    axes.fill_between(sizes, *fit.band(sizes), color=colour, alpha=0.15, linewidth=0)
    style = "-" if fit.method == "log" else "--"
    axes.plot(sizes, fit.predict(sizes), style, color=colour, label=label)
    axes.plot(fit.capacity, fit.cost, "o", color="black", markersize=5)
    log_axes(axes)
    axes.legend(loc="upper left")


def compaction_fits(fits: Sequence[CompactionFit]) -> Figure:
    """Up to six fits to one set of densities in kg/m³, beside their residuals."""
    figure, (left, right) = subplots(columns=2, height_in=3.8)
    measured = fits[0].pressure_mpa
    pressures, order = np.linspace(measured.min(), measured.max()), np.argsort(measured)
    for fit, marker in zip(fits, "os^vDx", strict=False):
        left.plot(pressures, fit.predict(pressures), linewidth=1.2)
        name = fit.model.title().replace("_One_Term", ", one term").replace("_", "-")
        right.plot(
            measured[order],
            fit.residuals[order],
            marker=marker,
            markersize=4,
            linewidth=1,
            label=name,
        )
    left.plot(measured, fits[0].density, "o", color="black")
    right.axhline(0, color="black", linewidth=1)
    left.set(xlabel="Pressure (MPa)", ylabel="Density (kg/m³)")
    right.set(xlabel="Pressure (MPa)", ylabel="Measured less fitted (kg/m³)")
    figure.legend(loc="outside lower center", ncols=3)
    return figure


def tornado(
    axes: Axes, base: float, swings: Mapping[str, tuple[float, float]], labels: tuple[str, str]
) -> None:
    """Bars from a base result to the results with each input lower and higher, widest on top."""
    names = sorted(swings, key=lambda name: round(abs(swings[name][1] - swings[name][0]), 9))
    for side, (label, hatch) in enumerate(zip(labels, ("", "///"), strict=True)):
        widths = [swings[name][side] - base for name in names]
        axes.barh(names, widths, left=base, label=label, hatch=hatch, edgecolor="white", height=0.7)
    axes.axvline(base, color="black", linewidth=1)
    axes.grid(axis="y", visible=False)
    axes.use_sticky_edges = False
    axes.legend(loc="lower right")
