# SPDX-License-Identifier: MIT
# Lint, the classic bench, and all that CI runs. Adding a suite is adding a file.
.PHONY: lint print-cflags icarus unit test test-long test-current test-tools unit-tools

CLI_TESTS   := $(filter-out tb/cli/lib.sh,$(wildcard tb/cli/*.sh))
SLOW_SCENES := $(wildcard tb/scenes/slow/*.scene)

lint: ## Run the formatter and the linters
	@scripts/lint

print-cflags:
	@echo '$(TV_CFLAGS)'

icarus: $(BUILD)/icarus/latency0.log $(BUILD)/icarus/latency1.log ## Run the classic bench under Icarus
	@cat $^

$(BUILD)/icarus/latency%.log: tb/icarus/tb_text_vram.v $(wildcard rtl/*.v)
	@scripts/need --all iverilog vvp
	@mkdir -p $(@D)
	@iverilog -g2005 -Ptb_text_vram.CPU_READ_LATENCY=$* -o $(@:.log=.vvp) $^
	@vvp -n $(@:.log=.vvp) +ppm=$(@:.log=.ppm) >$@ || { cat $@ && false; }

# UNIT_TESTS is set in mk/unit.mk, which make reads after this file.
.SECONDEXPANSION:
unit: $$(UNIT_TESTS) ## Run the Check suites under ASan and UBSan
	@scripts/test $^

# Long suites come first, so that the short ones fill the cores at the end.
FIRST_TESTS := $(patsubst %,tb/cli/%.sh,bitstream formal faults board netlist structure foreign)
FIRST_UNITS := $(patsubst %,$(BUILD)/unit/%_test,dut serial_terminal monitor_property)
scripts_of   = $(foreach script,$(1),'bash $(script)')

test: test-tools all $$(UNIT_TESTS) ## Run the linters, the regression and every test suite
	@BUILD='$(BUILD)' scripts/test $(call scripts_of,$(FIRST_TESTS)) $(FIRST_UNITS) scripts/lint 'make sim' \
	    $(if $(SLOW_SCENES),'$(TVRAM) run tb/scenes/slow/*.scene') \
	    $(call scripts_of,$(filter-out $(FIRST_TESTS),$(CLI_TESTS))) $(RELEASED_SUITES) \
	    $(filter-out $(FIRST_UNITS),$(UNIT_TESTS))

test-long: ## Run `make test`, and the slowest end-to-end tests too
	@LONG=1 $(MAKE) -j$$(nproc) test

CURRENT_BIN := .venv/current/verilator/bin

test-current: ## Run `make test` on a current Verilator, from scripts/setup --current
	@[ -x $(CURRENT_BIN)/verilator ] || { echo "A current Verilator is missing: run scripts/setup --current" >&2 && exit 2; }
	@PATH="$$PWD/$(CURRENT_BIN):$$PATH" TVRAM_REQUIRE_FAST_PATH=1 $(MAKE) -j$$(nproc) BUILD=$(BUILD)/current test

test-tools:
	@scripts/need --all verilator ghdl iverilog clang-format clang-tidy shellcheck jq compare \
	    xvfb-run xdotool man lib:vterm

$(patsubst %.c,$(BUILD)/unit/%.o,$(wildcard tb/unit/*.c)): | unit-tools
unit-tools:
	@scripts/need --all pkg-config lib:check lib:vterm
