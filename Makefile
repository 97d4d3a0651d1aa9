PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready

.PHONY: book test bench check lab pdf refresh clean

book: $(READY)
	$(BIN)/biofuelbook build

test: book  # the browser test visits the built site
	$(BIN)/ruff check .
	$(BIN)/ruff format --check src tests benchmarks  # jupytext lays out the chapters
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/pytest -q -n 2 -rfEs
	$(BIN)/pytest -q -n 2 --dist loadscope --nbval --nbval-current-env -o addopts= book/*.ipynb

bench: $(READY)
	$(BIN)/python benchmarks/run.py

check lab pdf refresh: $(READY)
	$(BIN)/biofuelbook $@

clean:
	rm -rf _build

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[test]"
	touch $@
