# SPDX-License-Identifier: MIT
# The figures of docs/coverage.md.
.PHONY: coverage

coverage: $(TVRAM) ## Measure line and toggle coverage of the main core under its regression
	@scripts/coverage $(TVRAM) $(BUILD)/coverage tb/coverage/explained.txt
