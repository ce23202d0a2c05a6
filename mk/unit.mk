# SPDX-License-Identifier: MIT
# The Check suites, a program each, under ASan and UBSan.
SANITIZE     := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
UNIT_SOURCES := $(wildcard tb/unit/*.c)
UNIT_TESTS   := $(patsubst tb/unit/%.c,$(BUILD)/unit/%,$(filter %_test.c,$(UNIT_SOURCES)))
UNIT_SHARED  := $(patsubst %.c,$(BUILD)/unit/%.o,$(LIB_SOURCES) $(filter-out %_test.c,$(UNIT_SOURCES)))

$(BUILD)/unit/%.o: %.c | compiler
	@mkdir -p $(@D)
	@$(CC) $(TV_CFLAGS) $(if $(filter tb/%,$<),-Wno-conversion) $(SANITIZE) -MMD -MP -c -o $@ $<

$(BUILD)/unit/shared.a: $(UNIT_SHARED)
	@rm -f $@ && $(AR) qcs $@ $^

$(UNIT_TESTS): $(BUILD)/unit/%: $(BUILD)/unit/tb/unit/%.o $(BUILD)/unit/shared.a | $(BUILD)/unit/home $(BUILD)/unit/cache
	@$(CC) $(SANITIZE) -o $@ $^ $(TV_LIBS) $$(pkg-config --libs check)

# One cache for all, so that Verilator's runtime and our cores are compiled once.
$(BUILD)/unit/cache:
	@mkdir -p $(@D) $(BUILD)/cache
	@ln -sfn ../cache $@

-include $(wildcard $(BUILD)/unit/*/*/*.d)
