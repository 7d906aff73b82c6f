PYTHON ?= python3
BIN := .venv/bin
DEMO := $(CURDIR)/slotting-demo
TRYTON_PINS := warehouse_slotting_tests/database/presets/tryton-requirements.txt
REPORT_PORT := 3001
LOWEST := .venv-lowest
PYTEST := pytest -q --numprocesses auto --maxprocesses 4 --dist loadfile
QUICK := @warehouse_slotting_tests/quick.txt
PIN := uv pip compile -q pyproject.toml --universal --python-version 3.11 --no-header --no-annotate
# Each numba release would overwrite the compiled code of the other.
ON_LOWEST := PYTHONDONTWRITEBYTECODE= NUMBA_CACHE_DIR="$(CURDIR)/$(LOWEST)/numba" $(LOWEST)/bin

.PHONY: environments demo ui test quick lowest lint benchmark ddl pins

demo: .venv/.installed
	$(BIN)/warehouse-slotting demo

ui: export WAREHOUSE_SLOTTING_DB_URL = sqlite:///$(DEMO)/wms.db
ui: export WAREHOUSE_SLOTTING_CONFIG = $(DEMO)/slotting.toml
ui: export DAGSTER_HOME = $(DEMO)/dagster
ui: .venv/.installed
	@test -f "$(DEMO)/wms.db" || $(BIN)/warehouse-slotting demo
	@# A browser will not follow a link from Dagster to a file, so the reports are served too.
	@# A shell's background jobs do not hear Ctrl-C, so the trap ends them.
	@trap 'trap "" INT TERM; kill $$reports $$daemon $$pages 2>/dev/null; wait; exit 0' INT TERM EXIT; \
	$(BIN)/python -m http.server $(REPORT_PORT) -b 127.0.0.1 -d "$(DEMO)/dagster/storage/reports" \
		>/dev/null 2>&1 & reports=$$!; \
	$(BIN)/dagster-daemon run -w workspace.yaml --log-level warning & daemon=$$!; \
	$(BIN)/dagster-webserver -w workspace.yaml & pages=$$!; \
	wait $$pages

environments: .venv/.installed-dev $(LOWEST)/.installed .venv-tryton/.installed

test: .venv/.installed-dev .venv-tryton/.installed
	$(BIN)/$(PYTEST)

quick: .venv/.installed-dev
	$(BIN)/$(PYTEST) $(QUICK)

# The lowest versions that pyproject.toml allows must plan the demo as the newest do.
lowest: DEMO_IN := warehouse-slotting demo --as-of 2026-06-01 --folder $(LOWEST)/demos
lowest: .venv/.installed $(LOWEST)/.installed
	rm -rf $(LOWEST)/demos
	$(BIN)/$(DEMO_IN)/newest >/dev/null
	$(ON_LOWEST)/$(DEMO_IN)/lowest >/dev/null
	$(BIN)/python -m warehouse_slotting_tests.same_plans $(LOWEST)/demos/newest/wms.db $(LOWEST)/demos/lowest/wms.db
	$(ON_LOWEST)/$(PYTEST) $(QUICK)

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: .venv/.installed-dev
	$(BIN)/python -m benchmarks

.PHONY: docs
docs: .venv/.installed
	$(BIN)/python docs/generate.py

ddl: .venv/.installed
	$(BIN)/python -m warehouse_slotting.database.ddl sql/ddl

pins:
	$(PIN) --all-extras -o constraints.txt
	@# Without --upgrade, uv would keep a pin above a bound that has been lowered.
	$(PIN) --extra test --resolution lowest-direct --upgrade -o constraints-lowest.txt

.venv/.installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(None if (3, 11) <= sys.version_info < (3, 15) else "Python 3.11 to 3.14 is needed, and this is %d.%d. Name another: make PYTHON=python3.13" % sys.version_info[:2])'
	$(PYTHON) -m venv .venv
	@echo "Installing into .venv. This takes a minute or two, once."
	$(BIN)/pip install -q --disable-pip-version-check -c constraints.txt -e .
	@touch $@

.venv/.installed-dev: .venv/.installed
	$(BIN)/pip install -q --disable-pip-version-check -c constraints.txt -e '.[dev]'
	@touch $@

$(LOWEST)/.installed: pyproject.toml constraints-lowest.txt
	$(PYTHON) -m venv $(LOWEST)
	$(LOWEST)/bin/pip install -q --disable-pip-version-check --no-compile -c constraints-lowest.txt -e '.[test]'
	@touch $@

# Tryton is only a peer for the tests, and under the GPL, so it gets an environment of its own.
.venv-tryton/.installed: $(TRYTON_PINS)
	$(PYTHON) -m venv .venv-tryton
	.venv-tryton/bin/pip install -q --disable-pip-version-check -r $(TRYTON_PINS)
	@touch $@
