# SPDX-License-Identifier: MIT
# The regression and its waveform.
RUN_VARIABLES := SCENE TEXT ENCODING CORE BUS MODE FONT CELL GLYPHS CHARSET CROP RTL SEED FRAMES

# The values reach the shell through its environment, so a path may hold any character.
$(foreach name,$(RUN_VARIABLES) AT,$(eval override $(name) := $$(value $(name)))$(eval export $(name)))

RUN_OPTIONS = $${TEXT:+--text "$$TEXT"} $${ENCODING:+--encoding "$$ENCODING"} \
      $${CORE:+--core "$$CORE"} $${MODE:+--mode "$$MODE"} $${FONT:+--font "$$FONT"} \
      $${BUS:+--bus "$$BUS"} $${CELL:+--cell "$$CELL"} $${GLYPHS:+--glyphs "$$GLYPHS"} \
      $${CHARSET:+--charset "$$CHARSET"} $${CROP:+--crop} \
      $${RTL:+--rtl "$$RTL"} $${SEED:+--seed "$$SEED"} $${FRAMES:+--frames "$$FRAMES"}
RUN = $(TVRAM) run $(RUN_OPTIONS)
RUN_SCENE = $${SCENE:+-- "$$SCENE"}

.PHONY: sim wave

sim: $(TVRAM) ## Run the regression, or one SCENE= or TEXT=; pictures go to build/sim/ ## SHARD=I/N
	@$(RUN) --junit $(BUILD)/sim/junit.xml --report $(BUILD)/sim/report.json \
	    $${SHARD:+--shard "$$SHARD"} $(RUN_SCENE)

# A failing design is the usual reason to look, so only bad input (2) stops this.
wave: $(TVRAM) ## Open GTKWave on a pixel, or else the first fault, or else the first lit pixel ## AT=X,Y
	@rm -f $(BUILD)/sim/wave.fst $(BUILD)/sim/wave.gtkw
	@$(RUN) --wave $(BUILD)/sim/wave.fst $${AT:+--at "$$AT"} $(RUN_SCENE) || [ $$? = 1 ]
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ]; then \
	    scripts/need gtkwave && gtkwave $(BUILD)/sim/wave.fst $(BUILD)/sim/wave.gtkw; \
	else echo "There is no display, so GTKWave was not started."; fi
