# SPDX-License-Identifier: MIT
# The proofs. RTL reaches the shell through its environment: see mk/sim.mk.
.PHONY: formal

formal: ## Prove the cores' timing, pixels, writes and bus handshakes ## RTL=
	@scripts/formal --out '$(BUILD)/formal' $${RTL:+--rtl "$$RTL"}
