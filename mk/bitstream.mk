# SPDX-License-Identifier: MIT
# The Tang Nano 9K. Settings reach the script through its environment: see mk/sim.mk.
BOARD_ROOT := $(BUILD)/tang_nano_9k
BOARD_CORES := text-vram terminal
BOARD_VARIABLES := SCENE TEXT ENCODING MODE FONT CELL GLYPHS CHARSET CROP RTL SEED BAUD FIRMWARE
override BAUD := $(value BAUD)
export BAUD

# A bare `make flash` must not turn the result of `make bitstream TEXT=...` back into the default.
BOARD_ASKED := $(strip $(filter bitstream,$(MAKECMDGOALS)) \
                       $(if $(filter-out $(BOARD_CORES),$(value CORE))$(word 2,$(value CORE)),CORE) \
                       $(foreach name,$(BOARD_VARIABLES),$(if $(value $(name)),$(name))))
BOARD_LOCKS := $(wildcard $(patsubst %,$(BOARD_ROOT)/%/lock,$(BOARD_CORES) firmware))
BOARD_LAST  := $(if $(BOARD_LOCKS),$(notdir $(patsubst %/lock,%,$(shell ls -t $(BOARD_LOCKS)))))
BOARD_CORE  := $(firstword $(if $(value FIRMWARE),firmware) $(filter $(BOARD_CORES),$(value CORE)) \
                           $(if $(BOARD_ASKED),,$(BOARD_LAST)) text-vram)
BOARD_DIR   := $(BOARD_ROOT)/$(BOARD_CORE)

.PHONY: bitstream flash

bitstream: $(TVRAM) ## Build a core for the Tang Nano 9K ## CORE=terminal FIRMWARE= TEXT= SCENE= FONT= MODE= BAUD= SEED=
	@TVRAM='$(TVRAM)' FPGA_BIN='$(FPGA_BIN)' scripts/bitstream build '$(BOARD_DIR)'

flash: $(TVRAM) $(if $(BOARD_ASKED)$(if $(wildcard $(BOARD_DIR)),,first),bitstream) ## Load the last bitstream, or that of CORE=; KEEP=1 makes it survive power-off
	@TVRAM='$(TVRAM)' scripts/bitstream flash '$(BOARD_DIR)' $(if $(filter-out $(SWITCHED_OFF),$(KEEP)),--write-flash)
