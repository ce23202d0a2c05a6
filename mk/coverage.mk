# SPDX-License-Identifier: MIT
# The figures of docs/evidence/testbench.md.
.PHONY: coverage

coverage: $(TVRAM) ## Measure line and toggle coverage of the main core under its regression
	@scripts/coverage $(TVRAM) $(BUILD)/coverage tb/coverage/explained.txt
