"""How kernels are started and reached."""

import os
import socket
import subprocess
import sys
import tempfile
import uuid
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from jupyter_client.manager import AsyncKernelManager, KernelManager

# A socket's path may have about 100 bytes, and its name takes 15 of them.
_LONGEST_FOLDER = 85
_LAUNCHER = ["-m", "ipykernel_launcher"]
# As in any kernel, a file beside the chapters must not hide a library that the kernel needs.
_SERVER = """
import sys
sys.path[:] = filter(None, sys.path)
from biofuelbook._site.fork_server import serve
serve(int(sys.argv[1]))
"""
# Jupyter takes this process for the kernel. It and its fork each end when the other does.
_STAND_IN = """
import json, signal, socket, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)  # Jupyter sends this before it asks a kernel to end
fork = socket.socket(socket.AF_UNIX)
fork.connect(sys.argv[1])
fork.sendall(json.dumps(sys.argv[2:]).encode() + b"\\n")
fork.recv(1)
"""


@contextmanager
def local_sockets() -> Iterator[None]:
    """Reach every kernel that starts meanwhile through a socket file, where the system can.

    Over TCP a kernel warns that anyone could listen, and two that start side by side can pick
    the same port. MyST-NB and nbval take no option for this, so the default itself is changed.
    """
    create = KernelManager.__init__
    with tempfile.TemporaryDirectory() as folder:

        def create_with_socket(manager: KernelManager, *arguments: Any, **options: Any) -> None:
            address = str(Path(folder, uuid.uuid4().hex[:12]))
            create(manager, *arguments, **{"transport": "ipc", "ip": address} | options)

        if os.name == "posix" and len(os.fsencode(folder)) <= _LONGEST_FOLDER:
            KernelManager.__init__ = create_with_socket  # type: ignore[method-assign,assignment]
        try:
            yield
        finally:
            KernelManager.__init__ = create  # type: ignore[method-assign]


@contextmanager
def forked(folder: Path, environment: Mapping[str, str]) -> Iterator[type[AsyncKernelManager]]:
    """A manager whose kernels are forks of `fork_server`, or the usual one where that is unsafe."""
    with tempfile.TemporaryDirectory() as private:
        if sys.platform != "linux" or len(os.fsencode(private)) > _LONGEST_FOLDER:
            yield AsyncKernelManager
            return
        address = str(Path(private, "forks"))

        class Forking(AsyncKernelManager):
            def format_kernel_cmd(self, extra_arguments: list[str] | None = None) -> list[str]:
                spec = self.kernel_spec
                command = super().format_kernel_cmd(extra_arguments)
                if command[:3] != [sys.executable, *_LAUNCHER] or (spec and spec.env):
                    return command  # a reader's own kind of kernel
                return [sys.executable, "-I", "-S", "-c", _STAND_IN, address, *command[3:]]

        with socket.socket(socket.AF_UNIX) as listener:
            listener.bind(address)
            listener.listen()  # here, so that a kernel can be asked for during the imports
            server = subprocess.Popen(
                [sys.executable, "-c", _SERVER, str(listener.fileno())],
                cwd=folder,
                env=environment,
                stdin=subprocess.PIPE,
                pass_fds=[listener.fileno()],
                start_new_session=True,  # Ctrl+C is for the command, which then ends the kernels
            )
        with server:
            yield Forking
