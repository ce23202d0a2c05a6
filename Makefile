# SPDX-License-Identifier: MIT
# Builds tvram. The other targets are in mk/; `make help` lists them.
BUILD     ?= build
CFLAGS    ?= -O3 -g
FPGA_BIN  ?= .venv/bin
VTERM     := $(shell pkg-config --exists vterm 2>/dev/null && echo vterm)
EXPAT     := $(shell pkg-config --exists expat 2>/dev/null && echo expat)
YAML      := $(shell pkg-config --exists yaml-0.1 2>/dev/null && echo yaml-0.1)
JANSSON   := $(shell pkg-config --exists jansson 2>/dev/null && echo jansson)
# Not every giflib comes with a file for pkg-config.
GIFLIB    := $(shell $(CC) $(CPPFLAGS) -E -include gif_lib.h -x c /dev/null >/dev/null 2>&1 && echo -lgif)
PACKAGES  := libpng freetype2 zlib $(VTERM) $(EXPAT) $(YAML) $(JANSSON)
TV_CFLAGS  = -std=c11 -D_GNU_SOURCE -Isim -Wall -Wextra -Wconversion \
             $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(PACKAGES) 2>/dev/null))
TV_LIBS    = $(shell pkg-config --libs $(PACKAGES) 2>/dev/null) $(GIFLIB) -ldl -lm -pthread
TVRAM     := $(BUILD)/tvram

# What turns off a switch such as CROP= or KEEP=.
SWITCHED_OFF := 0 no off false
override CROP := $(filter-out $(SWITCHED_OFF),$(value CROP))

LEFT_OUT    := $(addprefix terminal/,$(if $(VTERM),no_reference,reference adapter cells)) \
               markup/$(if $(EXPAT),no_)xml markup/$(if $(YAML),no_)yaml markup/$(if $(JANSSON),no_)json \
               fpga/$(if $(JANSSON),no_)json view/$(if $(GIFLIB),no_)gif
SOURCES     := $(filter-out sim/api/% $(LEFT_OUT:%=sim/%.c),$(wildcard sim/*/*.c))
LIB_SOURCES := $(filter-out sim/cli/%,$(SOURCES))
OBJECTS     := $(SOURCES:%.c=$(BUILD)/obj/%.o)

MAKEFLAGS += --no-print-directory --no-builtin-rules
ifeq ($(MAKELEVEL)$(filter clean,$(MAKECMDGOALS)),0)
MAKEFLAGS += -j$(shell nproc)
endif
.DELETE_ON_ERROR:
.PHONY: all clean help compiler

all: $(TVRAM) ## Build build/tvram and the library (the default)

$(TVRAM): $(OBJECTS) | $(BUILD)/home
	@echo "  LINK  $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(TV_LIBS)

$(BUILD)/obj/%.o: %.c Makefile | compiler $(BUILD)/obj
	@mkdir -p $(@D)
	@$(CC) $(TV_CFLAGS) $(CPPFLAGS) $(CFLAGS) -fPIC -fvisibility=hidden -MMD -MP -c -o $@ $<

# The first build is long enough to look like a hang, and too long to end in a Verilator's refusal.
$(BUILD)/obj: | compiler
	@! command -v verilator >/dev/null || scripts/need verilator
	@echo "  CC    sim/"
	@mkdir -p $@

compiler:
	@scripts/need $(firstword $(CC)) pkg-config $(addprefix lib:,$(PACKAGES))

# How a program finds the RTL, fonts and scenes.
%/home:
	@mkdir -p $(@D)
	@ln -sfnr . $@

clean: ## Remove build/
	rm -rf $(BUILD)

# After a target, `##` starts its description, and a second `##` its variables.
help: ## List the targets
	@grep -h '^[a-z-]*:.* ## ' Makefile mk/*.mk | sort -t : -k 1,1 | awk -F ' ## ' '{ \
	    sub(/:.*/, "", $$1); printf "  make %-13s %s\n", $$1, $$2; if ($$3) printf "%23s%s\n", "", $$3 }'
	@printf '\n%s\n' "make sim, make wave and make live also take:"
	@echo "  $(addsuffix =,$(RUN_VARIABLES))"
	@echo "docs/reference/commands.md explains the targets and their variables."

include $(wildcard mk/*.mk)
-include $(OBJECTS:.o=.d)
