PYTHON ?= python3
BIN := .venv/bin

.PHONY: site test lint bench

site: .venv/.installed
	$(BIN)/relbook build

test: .venv/.installed-dev
	$(BIN)/pytest -n auto --dist loadfile

bench: .venv/.installed-dev
	$(BIN)/python bench/run.py

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check generator tests bench
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/.installed
