"""A process that imports the libraries once, and then forks a fresh kernel for each caller.

Importing them takes longer than most chapters take to run. `kernels.forked` starts this.
"""

import importlib
import json
import os
import select
import signal
import socket
import sys
import threading

_LIBRARIES = (
    *("ipykernel.kernelapp", "ipykernel.ipkernel", "pandas", "scipy.optimize", "lmfit"),
    *("matplotlib.figure", "matplotlib.backends.backend_agg", "matplotlib.backends.backend_svg"),
)


def _end_with(caller: socket.socket) -> None:
    caller.recv(1)
    os.killpg(0, signal.SIGKILL)


def _next_fork(listener: socket.socket) -> socket.socket:
    """Return only in a fork, with its caller. The server itself ends when its input is closed."""
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # so that no ended fork has to be waited for
    while sys.stdin not in select.select([sys.stdin, listener], [], [])[0]:
        caller = listener.accept()[0]
        if os.fork() == 0:
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            os.setsid()
            return caller
        caller.close()
    os._exit(0)


def serve(descriptor: int) -> None:
    """Run a kernel, in a fork, for each caller at this listening socket."""
    # The libraries read these as they are imported, before a kernel could set them.
    os.environ["JPY_PARENT_PID"] = str(os.getpid())
    if not os.environ.get("MPLBACKEND"):
        os.environ["MPLBACKEND"] = "module://matplotlib_inline.backend_inline"
    kernel_app, *_ = map(importlib.import_module, _LIBRARIES)
    with socket.socket(fileno=descriptor) as listener:
        caller = _next_fork(listener)
    os.dup2(os.open(os.devnull, os.O_RDONLY), sys.stdin.fileno())
    sys.argv[1:] = json.loads(caller.makefile().readline())
    threading.Thread(target=_end_with, args=[caller], daemon=True).start()
    kernel_app.launch_new_instance()
