"""The ``biofuelbook`` command."""

import argparse
import io
import json
import subprocess
import sys
from collections.abc import Sequence

from biofuelbook.paths import ROOT

_JSON_FIELDS = (
    *("source", "item", "quantity", "published"),
    *("computed", "from_printed", "verdict", "note"),
)

# Each command imports what it needs, so that none waits for the others' libraries.


def _check(arguments: argparse.Namespace) -> int:
    from biofuelbook.ledger import book, reports, stored
    from biofuelbook.ledger.sources import SOURCES

    checks = book.checks()
    surprises = book.surprises(checks)
    if arguments.json:
        records = [{name: getattr(check, name) for name in _JSON_FIELDS} for check in checks]
        print(json.dumps(records, indent=1, allow_nan=False))
    else:
        for board in (*(reports.scoreboard(s.key) for s in SOURCES), reports.scoreboard()):
            print(board.assign(checks=board.sum(axis="columns")).to_string(), end="\n\n")
        print(f"{len(checks)} checks, {len(surprises)} not as expected")
    for line in surprises:
        print(line, file=sys.stderr)
    if arguments.accept:
        for source in SOURCES:
            stored.accept_verdicts(source.key, book.checks(source.key))
        print("These are now the expected verdicts.", file=sys.stderr)
    return 1 if surprises and not arguments.accept else 0


def _calibrate(_: argparse.Namespace) -> int:
    from biofuelbook.ledger import stored
    from biofuelbook.ledger.sources import SOURCES

    for source in SOURCES:
        stored.calibrate(source)
        for constant in stored.inferred_constants(source.key):
            print(f"{source.key} {constant['name']} = {constant['Value']}")
    return 0


def _build(_: argparse.Namespace) -> int:
    from biofuelbook.building import build

    return build()


def _refresh(arguments: argparse.Namespace) -> int:
    from biofuelbook.notebooks import refresh

    refresh(arguments.chapters)
    return 0


def _lab(arguments: argparse.Namespace) -> int:
    command = [sys.executable, "-m", "jupyterlab", "book/index.ipynb", *arguments.options]
    try:
        return subprocess.call([*command, f"--ServerApp.root_dir={ROOT}"], cwd=ROOT)
    except KeyboardInterrupt:
        return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="biofuelbook", description="Build, check and edit the book."
    )
    commands = parser.add_subparsers(required=True, metavar="command")

    build = commands.add_parser("build", help="run the chapters and write the site to _build/html")
    build.set_defaults(run=_build)

    check = commands.add_parser("check", help="print the scoreboard; exit 1 if a verdict changed")
    check.add_argument("--json", action="store_true", help="print every check as JSON instead")
    check.add_argument("--accept", action="store_true", help="store these verdicts as expected")
    check.set_defaults(run=_check)

    lab = commands.add_parser("lab", help="open the chapters; further options go to JupyterLab")
    lab.set_defaults(run=_lab)

    refresh = commands.add_parser("refresh", help="sync each chapter's two files and run it again")
    refresh.add_argument("chapters", nargs="*", help="names or paths; all chapters if left out")
    refresh.set_defaults(run=_refresh)

    calibrate = commands.add_parser("calibrate", help="fit the inferred constants and store them")
    calibrate.set_defaults(run=_calibrate)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a narrow code page must not crash it
    parser = _parser()
    arguments, options = parser.parse_known_args(argv)
    if options and arguments.run is not _lab:
        parser.error(f"unrecognized arguments: {' '.join(options)}")
    arguments.options = options
    try:
        return int(arguments.run(arguments))
    except ValueError as error:
        print(f"biofuelbook: {error}", file=sys.stderr)
        return 2
