PYTHON ?= python3
# In the order of their folders, the slow files start early and both cores finish together.
PYTEST_ARGS ?= --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder
BIN := .venv/bin
PIP := $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: run test lint bench messages

run: .venv/installed
	exec $(BIN)/heatbill serve

test: .venv/installed-dev
	$(BIN)/pytest $(PYTEST_ARGS)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/djade --check --target-version 5.2 $$(find templates -name '*.html' -not -path 'templates/calculator/*')
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/heatbill makemigrations --check --dry-run

bench: .venv/installed
	$(BIN)/python -m benchmarks.web $(BENCH_ARGS)

messages: .venv/installed
	$(BIN)/heatbill update_messages

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable .
	touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable '.[dev]'
	touch $@ .venv/installed
