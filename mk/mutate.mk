# SPDX-License-Identifier: MIT
# The figures of docs/evidence/mutation.md.
MUTATOR         := $(BUILD)/tvram-mutate
MUTATOR_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tb/mutate/*.c))
LEAD_SCENES     := tb/scenes/all-round.scene tb/scenes/odd-shape.scene
MUTATE_SCENES   := $(filter-out tb/scenes/slow/%,$(sort $(wildcard tb/scenes/*.scene tb/scenes/*/*.scene))) \
                   tb/scenes/slow/terminal-under-beam.scene

.PHONY: mutate

mutate: $(MUTATOR) ## Measure what share of random faults the regression catches ## CORE= MUTANTS= SEED= SHARD=I/N
	@scripts/need --all yosys yosys-abc
	@$(MUTATOR) --out $(BUILD)/mutate $${MUTANTS:+--mutants "$$MUTANTS"} $${SEED:+--seed "$$SEED"} \
	    $${CORE:+--core "$$CORE"} $${SHARD:+--shard "$$SHARD"} \
	    $(addprefix --lead ,$(LEAD_SCENES)) $(MUTATE_SCENES)

$(MUTATOR): $(MUTATOR_OBJECTS) $(LIB_SOURCES:%.c=$(BUILD)/obj/%.o) $(BUILD)/obj/sim/cli/cli.o | $(BUILD)/home
	@echo "  LINK  $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(TV_LIBS)

test: $(MUTATOR)

-include $(MUTATOR_OBJECTS:.o=.d)
