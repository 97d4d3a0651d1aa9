"""Keep each chapter's notebook and its ``.py`` twin alike, with fresh outputs."""

import hashlib
import os
import re
import shutil
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import jupytext
import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

from biofuelbook.display import PROSE_MARK
from biofuelbook.kernels import use_local_sockets
from biofuelbook.paths import BOOK, ROOT, editable_book

# Nothing about the machine: the same chapter gives the same file anywhere.
_METADATA = {
    "jupytext": {"cell_metadata_filter": "tags,-all", "notebook_metadata_filter": "-all"},
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}
_FOLDED_TAGS = {"hide-input", "remove-input", "hide-cell"}


def chapters(folder: Path = BOOK) -> list[Path]:
    """Each chapter's notebook, whether it or only its twin exists."""
    files = [*folder.glob("*.ipynb"), *folder.glob("*.py")]
    return sorted({file.with_suffix(".ipynb") for file in files})


def _own_chapters(root: Path) -> list[Path]:
    """A user's copy may hold their scripts and drafts too, so there only listed files count."""
    found = chapters(root / "book")
    if root == ROOT:
        return found
    listed = re.findall(r"book/(.+?)(?:\.ipynb)?\s*$", (root / "_toc.yml").read_text("utf-8"), re.M)
    return [notebook for notebook in found if notebook.stem in listed]


def _read(file: Path) -> NotebookNode:
    try:
        content: NotebookNode = jupytext.read(file)
    except ValueError as error:
        raise ValueError(f"{file} is not a notebook: {error}") from error
    return content


def _inputs(file: Path) -> list[tuple[str, str, list[str]]]:
    cells = [cell for cell in _read(file).cells if cell.source.strip()]
    return [(c.cell_type, c.source.strip(), list(c.metadata.get("tags", []))) for c in cells]


def _pair_faults(notebook: Path) -> list[str]:
    script = notebook.with_suffix(".py")
    if missing := [file.name for file in (notebook, script) if not file.exists()]:
        return [f"{name} is missing" for name in missing]
    if _inputs(notebook) != _inputs(script):
        return [f"{notebook.name} and {script.name} are out of sync"]
    return []


def faults(notebook: Path) -> list[str]:
    """Why nbval's word on this chapter could not be trusted."""
    if found := _pair_faults(notebook):
        return found
    code = [cell for cell in _read(notebook).cells if cell.cell_type == "code"]
    if [cell.execution_count for cell in code] != list(range(1, len(code) + 1)):
        found.append(f"{notebook.name} was not executed from top to bottom")
    return found


def book_faults(root: Path) -> list[str]:
    """What must be mended before a build. A user may have run their cells in any order."""
    find = faults if root == ROOT else _pair_faults
    return [fault for notebook in _own_chapters(root) for fault in find(notebook)]


def _latest(notebook: Path) -> NotebookNode:
    """The newer file of a pair. If the older one says something else, a copy of it is kept."""
    pair = [file for file in (notebook, notebook.with_suffix(".py")) if file.exists()]
    *older, newest = sorted(pair, key=lambda file: file.stat().st_mtime_ns)
    root = notebook.parents[1]
    for file in older:
        if _inputs(file) != _inputs(newest):
            kept = root / ".replaced" / f"{file.stem}-{file.stat().st_mtime_ns}{file.suffix}"
            kept.parent.mkdir(exist_ok=True)
            shutil.copy2(file, kept)
            print(f"{newest.name} is newer; {file.name} is kept as {kept.relative_to(root)}")
    return _read(newest)


def said(content: NotebookNode) -> list[tuple[str, str]]:
    """The names and texts that a chapter gave to `display.prose`."""
    bundles = [out.get("data", {}) for cell in content.cells for out in cell.get("outputs", [])]
    texts = [bundle["text/plain"] for bundle in bundles if bundle.get("text/html") == PROSE_MARK]
    return re.findall(r"^(\w+) = (.*)$", "\n".join(texts), re.MULTILINE)


def _tidy(content: NotebookNode) -> None:
    """Give cells stable ids, and the metadata that makes them read well in JupyterLab."""
    content.metadata = nbformat.from_dict(_METADATA)
    texts = dict(said(content))
    seen: Counter[str] = Counter()
    for cell in content.cells:
        seen[cell.source] += 1
        cell.id = hashlib.sha256(f"{seen[cell.source]} {cell.source}".encode()).hexdigest()[:8]
        tags = cell.metadata.get("tags", [])
        quoted = [
            {
                "expression": f"say.{name}",
                "result": {
                    "status": "ok",
                    "data": {"text/plain": repr(texts[name])},
                    "metadata": {},
                },
            }
            for name in re.findall(r"{eval}`say\.(\w+)`", cell.source)
            if name in texts  # the build reports any other
        ]
        folded = {"source_hidden": True} if _FOLDED_TAGS.intersection(tags) else {}
        metadata = {"tags": tags, "jupyter": folded, "user_expressions": quoted}
        cell.metadata = nbformat.from_dict({key: value for key, value in metadata.items() if value})


def _refresh_one(notebook: Path) -> str:
    """Returns what went wrong, if anything; the pair is then left as it was."""
    content = _latest(notebook)
    content.metadata = nbformat.from_dict(_METADATA)
    content.cells = [cell for cell in content.cells if cell.source.strip()]
    client = NotebookClient(content, record_timing=False, coalesce_streams=True, timeout=300)
    try:
        client.execute(cwd=str(notebook.parent))
    except CellExecutionError as error:
        return f"{notebook.name} failed: {error}"

    _tidy(content)
    nbformat.write(content, notebook)
    # Written last: JupyterLab will not open a notebook that is newer than a twin unlike it.
    jupytext.write(content, notebook.with_suffix(".py"), fmt="py:percent")
    print(f"refreshed {notebook.stem}", flush=True)
    return ""


def refresh(names: Sequence[str] = ()) -> None:
    """Sync and run the named chapters, or all."""
    root = editable_book()
    known = {notebook.stem: notebook for notebook in chapters(root / "book")}
    stems = dict.fromkeys(Path(name).stem for name in names or _own_chapters(root))
    if unknown := [stem for stem in stems if stem not in known]:
        raise ValueError(f"no chapter is called {unknown[0]!r}; there are {', '.join(known)}")
    use_local_sockets()
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 4)) as pool:
        failures = list(filter(None, pool.map(_refresh_one, (known[stem] for stem in stems))))
    if failures:
        raise ValueError("\n".join(failures))
