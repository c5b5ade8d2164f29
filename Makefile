PYTHON ?= python3
BIN := .venv/bin
FILE ?= samples
SECONDS ?= 600
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
NODE_TOOLS := tools/node_modules/.installed
# Tests that need the compiler skip themselves where there is no Node.js.
NODE_TOOLS_IF_POSSIBLE := $(if $(shell command -v npm),$(NODE_TOOLS))

.PHONY: demo test lint generate check-generated bench fuzz

demo: .venv/.core
	@$(BIN)/python -m tools.demo $(if $(shell test -e "$(FILE)" && echo one),"$(FILE)",$(FILE))

test: .venv/.test $(NODE_TOOLS_IF_POSSIBLE)
	$(BIN)/python -m pytest

lint: .venv/.lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

generate: .venv/.generate $(NODE_TOOLS)
	$(BIN)/python -m tools.generate $(if $(TARGET),--target $(TARGET))

check-generated: .venv/.generate $(NODE_TOOLS)
	$(BIN)/python -m tools.generate --check

bench: .venv/.test
	$(BIN)/python -m tools.bench $(PART)

fuzz: .venv/.fuzz
	$(BIN)/python -m tools.fuzz build/fuzz/corpus -artifact_prefix=build/fuzz/ \
		-max_total_time=$(SECONDS) -max_len=8000 -timeout=10 -print_final_stats=1

-include tools/languages.mk

# pip 25.1 is the first that installs dependency groups.
.venv/.created:
	$(PYTHON) -m venv .venv
	$(PIP) "pip>=25.1"
	@touch $@

.venv/.core: pyproject.toml .venv/.created
	$(PIP) --editable .
	@touch $@

.venv/.test: pyproject.toml .venv/.created
	$(PIP) --editable ".[all]" --group test
	@touch $@

.venv/.lint: .venv/.test
	$(PIP) --group lint
	@touch $@

.venv/.fuzz: .venv/.test
	$(PIP) atheris
	@touch $@

.venv/.generate: .venv/.created
	$(PIP) pyyaml
	@touch $@

$(NODE_TOOLS): tools/package-lock.json
	npm ci --prefix tools --no-audit --no-fund --silent
	@touch $@
