# SPDX-License-Identifier: MIT
# The synthesised core under the testbench. mk/size.mk makes the netlist.
.PHONY: netlist

netlist: $(TVRAM) $(BUILD)/size/text-vram/netlist.v ## Play scenes on the main core's synthesised Gowin netlist
	@TVRAM='$(TVRAM)' FPGA_BIN='$(FPGA_BIN)' scripts/netlist --out '$(BUILD)/netlist' $(lastword $^)
