# SPDX-License-Identifier: MIT
# The built-in fonts' way from text art into the RTL.
.PHONY: font

# write_font CELL,MODULE.v
write_font = scripts/font-rom $(TVRAM) fonts/$1.txt $2 >$(BUILD)/font.v && \
    { cmp -s $(BUILD)/font.v $2 || { echo "  FONT  $2"; cp $(BUILD)/font.v $2; }; }

font: $(TVRAM) ## Regenerate the built-in glyphs in rtl/ from fonts/
	@$(call write_font,8x8,rtl/font_rom.v)
	@$(call write_font,8x16,rtl/common/font_8x16.v)
	@$(call write_font,16x16,rtl/common/font_16x16.v)
