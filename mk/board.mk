# SPDX-License-Identifier: MIT
# The simulated board of docs/board/dvi.md.
SIMULATED_BOARD := $(BUILD)/tvram-board
BOARD_OBJECTS   := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tb/board/*.c))
BOARD_CLI       := $(patsubst %,$(BUILD)/obj/sim/cli/%.o,cli command command_live outputs actions interaction)

.PHONY: board

board: $(SIMULATED_BOARD) $(TVRAM) ## Build build/tvram-board, the simulated Tang Nano 9K

$(SIMULATED_BOARD): $(BOARD_OBJECTS) $(LIB_SOURCES:%.c=$(BUILD)/obj/%.o) $(BOARD_CLI) | $(BUILD)/home
	@echo "  LINK  $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(TV_LIBS)

test: $(SIMULATED_BOARD)

-include $(BOARD_OBJECTS:.o=.d)
