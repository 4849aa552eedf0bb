PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint benchmark

demo: $(VENV)/.demo
	$(BIN)/classical solve examples/portal-sway.yaml
	mkdir -p build
	$(BIN)/classical solve examples/portal-sway.yaml -o build/portal-sway.pdf
	@echo "The same solution, with its figures, is in build/portal-sway.pdf"

test: $(VENV)/.dev
	$(BIN)/pytest -n auto

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: $(VENV)/.benchmarks
	$(BIN)/python -m benchmarks

$(VENV)/.demo: EXTRA = documents
$(VENV)/.dev: EXTRA = dev
$(VENV)/.benchmarks: EXTRA = benchmarks
$(VENV)/.demo $(VENV)/.dev $(VENV)/.benchmarks: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable ".[$(EXTRA)]"
	touch $@
