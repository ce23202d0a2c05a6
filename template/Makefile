# .tvram is a link to the tvram that made this project. Without it, the one on PATH is used.
TVRAM     ?= $(if $(realpath .tvram),./.tvram,tvram)
SCENE     ?= tests/count.scene
BITSTREAM := build/@NAME@.fs

.PHONY: test bitstream flash live wave clean help

test: ## Play the scenes in tests/
	"$(TVRAM)" run tests/*.scene

bitstream: ## Synthesise, place, route and pack
	"$(TVRAM)" bitstream rtl -o $(BITSTREAM)

flash: bitstream ## Load the bitstream into the board
	"$(TVRAM)" flash $(BITSTREAM)

live: ## Watch the design in a window, which follows each change
	"$(TVRAM)" check rtl --live

wave: ## Open the waveform of SCENE= in GTKWave
	"$(TVRAM)" run "$(SCENE)" --wave build/wave.fst || [ $$? = 1 ] # 1: the scene failed
	gtkwave build/wave.gtkw

clean: ## Remove build/
	rm -rf build

help: ## List the targets
	@awk -F ':.* ## ' '/^[a-z]+:.* ## / { printf "  make %-10s %s\n", $$1, $$2 }' Makefile
