# SPDX-License-Identifier: MIT
# Firmware on a RISC-V CPU: see docs/cores/firmware.md. mk/sim.mk says why these are exported.
$(foreach name,FIRMWARE FIRMWARE_FLAGS EXPECT MS,$(eval override $(name) := $$(value $(name)))$(eval export $(name)))

.PHONY: firmware

# All of RUN_OPTIONS go along, so that one which does not apply is refused and not ignored.
RUN_FIRMWARE = TVRAM='$(TVRAM)' scripts/firmware $(RUN_OPTIONS) $${EXPECT:+--expect "$$EXPECT"} $${MS:+--ms "$$MS"}
# Other tools keep a BOARD in the environment.
ON_BOARD := $(and $(filter command,$(origin BOARD)),$(filter-out $(SWITCHED_OFF),$(value BOARD)))

firmware: $(TVRAM) ## Run C firmware, or an example, on a simulated RISC-V CPU beside a core ## FIRMWARE= FIRMWARE_FLAGS= CORE= MODE= FONT= EXPECT= MS= BOARD=1
ifeq ($(ON_BOARD),)
	@$(RUN_FIRMWARE)
else
	@FRAMES=; $(RUN_FIRMWARE) --board $(BUILD)/firmware/board
	@$(TVRAM) check $(BUILD)/firmware/board --out $(BUILD)/firmware --frames "$${FRAMES:-8}"
endif

# The same driver, on the host and the simulated bus.
HOST_DRIVER := $(patsubst %.c,$(BUILD)/unit/%.o,$(wildcard driver/*.c))

$(HOST_DRIVER): TV_CFLAGS += -DTV_DISPLAY_OWN_BUS
$(HOST_DRIVER): $(wildcard driver/*.h)
$(BUILD)/unit/driver_test: $(HOST_DRIVER)
