# SPDX-License-Identifier: MIT
# The live window. It is a program of its own, so tvram neither needs nor loads SDL2.
WINDOW         := $(BUILD)/tvram-window
WINDOW_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard sim/live/window/*.c))
SDL_CFLAGS      = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags sdl2))

.PHONY: live

ifeq ($(shell pkg-config --exists sdl2 2>/dev/null && echo found),found)
$(TVRAM): | $(WINDOW)
endif

$(WINDOW_OBJECTS): TV_CFLAGS += $(SDL_CFLAGS)
$(WINDOW): $(WINDOW_OBJECTS) $(addprefix $(BUILD)/obj/sim/,live/channel.o base/error.o)
	@echo "  LINK  $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $$(pkg-config --libs sdl2)

# Any other target would ignore it, and print a pass that is of our cores. A calling Makefile
# may have a DESIGN of its own.
ifeq ($(MAKELEVEL) $(origin DESIGN)$(if $(value DESIGN),,empty)$(filter live,$(MAKECMDGOALS)),0 command line)
$(error only make live takes DESIGN=: to check that design or record its waveform, run $(TVRAM) check FILE)
endif
override DESIGN := $(value DESIGN)
export DESIGN

live: $(TVRAM) ## Show a core or your own design in a window, and rebuild it when you save ## DESIGN=
	@[ -z "$$DESIGN" ] || [ -z "$$SCENE" ] || { echo "give DESIGN or SCENE, not both" >&2; exit 2; }
	@if [ -n "$$DESIGN" ]; then exec $(TVRAM) check --live $(RUN_OPTIONS) -- "$$DESIGN"; \
	else exec $(RUN) --live $(RUN_SCENE); fi

-include $(WINDOW_OBJECTS:.o=.d)
