"""The Sphinx extension that reads plain notebooks, and fits the theme to the book."""

import json
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

import nbformat
from sphinx.addnodes import pending_xref
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.transforms.post_transforms import SphinxPostTransform

from biofuelbook._labels import book_labels, labels_in
from biofuelbook._site import (
    check_panels,
    citing,
    drawings,
    finder,
    markup,
    numbering,
    running,
    weight,
)
from biofuelbook.paths import ROOT

_SOLUTION_PROMPTS = {
    "code_prompt_show": "Show the solution",
    "code_prompt_hide": "Hide the solution",
}


@cache
def _labels(source: Path) -> set[str]:
    return {*labels_in(source / "book"), *book_labels()}


def _read_page(app: Sphinx, docname: str, source: list[str]) -> None:
    """Convert a page's Markdown, and give a chapter the outputs of the build's own run."""
    labels = _labels(Path(app.srcdir))
    if not str(app.env.doc2path(docname)).endswith(".ipynb"):
        source[0] = markup.for_site(source[0], labels)
        return
    content = nbformat.reads(source[0], 4)
    for cell in content.cells:
        if cell.cell_type == "markdown":
            text = markup.for_site(cell.source, labels)
            cell.source = markup.with_images(text, cell.get("attachments", {}))
        elif "solution" in cell.metadata.get("tags", ()):
            cell.metadata.mystnb = _SOLUTION_PROMPTS | cell.metadata.get("mystnb", {})
    runs = Path(app.config.biofuelbook_runs).glob("*.json") if app.config.biofuelbook_runs else ()
    if run := next((r for r in runs if f"book/{r.name.rsplit('.', 2)[0]}" == docname), None):
        running.take_outputs(content, nbformat.from_dict(json.loads(run.read_bytes())))
        content.metadata.mystnb = {"execution_mode": "off"}
    elif app.config.biofuelbook_runs:
        print(f"  running {Path(docname).name}", flush=True)
    source[0] = json.dumps(content)


def _changed_pages(app: Sphinx, *_: object) -> list[str]:
    """The build tells these by their content. Sphinx would go by the time of a file."""
    return [name for name in app.config.biofuelbook_changed if name in app.env.found_docs]


class UnlinkNewerLabels(SphinxPostTransform):
    """The ledger links to today's chapters. In an older copy, a label that it lacks stays text."""

    default_priority = 5  # before MyST resolves the link, and warns

    def run(self, **kwargs: Any) -> None:
        if Path(self.app.srcdir) == ROOT:
            return
        known = self.env.domaindata["std"]["anonlabels"]
        for link in list(self.document.findall(pending_xref)):
            is_newer = link["reftarget"] not in known and link["reftarget"] in book_labels()
            if is_newer and link["reftype"] == "myst":  # a citation's key is a label too
                link.replace_self(link.children)


def _drop_thebe(app: Sphinx, page: str, template: str, context: dict[str, Any], _: object) -> None:
    """The book offers no live kernel, and Thebe's script logs an error on every page."""
    scripts = context["script_files"]
    scripts[:] = [s for s in scripts if "thebe" not in f"{s.filename} {s.attributes}".lower()]


def _list_references(
    app: Sphinx, page: str, template: str, context: dict[str, Any], _: object
) -> None:
    """Docutils gives them an obsolete role, which leaves a screen reader an empty list."""
    if "body" in context:
        context["body"] = context["body"].replace('role="doc-biblioentry"', 'role="listitem"')


def _skip_tuple_fields(
    app: Sphinx, what: str, name: str, member: object, *_: object
) -> bool | None:
    """A named tuple's docstring describes its fields. Python's own text only numbers them."""
    return (member.__doc__ or "").startswith("Alias for field") or None


def _ship_assets(app: Sphinx, config: Config) -> None:
    """They come with the package, so that a reader's older copy gets them too."""
    config.html_static_path = [*config.html_static_path, str(Path(__file__).with_name("static"))]


def _show_version(app: Sphinx, config: Config) -> None:
    options = config.html_theme_options
    options["extra_footer"] = (
        f"Version {metadata.version('biofuelbook')}. {options['extra_footer']}"
    )


def _link_repository(app: Sphinx, config: Config) -> None:
    """The theme fails if these buttons are on without a URL, so the URL switches them on."""
    options = config.html_theme_options
    if options["repository_url"]:
        options.update(use_repository_button=True, use_issues_button=True)
        options["launch_buttons"].update(
            binderhub_url="https://mybinder.org", notebook_interface="jupyterlab"
        )


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_config_value("biofuelbook_runs", "", "")
    app.add_config_value("biofuelbook_changed", [], "")
    app.add_post_transform(UnlinkNewerLabels)
    app.setup_extension("sphinx.ext.autodoc")
    app.connect("autodoc-skip-member", _skip_tuple_fields)
    app.connect("config-inited", _show_version)
    app.connect("config-inited", _ship_assets)
    app.connect("config-inited", _link_repository)
    app.connect("env-get-outdated", _changed_pages)
    app.connect("source-read", _read_page)
    app.connect("html-page-context", _list_references)
    app.connect("html-page-context", _drop_thebe, priority=900)
    for part in (numbering, drawings, check_panels, finder, citing, weight):
        part.setup(app)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
