# Each target sets up what it needs in its own virtual environment.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint pytest bench format generated bindings screenshot

demo: $(VENV)/installed
	$(BIN)/atdlgen --config examples/pyproject.toml
	PYTHONPATH=generated $(BIN)/python examples/orders.py

test: lint pytest

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/black --check --quiet --diff .
	$(BIN)/mypy
	$(BIN)/lint-imports

pytest: $(VENV)/installed-dev
	$(BIN)/pytest -q -n auto --dist loadfile $(PYTEST_FLAGS)

bench: $(VENV)/installed-dev
	PYTHONPATH=generated $(BIN)/python benchmarks/run.py

format: $(VENV)/installed-dev
	$(BIN)/ruff check --fix --exit-zero --quiet .
	$(BIN)/black --quiet .

generated: $(VENV)/installed
	$(BIN)/atdlgen --config examples/pyproject.toml

bindings: $(VENV)/installed-dev
	$(BIN)/python tools/update_bindings.py

screenshot: $(VENV)/installed-dev
	$(BIN)/python tools/update_screenshot.py

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable ".[mypy]"
	touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@
