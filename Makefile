# A front door to CMake. README.md has the commands that also install what is missing.

BUILD ?= build
JOBS ?= $(shell nproc)
CMAKE_FLAGS ?=
PREFIX ?= /usr/local

configure = cmake -S . -B $(BUILD) --log-level=WARNING $(CMAKE_FLAGS) $(1) \
  || { echo "If a package is missing, scripts/install-packages installs it." >&2; exit 1; }
build = MAKEFLAGS=--no-print-directory cmake --build $(BUILD) -j $(JOBS) --target $(1)

npm_install = npm ci --no-audit --no-fund --ignore-scripts --silent

.PHONY: all test test-browser playground test-playground vscode test-editors install package clean

all:
	@$(call configure)
	@$(call build,tigc)

test:
	@$(call configure,-DTIGC_TESTS=ON)
	@$(call build,tigc tigc_tests)
	@cd $(BUILD) && ctest -j $(JOBS) --output-on-failure --no-tests=error

test-browser: all
	cd tests/browser && npm install --no-audit --no-fund --no-package-lock --silent \
	  && npm run --silent lint && TIGC=$(abspath $(BUILD))/tigc npm test

%/node_modules: %/package-lock.json
	cd $* && $(npm_install)

playground:
	@scripts/install-packages playground
	@$(MAKE) --no-print-directory playground/node_modules
	@emcmake cmake -S playground/wasm -B $(BUILD)/wasm --log-level=WARNING
	@MAKEFLAGS=--no-print-directory cmake --build $(BUILD)/wasm -j $(JOBS)
	@cd playground && npm run --silent build -- $(abspath $(BUILD))/wasm $(abspath $(BUILD))/playground
	@echo "Open $(BUILD)/playground/index.html, or put its folder on a web server."

test-playground: all playground
	@scripts/install-packages browser
	cd playground && npm run --silent lint && TIGC_BUILD=$(abspath $(BUILD)) npm test

vscode:
	@scripts/install-packages npm
	@$(MAKE) --no-print-directory editors/vscode/node_modules
	@mkdir -p $(BUILD)
	@cd editors/vscode && npm run --silent build && npm run --silent package -- -o $(abspath $(BUILD))/tigc.vsix

test-editors: all vscode
	@scripts/install-packages editors
	cd editors/vscode && npm run --silent lint && npm test
	luacheck --quiet --globals vim -- editors/neovim tests/scripts/neovim.lua
	tests/scripts/neovim.sh $(BUILD)

install: all
	cmake --install $(BUILD) --prefix $(PREFIX)

package: all
	cd $(BUILD) && cpack

clean:
	rm -rf $(BUILD)
