// SPDX-License-Identifier: MIT
// The syncs, the enable and the colour, from flags and names.
#include "base/memory.h"
#include "check/pinout.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

enum { CHANNELS = 3, MAX_EQUALS = 10, WIDEST_CHANNEL = 16 };

/* The free outputs whose names fit a role best. */
typedef struct {
    const tv_port_info *ports[MAX_EQUALS];
    tv_meaning meanings[MAX_EQUALS];
    size_t count;
} match;

static void set(char *expression, const char *text) {
    snprintf(expression, TV_EXPRESSION_SIZE, "%s", text);
}

static match best_match(const tv_pinout *pinout, tv_role role, unsigned widest) {
    match best = {0};
    unsigned rank = UINT_MAX;
    for (size_t i = 0; i < pinout->ports->count; i++) {
        const tv_port_info *port = &pinout->ports->items[i];
        tv_meaning meaning = tv_name_meaning(port->name, false);
        // Beside a bus of colour, a lone `g` is a digit's segment.
        meaning.rank = 2 * meaning.rank + (strlen(port->name) == 1 && port->high == port->low);
        if (port->is_input || meaning.role != role || meaning.rank > rank ||
            tv_port_info_width(port) > widest ||
            (role != TV_ROLE_PACKED && tv_pinout_reads(pinout, port)))
            continue;
        if (meaning.rank < rank)
            best.count = 0;
        rank = meaning.rank;
        if (best.count < MAX_EQUALS) {
            best.ports[best.count] = port;
            best.meanings[best.count++] = meaning;
        }
    }
    return best;
}

static void guess_sync(tv_pinout *pinout, tv_role role, char *expression) {
    const match found = best_match(pinout, role, 1);
    if (!*expression && found.count == 1)
        set(expression, found.ports[0]->name);
}

static void guess_enable(tv_pinout *pinout) {
    for (tv_role role = TV_ROLE_DE; role <= TV_ROLE_ACTIVE && !*pinout->enable; role++) {
        const match found = best_match(pinout, role, 1);
        if (!found.count)
            continue;
        const bool inverted = found.meanings[0].active_low != (role == TV_ROLE_BLANK);
        tv_append(pinout->enable, TV_EXPRESSION_SIZE, "%s%s", inverted ? "~" : "",
                  found.ports[0]->name);
        pinout->enable_role = role;
        pinout->enable_blanks =
            role == TV_ROLE_BLANK
                ? found.meanings[0].active_low
                : role == TV_ROLE_DE && (tv_name_is_of_panel(found.ports[0]->name) ||
                                         tv_name_is_of_transmitter(found.ports[0]->name));
    }
}

/* One port, or single bits such as R0 to R3. */
static bool join_channel(const match *found, char *expression) {
    if (found->count == 1)
        set(expression, found->ports[0]->name);
    if (found->count <= 1)
        return found->count == 1;
    size_t joined = 0;
    for (int index = 9; index >= 0; index--)
        for (size_t i = 0; i < found->count; i++)
            if (found->meanings[i].index == index && tv_port_info_width(found->ports[i]) == 1) {
                tv_append(expression, TV_EXPRESSION_SIZE, "%c%s", joined++ ? ',' : '{',
                          found->ports[i]->name);
                break;
            }
    tv_append(expression, TV_EXPRESSION_SIZE, "}");
    if (joined < found->count)
        *expression = '\0';
    return *expression;
}

typedef struct {
    char channels[CHANNELS][TV_EXPRESSION_SIZE];
} colour;

/* Returns how many channels have ports of their own; 0 if one is in doubt. */
static unsigned find_separate(const tv_pinout *pinout, colour *found) {
    unsigned count = 0;
    bool doubt = false;
    for (unsigned i = 0; i < CHANNELS; i++) {
        const match ports = best_match(pinout, TV_ROLE_RED + i, WIDEST_CHANNEL);
        const bool given = *pinout->colour[i];
        const bool joined = given || join_channel(&ports, found->channels[i]);
        count += joined;
        doubt |= !joined && ports.count > 0;
    }
    return doubt ? 0 : count;
}

static bool unpack(const tv_port_info *port, bool blue_first, colour *found) {
    const unsigned width = tv_port_info_width(port);
    unsigned widths[CHANNELS] = {width / 3, width / 3, width / 3};
    if (width == 8)
        widths[0] = widths[1] = 3;
    else if (width == 16)
        widths[1] = 6;
    else if (width % 3 != 0)
        return false;
    unsigned top = port->high;
    for (unsigned i = 0; i < CHANNELS; i++) {
        const unsigned channel = blue_first ? CHANNELS - 1 - i : i;
        char *text = found->channels[channel];
        if (widths[channel] == 1)
            snprintf(text, TV_EXPRESSION_SIZE, "%s[%lu]", port->name, tv_port_index(port, top));
        else
            snprintf(text, TV_EXPRESSION_SIZE, "%s[%lu:%lu]", port->name, tv_port_index(port, top),
                     tv_port_index(port, top + 1 - widths[channel]));
        top -= widths[channel];
    }
    return true;
}

static bool find_single(const tv_pinout *pinout, colour *found) {
    const match packed = best_match(pinout, TV_ROLE_PACKED, 30);
    if (packed.count == 1 && unpack(packed.ports[0], packed.meanings[0].blue_first, found))
        return true;
    const match grey = packed.count ? packed : best_match(pinout, TV_ROLE_GREY, 8);
    if (grey.count != 1 || (packed.count && tv_port_info_width(grey.ports[0]) > 2))
        return false;
    for (unsigned i = 0; i < CHANNELS; i++)
        set(found->channels[i], grey.ports[0]->name);
    return true;
}

static bool is_spelt_out(const colour *found) {
    static const char *const words[] = {"red", "green", "blue"};
    for (unsigned i = 0; i < CHANNELS; i++)
        if (strcasestr(found->channels[i], words[i]) || strcasestr(found->channels[i], "vga"))
            return true;
    return false;
}

static void guess_colour(tv_pinout *pinout) {
    colour separate = {0};
    colour single = {0};
    const unsigned count = find_separate(pinout, &separate);
    const colour *chosen = NULL;
    if (count < CHANNELS && find_single(pinout, &single))
        chosen = &single;
    else if (count >= 2 || (count && is_spelt_out(&separate))) // a lone `b` may be anything
        chosen = &separate;
    for (unsigned i = 0; chosen && i < CHANNELS; i++)
        if (!*pinout->colour[i])
            set(pinout->colour[i], chosen->channels[i]);
}

/* Fills the pins that are still empty. */
static void take(const tv_probe *probe, tv_pinout *pinout) {
    const char *const texts[] = {probe->hsync, probe->vsync, probe->enable,
                                 probe->red,   probe->green, probe->blue};
    char *const pins[] = {pinout->hsync,     pinout->vsync,     pinout->enable,
                          pinout->colour[0], pinout->colour[1], pinout->colour[2]};
    for (size_t i = 0; i < TV_COUNT(pins); i++)
        if (texts[i] && !*pins[i])
            set(pins[i], texts[i]);
}

void tv_pinout_guess_outputs(const tv_probe *given, tv_pinout *pinout) {
    static const tv_probe tiny_tapeout = {.hsync = "uo_out[7]",
                                          .vsync = "uo_out[3]",
                                          .red = "{uo_out[0],uo_out[4]}",
                                          .green = "{uo_out[1],uo_out[5]}",
                                          .blue = "{uo_out[2],uo_out[6]}"};
    take(given, pinout);
    pinout->enable_role = TV_ROLE_DE;
    if (tv_pinout_is_tiny_tapeout(pinout->ports))
        take(&tiny_tapeout, pinout);
    guess_sync(pinout, TV_ROLE_HSYNC, pinout->hsync);
    guess_sync(pinout, TV_ROLE_VSYNC, pinout->vsync);
    guess_enable(pinout);
    guess_colour(pinout);
    if (given->enable && strcmp(given->enable, "none") == 0)
        *pinout->enable = '\0';
    pinout->has_no_syncs = strcmp(pinout->hsync, "none") == 0 || strcmp(pinout->vsync, "none") == 0;
    if (pinout->has_no_syncs)
        *pinout->hsync = *pinout->vsync = '\0';
}
