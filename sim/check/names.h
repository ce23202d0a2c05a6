// SPDX-License-Identifier: MIT
// What the name of a port suggests that it is for.
#ifndef TV_CHECK_NAMES_H
#define TV_CHECK_NAMES_H

#include "base/buffer.h"

typedef enum {
    TV_ROLE_UNKNOWN,
    // Inputs
    TV_ROLE_CLOCK,
    TV_ROLE_RESET,
    TV_ROLE_BUTTON, // often serves as the reset
    TV_ROLE_GO,     // en, ce, locked
    // Outputs
    TV_ROLE_HSYNC,
    TV_ROLE_VSYNC,
    TV_ROLE_DE,     // a display's data enable
    TV_ROLE_BLANK,  // a DAC's pin, which many designs tie off
    TV_ROLE_ACTIVE, // video_on: may go with the coordinates rather than the colour
    TV_ROLE_RED,
    TV_ROLE_GREEN,
    TV_ROLE_BLUE,
    TV_ROLE_PACKED,
    TV_ROLE_GREY,
    TV_ROLE_BYSTANDER, // coordinates, LEDs, strobes: no video pin
} tv_role;

typedef struct {
    tv_role role;
    unsigned rank;   // of two names for one role, the lower is the likelier
    bool active_low; // as in rst_n
    bool blue_first; // as in bgr
    int index;       // the 3 of R3, or -1
} tv_meaning;

tv_meaning tv_name_meaning(const char *name, bool is_input);

/* Adds its words in lower case, but for those that only say where it goes: "btn" and "l" of
 * i_btnL. */
void tv_name_words(const char *name, tv_list *words);

/* The rate in a clock's name, or 0. */
double tv_name_mhz(const char *name);

/* Whether an input is high when left alone: an active-low button, a UART's or a keyboard's line. */
bool tv_name_rests_high(const char *name);

/* Whether a port is named after its place on a header, as P1A3, ja and pmod0 are. */
bool tv_name_is_connector(const char *name);

/* Whether it goes to a panel; or to a DVI or HDMI chip. */
bool tv_name_is_of_panel(const char *name);
bool tv_name_is_of_transmitter(const char *name);

/* The 5 of clk_x5 or clk_pix_5x; 1 for any other name. */
double tv_name_multiple(const char *name);

/* Whether a clock is a keyboard's or a serial bus's, which rests until it is used. */
bool tv_name_is_bursty(const char *name);

#endif
