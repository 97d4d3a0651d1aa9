"""How the book's kernels are reached."""

import os
import tempfile
import uuid
from functools import cache
from pathlib import Path
from typing import Any

from jupyter_client.manager import KernelManager

# A socket's path may have about 100 bytes, and its name takes 25 of them.
_LONGEST_FOLDER = 75


@cache
def use_local_sockets() -> None:
    """Reach every kernel that this process starts through a socket file, where the system can.

    Kernels that start side by side can pick the same TCP port and die. MyST-NB and nbval make
    their own kernel managers and take no options for them, so the default itself is changed.
    """
    if os.name != "posix" or len(os.fsencode(tempfile.gettempdir())) > _LONGEST_FOLDER:
        return
    create = KernelManager.__init__

    def create_with_socket(manager: KernelManager, *arguments: Any, **options: Any) -> None:
        socket = Path(tempfile.gettempdir()) / f"kernel-{uuid.uuid4().hex[:12]}"
        create(manager, *arguments, **{"transport": "ipc", "ip": str(socket)} | options)

    KernelManager.__init__ = create_with_socket  # type: ignore[method-assign,assignment]
