# SPDX-License-Identifier: MIT
# Installing and releasing: see docs/start/install.md. mk/sim.mk says why paths go by the environment.
PREFIX ?= /usr/local
$(foreach name,PREFIX DESTDIR,$(eval override $(name) := $$(value $(name)))$(eval export $(name)))

RELEASE := textvram-$(shell sed -n 's/^.define TV_VERSION "\(.*\)"/\1/p' sim/base/version.h)

.PHONY: install uninstall dist

# This builds nothing that `make` does not, so under sudo it writes nothing to build/.
install: all ## Install tvram, with its library, its data and its manual page ## PREFIX=/usr/local DESTDIR=
	@scripts/install '$(BUILD)'

uninstall: ## Remove what make install installed ## PREFIX=/usr/local DESTDIR=
	@scripts/install --remove

dist: ## Write the source archive, build/textvram-VERSION.tar.gz
	@scripts/dist '$(BUILD)' '$(RELEASE)'
