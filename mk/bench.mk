# SPDX-License-Identifier: MIT
# The figures of docs/evidence/speed.md.
.PHONY: bench

bench: $(TVRAM) ## Measure the speed of simulating, checking and rebuilding
	@BUILD='$(BUILD)' scripts/bench
