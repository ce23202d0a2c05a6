# SPDX-License-Identifier: MIT
# Random testing: see docs/evidence/testbench.md. mk/sim.mk exports SEED, CORE, MODE and RTL.
.PHONY: random

random: $(TVRAM) ## Play random scenes, and shrink one that fails ## SEEDS=200 SEED=1 CORE= MODE= RTL=
	@$(TVRAM) random $${SEEDS:+--seeds "$$SEEDS"} $${SEED:+--seed "$$SEED"} \
	    $${CORE:+--core "$$CORE"} $${MODE:+--mode "$$MODE"} $${RTL:+--rtl "$$RTL"}
