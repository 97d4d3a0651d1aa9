"""The build reuses what it can, is never stale, and never harms the last good site."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest

INDEX = """\
# %% [markdown]
# # Front
#
# The file says <span data-say="mine"></span>. Read [on](other.ipynb#far).

# %%
from pathlib import Path

from biofuelbook.display import prose

file = Path("../mine.csv")
say = prose(mine=file.read_text() if file.exists() else "nothing")
"""
OTHER = """\
# %% [markdown]
# # Other
#
# <a id="far"></a>
#
# ## Far away

# %%
print(6 * 7)
"""


def built(copy, *options):
    done = copy.run("build", *options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def edit_pair(copy, name, old, new):
    for suffix in ("ipynb", "py"):
        copy.edit(f"book/{name}.{suffix}", old, new)


def page(copy, name):
    return copy.read(f"_build/html/book/{name}.html")


@pytest.fixture
def book(small_copy):
    copy = small_copy(index=INDEX, other=OTHER)
    assert "Chapters: 2 run, 0 reused" in built(copy)
    return copy


def test_only_what_was_edited_is_done_again(book):
    assert 'href="other.html#far"' in page(book, "index")
    assert "Chapters: 0 run, 2 reused.\nPages: 0 written, 2 reused" in built(book)

    edit_pair(book, "other", "Far away", "Far off")
    os.utime(book.root / "book/other.ipynb", (1, 1))  # as when a backup is moved into place
    assert "Chapters: 0 run, 2 reused.\nPages: 1 written, 1 reused" in built(book)
    assert "Far off" in page(book, "other")

    edit_pair(book, "other", "6 * 7", "6 * 7777")
    assert "ran other\nChapters: 1 run, 1 reused" in built(book)
    assert "46662" in page(book, "other")
    assert "Chapters: 2 run, 0 reused.\nPages: 2 written" in built(book, "--force")


def test_a_changed_file_is_noticed_and_the_advice_works_from_outside(book):
    book.write("mine.csv", "123.4")
    outside = type(book)(book.root.parent)
    failed = outside.run("build", "mine")
    assert failed.returncode == 1
    assert "says “nothing” for mine, but computes “123.4”" in failed.stderr
    assert "nothing" in page(book, "index")

    advice = failed.stderr.partition("Run `biofuelbook ")[2].partition("`")[0]
    assert outside.run(*advice.split()).returncode == 0
    built(book)
    assert ">123.4<" in page(book, "index")


def test_a_broken_link_fails_every_time_and_leaves_the_site(book):
    edit_pair(book, "other", "far", "near")  # the link to it is on a page that did not change
    for _ in range(2):
        failed = book.run("build")
        assert failed.returncode == 1
        assert "far" in failed.stderr and "last good site is untouched" in failed.stderr
        assert 'id="far"' in page(book, "other")


@pytest.mark.skipif(os.name != "posix", reason="it sends a signal")
@pytest.mark.parametrize("command", ["build", "refresh"])
def test_an_interruption_leaves_everything_as_it_was(book, command, tmp_path_factory):
    slow = "open('_started', 'w').close(); __import__('time').sleep(200)"
    edit_pair(book, "other", "print(6 * 7)", slow)
    before, scratch = book.read("book/other.ipynb"), tmp_path_factory.mktemp("t")
    with subprocess.Popen(
        [sys.executable, "-m", "biofuelbook", command],
        cwd=book.root,
        env=os.environ | {"TMPDIR": str(scratch)},
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        while not (book.root / "book/_started").exists():
            assert process.poll() is None
            time.sleep(0.1)
        process.send_signal(signal.SIGINT)
        said = process.communicate(timeout=60)[1]
    assert process.returncode == 130
    assert "interrupted" in said and "Traceback" not in said
    assert "42" in page(book, "other") and book.read("book/other.ipynb") == before
    assert list(scratch.iterdir()) == []


def test_a_readers_own_habits_work_in_both_kinds_of_build(small_copy):
    plot = "import plotly.graph_objects as go\n\ngo.Figure(go.Bar(y=[1, 2])).show()\n"
    copy = small_copy(
        index="# %%\nx = 6 * 7777\n\n# %% [markdown]\n# # Front\n#\n# It is {eval}`x`.\n",
        other=f"# %% [markdown]\n# # Other\n#\n# ![dot](attachment:dot.gif)\n\n# %%\n{plot}",
    )
    gif = "R0lGODlhAQABAAAAACw="
    notebook = json.loads(copy.read("book/other.ipynb"))
    notebook["cells"][0]["attachments"] = {"dot.gif": {"image/gif": gif}}
    notebook["cells"][1]["execution_count"] = 17
    copy.write("book/other.ipynb", json.dumps(notebook))
    copy.edit("_config.yml", "parse:", "latex:\n  use_jupyterbook_latex: false\n\nparse:")

    plain = "from jupyter_book.cli.main import main; main(['build', '-W', '.'])"
    for command in (["-c", plain], ["-m", "biofuelbook", "build"]):
        done = copy.python(*command)
        assert done.returncode == 0, done.stdout + done.stderr
        assert "46662" in page(copy, "index")
        assert all(part in page(copy, "other") for part in (gif, "Plotly.newPlot", "plotly.min.js"))


def test_a_change_to_the_package_is_noticed(checkout):
    checkout.write("_toc.yml", "format: jb-book\nroot: book/front\n")
    code = "from biofuelbook.studies import basu2013\n\nprint(basu2013.cepci()[2010])\n"
    checkout.write("book/front.py", f"# %% [markdown]\n# # Title\n\n# %%\n{code}")
    assert checkout.run("refresh").returncode == 0
    built(checkout)
    checkout.edit("data/basu2013/inputs/cepci.csv", "2010,550.8", "2010,650.8")
    built(checkout)
    assert "650.8" in page(checkout, "front")


def with_forks(small_copy, **sources):
    """A copy with enough chapters that their kernels are forked, and with this code in some."""
    names = ("index", "second", "third", "plot", "own")
    copy = small_copy(**{n: f"# %% [markdown]\n# # {n}\n\n# %%\nplaceholder = 1\n" for n in names})
    for name, code in sources.items():
        edit_pair(copy, name, "placeholder = 1", code)
    return copy


def test_forked_kernels_share_nothing_and_plot_as_usual(small_copy):
    meddle = "import pandas as pd; print('seen', hasattr(pd, 'mark')); pd.mark = 1"
    plot = "import matplotlib.pyplot as plt; plt.plot([1, 2]);"
    own = "import helper, subprocess; print(helper.X, subprocess.call(['sh', '-c', 'exit 7']))"
    copy = with_forks(small_copy, index=meddle, second=meddle, third=meddle, plot=plot, own=own)
    copy.write("book/helper.py", "X = 'beside'\n")
    copy.write("book/select.py", "raise SystemExit('this is not the library')\n")
    done = copy.run("build")
    assert (done.returncode, done.stderr) == (0, "") and "Chapters: 5 run" in done.stdout
    assert all("seen False" in page(copy, name) for name in ("index", "second", "third"))
    assert "_images/" in page(copy, "plot") and "beside 7" in page(copy, "own")


def test_a_forked_kernel_that_dies_is_named(small_copy):
    done = with_forks(small_copy, index="import os; os._exit(3)").run("build")
    assert done.returncode == 1 and "index.ipynb failed: Kernel died" in done.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="kernels are forked on Linux alone")
@pytest.mark.parametrize("name", ["SIGINT", "SIGKILL"])
def test_a_forked_kernel_ends_with_its_command(small_copy, name, tmp_path_factory):
    slow = "import os, time; open('_', 'w').write(str(os.getpid())); os.rename('_', '_pid')"
    copy = with_forks(small_copy, index=f"{slow}; time.sleep(200)")
    with subprocess.Popen(
        [sys.executable, "-m", "biofuelbook", "build"],
        cwd=copy.root,
        env=os.environ | {"TMPDIR": str(tmp_path_factory.mktemp("t"))},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        while not (copy.root / "book/_pid").exists():
            assert process.poll() is None
            time.sleep(0.1)
        kernel = psutil.Process(int(copy.read("book/_pid")))
        assert "fork_server" in " ".join(kernel.cmdline())
        process.send_signal(getattr(signal, name))
    deadline = time.monotonic() + 60
    with suppress(psutil.NoSuchProcess):
        while kernel.status() != psutil.STATUS_ZOMBIE:
            assert time.monotonic() < deadline
            time.sleep(0.1)
