# SPDX-License-Identifier: MIT
# The released commit's tests, against today's tree: see CONTRIBUTING.md.
RELEASED       := $(BUILD)/released
RELEASED_LIBS  := $(RELEASED)/today.a $(RELEASED)/sanitized.a
RELEASED_SUITES = $(shell BUILD='$(BUILD)' LONG='$(LONG)' tb/released/run --commands)

.PHONY: test-released released-flags

test-released: $(TVRAM) $(SIMULATED_BOARD) $(MUTATOR) $(RELEASED_LIBS) ## Run the last release's tests on this tree; LONG=1 runs all of them
	@BUILD='$(BUILD)' scripts/test $(RELEASED_SUITES)

# Archives, so that a released program takes what it needs, wherever that now lives.
$(RELEASED)/today.a: $(OBJECTS)
$(RELEASED)/sanitized.a: $(LIB_SOURCES:%.c=$(BUILD)/unit/%.o) $(HOST_DRIVER)
$(RELEASED_LIBS):
	@mkdir -p $(@D)
	@rm -f $@ && $(AR) qcs $@ $^

released-flags:
	@printf '%s\n' '$(CC)' '$(TV_CFLAGS)' '$(LDFLAGS) $(TV_LIBS)' '$(SANITIZE)'

test: $(RELEASED_LIBS)
