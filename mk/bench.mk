# SPDX-License-Identifier: MIT
# The figures of docs/evidence/speed.md.
.PHONY: bench

bench: $(TVRAM) ## Measure simulation, checking and the loop from edit to verdict, against their targets
	@BUILD='$(BUILD)' scripts/bench
