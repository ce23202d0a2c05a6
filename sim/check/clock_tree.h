// SPDX-License-Identifier: MIT
// A design's clocks: which run, what each PLL follows, and how fast each is.
#ifndef TV_CHECK_CLOCK_TREE_H
#define TV_CHECK_CLOCK_TREE_H

#include "dut/dut.h"
#include "dut/ports.h"

enum { TV_MAX_CLOCK_SOURCES = 128 };

/* Who says how fast a clock is. The first to do so counts. */
typedef enum {
    TV_RATE_BY_FLAG,
    TV_RATE_BY_CONSTRAINT,
    TV_RATE_BY_PARAMETER,
    TV_RATE_BY_NAME, // only a guess
    TV_RATE_UNKNOWN,
} tv_rate_witness;

typedef struct {
    double mhz; // if unknown, one to simulate with
    tv_rate_witness witness;
} tv_rate;

typedef struct tv_clock_source {
    const tv_port_info *port; // an input, or the tick of a PLL or an oscillator
    size_t root;              // the input or oscillator that it follows, which may be itself
    double factor, lag;       // its rate over the root's; and by how many of its periods it is late
    double said[TV_RATE_UNKNOWN]; // MHz, by each witness; 0 where it is silent
    double lowest_mhz, highest_mhz;
    double multiple; // of the pixel clock, if its work shows that; else 0
} tv_clock_source;

/* Plain data beside pointers into the ports. Zero-initialise. */
typedef struct {
    tv_clock_source sources[TV_MAX_CLOCK_SOURCES];
    size_t count;
    double main_mhz;          // --clock-mhz, or 0
    const tv_port_info *main; // moves the video pins; `main_mhz` is the rate of its root
} tv_clock_tree;

/* NULL if that port is not among the clocks. */
const tv_clock_source *tv_clock_find(const tv_clock_tree *tree, const tv_port_info *port);

/* Finds or adds an input or an oscillator. NULL if the tree is full. */
tv_clock_source *tv_clock_add(tv_clock_tree *tree, const tv_port_info *port);

/* Of any port that may be a clock. */
tv_rate tv_clock_rate(const tv_clock_tree *tree, const tv_port_info *port);

/* For "%.*s": the length of an input's name, or of the path of a tick's instance. */
int tv_clock_name_length(const tv_port_info *port);

/* Whether it only times a PLL's lock. */
bool tv_clock_is_timer(const tv_port_info *port);

/* Fails if a stated rate puts a clock outside its chip's range. */
bool tv_clock_check_ranges(const tv_clock_tree *tree, tv_error *error);

/* Appends a line, unless there is just the one input. */
void tv_clock_describe(const tv_clock_tree *tree, tv_buffer *text);

/* Warns of witnesses that disagree, and of clocks that run together with no rate known. */
void tv_clock_review(const tv_clock_tree *tree, tv_warnings *warnings);

// primitives.c asks the models of rtl/primitives/ in a design that has been powered on.

/* Fails if a primitive refuses its parameters. */
bool tv_primitives_accept(tv_dut *dut, tv_error *error);

/* Adds the ticks that are not in the tree yet and whose reference moves, and the inputs that they
 * follow. It wiggles the design's inputs to find out. */
void tv_primitives_find_clocks(tv_dut *dut, const tv_ports *ports, tv_clock_tree *tree);

#endif
