"""Where the book's files are, in a checkout, in an installed package and in a user's copy."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# Only a wheel has this folder beside the code, so an editable install always reads the checkout.
_BUNDLE = PACKAGE / "_bundle"
INSTALLED = _BUNDLE.is_dir()
ROOT = _BUNDLE if INSTALLED else PACKAGE.parents[1]
DATA = ROOT / "data"
BOOK = ROOT / "book"


def holds_book(folder: Path) -> bool:
    """Whether it is a checkout or a copy of this book, and not some other project."""
    config = folder / "_config.yml"
    return config.is_file() and b"biofuelbook.rendering" in config.read_bytes()


def writable(folder: Path) -> Path:
    """The folder's full path, unless it lies among the installed packages."""
    folder = folder.expanduser().resolve()
    if INSTALLED and folder.is_relative_to(PACKAGE.parent):
        raise ValueError(f"{folder} is among the installed packages; use a folder of your own")
    return folder


def workspace(folder: Path | None = None) -> Path:
    """Where a command works: the folder given, or else the copy of the book that we are in.

    Failing both, it is the checkout, or the working directory if the package is installed.
    """
    if folder is None:
        here = Path.cwd()
        folder = next(filter(holds_book, (here, *here.parents)), here if INSTALLED else ROOT)
    return writable(folder)


def editable_book(folder: Path | None = None) -> Path:
    """The workspace, for a command that changes chapters."""
    root = workspace(folder)
    if not holds_book(root):
        raise ValueError(
            f"{root} holds no chapters. Run `biofuelbook copy FOLDER`, then work in that folder"
        )
    return root


def files_under(folder: Path) -> list[Path]:
    """Its files at any depth, without checkpoints and caches."""
    return sorted(
        file
        for file in folder.rglob("*")
        if file.is_file()
        and not any(
            part.startswith((".", "__pycache__")) for part in file.relative_to(folder).parts
        )
    )
