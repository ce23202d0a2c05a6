# SPDX-License-Identifier: MIT
# libFuzzer on every reader: see docs/evidence/fuzzing.md.
FUZZ_SECONDS ?= 600
FUZZ_TARGET  ?= $(shell sed -n 's/^seeds_\(.*\)() {$$/\1/p' tb/fuzz/seeds.sh)
FUZZ_RUNS    := $(addprefix fuzz-,$(FUZZ_TARGET))
FUZZER       := $(BUILD)/fuzz/fuzzer
FUZZ_FLAGS   := -O1 -gline-tables-only -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all

# Only what reads input is instrumented; tvram's own objects supply the rest.
FUZZ_READERS := $(addsuffix /*,base font hdl memfile mend scene script text vhdl vivado) \
                dut/complaints fpga/image fpga/pins monitor/mode read/readmem read/source view/png_read \
                project/constraints project/manifest_* project/statements \
                structure/netlist structure/simulation_only structure/synthesis
FUZZ_SOURCES := $(filter-out sim/font/write% $(addprefix sim/base/,fault.c hash.c home.c pool.c process.c), \
                $(wildcard tb/fuzz/*.c $(FUZZ_READERS:%=sim/%.c)))
FUZZ_WRAPPED := tv_file_read tv_is_plain_file tv_inode_of tv_copies_write tv_charset_load
FUZZ_OBJECTS := $(FUZZ_SOURCES:%.c=$(BUILD)/fuzz/obj/%.o)
FUZZ_OTHERS  := $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out $(FUZZ_SOURCES),$(LIB_SOURCES)))

.PHONY: fuzz fuzz-tools $(FUZZ_RUNS)

fuzz: $(FUZZ_RUNS) ## Fuzz the file readers ## FUZZ_TARGET= FUZZ_SECONDS=600

$(FUZZ_RUNS): fuzz-%: $(FUZZER)
	@scripts/fuzz $(FUZZER) $(BUILD)/fuzz $* -max_total_time=$(FUZZ_SECONDS)

$(FUZZER): $(FUZZ_OBJECTS) $(FUZZ_OTHERS)
	@clang $(FUZZ_FLAGS) $(FUZZ_WRAPPED:%=-Xlinker --wrap=%) -o $@ $^ $(TV_LIBS)

$(BUILD)/fuzz/obj/%.o: %.c | compiler fuzz-tools
	@mkdir -p $(@D)
	@clang $(TV_CFLAGS) $(FUZZ_FLAGS) -MMD -MP -c -o $@ $<

fuzz-tools:
	@scripts/need --all clang

-include $(FUZZ_OBJECTS:.o=.d)
