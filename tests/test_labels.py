"""A reader's labels are shown as typed."""

from html import escape

import pandas as pd
import pytest
from matplotlib.text import Text

from biofuelbook import diagrams, display, plots
from biofuelbook.models import promethee

# Matplotlib cannot typeset this, so drawing fails if it tries.
LABEL = "<b>US$ 5^^ or CA$ 6</b>"


def test_a_table_escapes_labels_and_turns_mathjax_away(monkeypatch):
    shown = {}
    monkeypatch.setattr(display, "emit", shown.update)
    display.show_table(pd.DataFrame({LABEL: [LABEL]}, pd.Index([LABEL], name=LABEL)), LABEL)
    assert shown["text/html"].count(escape(LABEL)) == 5
    assert shown["text/html"].startswith('<div class="book-table tex2jax_ignore mathjax_ignore">')


def labelled_bars():
    figure, (axes,) = plots.subplots()
    plots.tornado(axes, 2, {"plain": (1, 3), LABEL: (0.1, 400)}, (LABEL, LABEL))
    axes.set(title=LABEL, xlabel=LABEL, xscale="log")
    return figure


def labelled_graph():
    criteria = [promethee.Criterion(name="x", direction="max")]
    return diagrams.partial_order(
        promethee.rank(pd.DataFrame({"x": [1, 2]}, [LABEL, "b"]), criteria)
    )


@pytest.mark.parametrize("draw", [labelled_bars, labelled_graph])
def test_a_figure_typesets_only_its_own_powers_of_ten(draw):
    figure = draw()
    plots.show_figure(figure, "Caption", "Alt")
    texts = [text for text in figure.findobj(Text) if "$" in text.get_text()]
    assert any(LABEL in text.get_text() for text in texts)
    assert all(text.get_parse_math() != (LABEL in text.get_text()) for text in texts)


def test_maths_can_be_asked_for():
    figure, (axes,) = plots.subplots()
    title = axes.set_title("$x^2$")
    plots.show_figure(figure, "Caption", "Alt", has_maths=True)
    assert title.get_parse_math()
