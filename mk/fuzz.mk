# SPDX-License-Identifier: MIT
# libFuzzer on every reader: see docs/evidence/fuzzing.md.
FUZZ_SECONDS ?= 600
FUZZ_TARGET  ?= $(shell sed -n 's/^seeds_\(.*\)() {$$/\1/p' tb/fuzz/seeds.sh)
FUZZ_RUNS    := $(addprefix fuzz-,$(FUZZ_TARGET))
FUZZER       := $(BUILD)/fuzz/fuzzer
FUZZ_FLAGS   := -O1 -gline-tables-only -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all

# Only what reads input is instrumented; tvram's own objects supply the rest.
FUZZ_SOURCES := $(filter-out sim/font/write% $(addprefix sim/base/,fault.c hash.c home.c pool.c process.c), \
                $(wildcard tb/fuzz/*.c sim/base/*.c sim/font/*.c sim/scene/*.c sim/script/*.c sim/text/*.c) sim/hdl/outline.c sim/hdl/draft.c sim/hdl/encrypted.c sim/dut/complaints.c sim/hdl/vhdl_outline.c sim/hdl/vhdl_text.c \
                $(wildcard sim/memfile/*.c) sim/hdl/init_attribute.c \
                sim/fpga/image.c sim/fpga/pins.c sim/read/source.c sim/read/readmem.c \
                $(wildcard sim/vivado/*.c) \
                $(wildcard sim/project/manifest_*.c) sim/project/constraints.c sim/project/statements.c \
                sim/structure/netlist.c sim/structure/simulation_only.c sim/structure/synthesis.c sim/monitor/mode.c sim/view/png_read.c)
FUZZ_OBJECTS := $(FUZZ_SOURCES:%.c=$(BUILD)/fuzz/obj/%.o)
FUZZ_OTHERS  := $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out $(FUZZ_SOURCES),$(LIB_SOURCES)))

.PHONY: fuzz fuzz-tools $(FUZZ_RUNS)

fuzz: $(FUZZ_RUNS) ## Fuzz the file readers ## FUZZ_TARGET= FUZZ_SECONDS=600

$(FUZZ_RUNS): fuzz-%: $(FUZZER)
	@scripts/fuzz $(FUZZER) $(BUILD)/fuzz $* -max_total_time=$(FUZZ_SECONDS)

$(FUZZER): $(FUZZ_OBJECTS) $(FUZZ_OTHERS)
	@clang $(FUZZ_FLAGS) -Wl,--wrap=tv_file_read,--wrap=tv_charset_load -o $@ $^ $(TV_LIBS)

$(BUILD)/fuzz/obj/%.o: %.c | compiler fuzz-tools
	@mkdir -p $(@D)
	@clang $(TV_CFLAGS) $(FUZZ_FLAGS) -MMD -MP -c -o $@ $<

fuzz-tools:
	@scripts/need --all clang

-include $(FUZZ_OBJECTS:.o=.d)
