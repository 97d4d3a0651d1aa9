"""Run chapters side by side, each in a kernel of its own."""

import os
import re
import threading
from collections.abc import Generator, Mapping
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import nullcontext, suppress
from pathlib import Path

import nbformat
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from biofuelbook._site.chapters import code_cells
from biofuelbook._site.kernels import forked, local_sockets

# Two kernels stay well under 1 GB.
_MOST_KERNELS = 2
# For fewer chapters, the libraries that only some of them need would cost more than forks save.
_LEAST_TO_FORK = 5
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*m")


def _client(content: NotebookNode, timeout_s: int, manager: type) -> NotebookClient:
    cells = [
        nbformat.v4.new_code_cell(cell.source, metadata={"tags": cell.metadata.get("tags", [])})
        for cell in code_cells(content)
    ]
    return NotebookClient(
        nbformat.v4.new_notebook(cells=cells),
        kernel_name="python3",  # this environment's, whichever the notebook was saved with
        extra_arguments=["--HistoryManager.enabled=False"],
        kernel_manager_class=manager,
        record_timing=False,
        coalesce_streams=True,
        timeout=timeout_s,
    )


def run_all(
    contents: Mapping[Path, NotebookNode], timeout_s: int
) -> Generator[tuple[Path, NotebookNode | str], None, None]:
    """As each notebook ends, its code cells with their outputs, or else what went wrong."""
    is_stopping = threading.Event()
    # The kernels fill the cores, so threads inside numpy would only wait for each other.
    environment = {"OMP_NUM_THREADS": "1", **os.environ}

    def stop_if_asked(**_: object) -> None:
        if is_stopping.is_set():
            raise KeyboardInterrupt

    def run(notebook: Path) -> NotebookNode | str:
        clients[notebook].on_cell_start = stop_if_asked
        try:
            return clients[notebook].execute(cwd=str(notebook.parent), env=environment)
        except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
            return f"{notebook.name} failed: {_COLOUR_CODE.sub('', str(error))}"

    workers = min(os.cpu_count() or 1, _MOST_KERNELS)
    folders = {notebook.parent for notebook in contents}
    pays = len(contents) >= _LEAST_TO_FORK and len(folders) == 1
    kernels = forked(folders.pop(), environment) if pays else nullcontext(AsyncKernelManager)
    with local_sockets(), kernels as manager, ThreadPoolExecutor(workers) as pool:
        clients = {name: _client(content, timeout_s, manager) for name, content in contents.items()}
        # With the longest first, both kernels tend to end together.
        order = sorted(clients, key=lambda notebook: -len(clients[notebook].nb.cells))
        runs = {pool.submit(run, notebook): notebook for notebook in order}
        try:
            yield from ((runs[done], done.result()) for done in as_completed(runs))
        finally:
            is_stopping.set()
            pool.shutdown(wait=False, cancel_futures=True)
            for client in clients.values():
                with suppress(AttributeError, OSError):  # it has not started, or has ended
                    client.km.provisioner.process.kill()  # type: ignore[union-attr]


def take_outputs(content: NotebookNode, run: NotebookNode) -> None:
    """Give a notebook the outputs of its run, and leave the rest of it as it is."""
    for cell, ran in zip(code_cells(content), run.cells, strict=True):
        cell.outputs, cell.execution_count = ran.outputs, ran.execution_count
    if "widgets" in run.metadata:
        content.metadata.widgets = run.metadata.widgets
