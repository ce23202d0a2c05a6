# SPDX-License-Identifier: MIT
# Firmware on a RISC-V CPU: see docs/firmware.md. mk/sim.mk says why these are exported.
$(foreach name,FIRMWARE EXPECT MS,$(eval override $(name) := $$(value $(name)))$(eval export $(name)))

.PHONY: firmware

# All of RUN_OPTIONS go along, so that one which does not apply is refused and not ignored.
firmware: $(TVRAM) ## Run an example, or FIRMWARE=, on a RISC-V CPU; takes CORE=, MODE=, FONT=, EXPECT=, MS=
	@$(TVRAM) firmware $(RUN_OPTIONS) $${EXPECT:+--expect "$$EXPECT"} \
	    $${MS:+--ms "$$MS"} $${FIRMWARE:+-- "$$FIRMWARE"}

# The same driver, on the host and the simulated bus.
HOST_DRIVER := $(patsubst %.c,$(BUILD)/unit/%.o,$(wildcard driver/*.c))

$(HOST_DRIVER): TV_CFLAGS += -DTV_DISPLAY_OWN_BUS
$(HOST_DRIVER): $(wildcard driver/*.h)
$(BUILD)/unit/driver_test: $(HOST_DRIVER)
