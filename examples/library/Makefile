# SPDX-License-Identifier: MIT
# Builds and runs the tests against an installed libtvram. If pkg-config does not find that, set
# PKG_CONFIG_PATH=PREFIX/lib/pkgconfig. `make STATIC=1` links it in, and `make CC=c++` is C++.
TESTS  := bars_test cpu_port_test
LIBDIR := $(shell pkg-config --variable=libdir tvram)
CFLAGS ?= -O2 -Wall -Wextra

ifdef STATIC
TVRAM_LIBS := $(patsubst -ltvram,-l:libtvram.a,$(shell pkg-config --static --libs tvram))
else
TVRAM_LIBS := $(shell pkg-config --libs tvram) -Wl,-rpath,$(LIBDIR)
endif

.PHONY: test clean

test: $(TESTS)
	for test in $^; do ./$$test || exit; done

%: %.c
	$(CC) $(CFLAGS) $(shell pkg-config --cflags tvram check) -o $@ $< $(LDFLAGS) \
	    $(TVRAM_LIBS) $(shell pkg-config --libs check)

clean:
	rm -f $(TESTS)
