# SPDX-License-Identifier: MIT
# libtvram: see docs/reference/library.md.
SONAME          := libtvram.so.0
LIBRARY_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard sim/api/*.c))
LIBRARY_INSIDE  := $(LIB_SOURCES:%.c=$(BUILD)/obj/%.o)
OBJCOPY         ?= objcopy
export OBJCOPY

.PHONY: library
all: library
library: $(addprefix $(BUILD)/,libtvram.so libtvram.a tvram.pc) ## Build libtvram, shared and static

# One object of all that the API reaches, in which only its own functions stay global.
$(BUILD)/library/tvram.o: $(LIBRARY_OBJECTS) $(LIBRARY_INSIDE)
	@mkdir -p $(@D)
	@rm -f $(@D)/inside.a && $(AR) qcs $(@D)/inside.a $(LIBRARY_INSIDE)
	@$(CC) -r -nostdlib $(if $(filter -flto%,$(CFLAGS)),-flinker-output=nolto-rel) \
	    -o $@ $(LIBRARY_OBJECTS) $(@D)/inside.a
	@$(OBJCOPY) --wildcard --keep-global-symbol='tvram_*' $@

$(BUILD)/libtvram.so: $(BUILD)/library/tvram.o | $(BUILD)/home
	@echo "  LINK  $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME) -o $@ $< \
	    -Wl,--as-needed $(TV_LIBS)
	@ln -sf libtvram.so $(BUILD)/$(SONAME)

$(BUILD)/libtvram.a: $(BUILD)/library/tvram.o | $(TVRAM)
	@rm -f $@ && $(AR) qcs $@ $<
	@scripts/stamp-archive $@ $@ "$$(realpath $(TVRAM))"

$(BUILD)/tvram.pc: sim/api/tvram.pc.in $(BUILD)/library/tvram.o
	@sed 's|@VERSION@|$(RELEASE:textvram-%=%)|; s|@LIBS@|$(TV_LIBS)|' $< >$@

-include $(LIBRARY_OBJECTS:.o=.d)
