# SPDX-License-Identifier: MIT
# A core alone on the Tang Nano 9K's chip. See docs/evidence/size.md.
.PHONY: size

SIZE_CORES := $(sort $(basename $(notdir $(wildcard tb/size/budgets/*.json))))
SIZE_CORE = $(firstword $(filter $(SIZE_CORES),$(or $(CORE),text-vram)))
SIZE_DIRS := $(SIZE_CORES:%=$(BUILD)/size/%)
PREPARER := $(BUILD)/prepare-netlist

size: $(SIZE_CORE:%=$(BUILD)/size/%/report.json) ## Synthesise, place and route a core, and check its size against its budget ## CORE=
	$(if $(SIZE_CORE),,$(error CORE must be one of: $(SIZE_CORES)))
	@scripts/size judge $(<D) tb/size/budgets/$(SIZE_CORE).json

$(SIZE_DIRS:=/netlist.v): $(wildcard rtl/*.v rtl/*/*.v) scripts/size
	@FPGA_BIN='$(FPGA_BIN)' scripts/size synthesise $(@D)

$(SIZE_DIRS:=/report.json): %/report.json: %/netlist.v tb/size/pins.txt | $(PREPARER)
	@FPGA_BIN='$(FPGA_BIN)' PREPARER='$(PREPARER)' scripts/size route $(@D)

$(PREPARER): $(BUILD)/obj/tb/size/prepare.o $(LIB_SOURCES:%.c=$(BUILD)/obj/%.o)
	@echo "  LINK  $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(TV_LIBS)

-include $(BUILD)/obj/tb/size/prepare.d
