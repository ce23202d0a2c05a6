# SPDX-License-Identifier: MIT
# The proofs. RTL reaches the shell through its environment: see mk/sim.mk.
.PHONY: formal

formal: ## Prove timing, every pixel, writes and bus handshakes, of rtl/ or RTL=
	@scripts/formal --out '$(BUILD)/formal' $${RTL:+--rtl "$$RTL"}
