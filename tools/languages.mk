# Targets for what is not Python. The Makefile includes this.

.PHONY: diagrams test-languages lint-languages lint-javascript lint-java lint-go

JAVA_LINT := build/lint-java
GO_SOURCES := examples/go/main.go tests/languages/dumpers/dump.go
# A linter whose programs are missing is named and skipped, except in CI.
found = $(if $(strip $(foreach program,$(1),$(if $(shell command -v $(program)),,missing))),,yes)
skip = @echo "$@ skipped: it needs $(1)"; test "$$CI" != true

diagrams: .venv/.generate $(NODE_TOOLS)
	$(BIN)/python -m tools.generate
	$(BIN)/python -m tools.generate.diagrams

test-languages: .venv/.test $(NODE_TOOLS_IF_POSSIBLE)
	$(BIN)/python -m pytest tests/languages tests/grammars

lint: lint-languages

lint-languages: lint-javascript lint-java lint-go

lint-javascript: $(NODE_TOOLS_IF_POSSIBLE)
ifeq ($(call found,node npm),yes)
	tools/node_modules/.bin/eslint --config tools/eslint.config.js --max-warnings 0 examples tests tools
else
	$(call skip,node and npm)
endif

lint-java:
ifeq ($(call found,javac mvn),yes)
	rm -rf $(JAVA_LINT)
	mvn -q -B -f generated/java/pom.xml -DoutputDirectory="$(CURDIR)/$(JAVA_LINT)" \
		org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies
	javac -d $(JAVA_LINT) -cp '$(JAVA_LINT)/*' $$(find generated/java/src -name '*.java')
	javac -d $(JAVA_LINT) -cp '$(JAVA_LINT):$(JAVA_LINT)/*' --release 11 -Xlint:all -Werror \
		$$(find examples tests -name '*.java')
else
	$(call skip,javac and mvn)
endif

lint-go:
ifeq ($(call found,go gofmt),yes)
	! gofmt -d $(GO_SOURCES) tools/generate/manifests/go 2>&1 | grep .
	cd generated/go && $(foreach source,$(GO_SOURCES),go vet ../../$(source) &&) true
else
	$(call skip,go and gofmt)
endif
