# SPDX-License-Identifier: MIT
# Random testing: see docs/evidence/testbench.md. mk/sim.mk exports SEED, CORE, MODE and RTL.
.PHONY: random

random: $(TVRAM) ## Run SEEDS=200 random scenes from SEED=1, and shrink one that fails; takes CORE=, MODE=, RTL=
	@$(TVRAM) random $${SEEDS:+--seeds "$$SEEDS"} $${SEED:+--seed "$$SEED"} \
	    $${CORE:+--core "$$CORE"} $${MODE:+--mode "$$MODE"} $${RTL:+--rtl "$$RTL"}
