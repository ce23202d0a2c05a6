// SPDX-License-Identifier: MIT
// The TMDS lanes, from flags and names.
#include "base/memory.h"
#include "check/lanes.h"

#include <ctype.h>
#include <string.h>

enum { CLOCK_LANE = 3, PAIRS, NO_LANE = -1 };

/* What the words of a name say. */
enum { TMDS = 1, LINK = 2, PLUS = 4, MINUS = 8, CLOCK = 16, RED = 32, GREEN = 64, BLUE = 128 };
enum { STRANGE = 256 };

/* Names run their words together, as in TMDSp_clock and gpdi_dn. The longer come first. */
static const struct {
    const char *words;
    unsigned says;
} vocabulary[] = {
    {"tmds tdms", TMDS},
    {"hdmi gpdi dvid dvi", LINK},
    {"clock pclk clk ck", CLOCK},
    {"output out channel chan ch lanes lane serial ser source data dat pins pin pad port diff "
     "video rgb tx io",
     0},
    {"pos", PLUS},
    {"neg", MINUS},
    {"red r", RED},
    {"green grn g", GREEN},
    {"blue blu b", BLUE},
    {"p", PLUS},
    {"n m", MINUS},
    {"c", CLOCK},
    {"d o s 0 1 2 3", 0},
};

/* Takes the word that the text starts with. */
static unsigned take_word(const char **text) {
    for (size_t i = 0; i < TV_COUNT(vocabulary); i++)
        for (const char *word = vocabulary[i].words; *word; word += strspn(word, " ")) {
            const size_t length = strcspn(word, " ");
            if (strncasecmp(*text, word, length) == 0) {
                *text += length;
                return vocabulary[i].says;
            }
            word += length;
        }
    while (isalnum((unsigned char)**text))
        ++*text;
    return STRANGE;
}

static unsigned read_name(const char *name) {
    unsigned says = 0;
    while (*name)
        if (isalnum((unsigned char)*name))
            says |= take_word(&name);
        else
            name++;
    return says;
}

static int lane_of(const char *name, unsigned says) {
    if (says & (CLOCK | RED | GREEN | BLUE))
        return says & CLOCK ? CLOCK_LANE : says & RED ? 2 : says & GREEN ? 1 : 0;
    int lane = NO_LANE;
    for (; *name; name++)
        lane = *name >= '0' && *name <= '3' ? *name - '0' : lane;
    return lane;
}

/* One bit each, the positive pins first. */
typedef struct {
    char pins[2][PAIRS][TV_EXPRESSION_SIZE / PAIRS - 2];
} socket;

static void fill(char *pin, size_t size, const tv_port_info *port, unsigned bit) {
    if (*pin)
        return;
    tv_append(pin, size, "%s", port->name);
    if (port->high != port->low)
        tv_append(pin, size, "[%u]", port->low + bit);
}

static void add_port(socket *found, const tv_port_info *port, unsigned says) {
    const unsigned width = tv_port_info_width(port);
    const int lane = lane_of(port->name, says);
    const size_t size = sizeof found->pins[0][0];
    const bool is_negative = says & MINUS;
    if (width == 1 && lane != NO_LANE)
        fill(found->pins[is_negative][lane], size, port, 0);
    else if ((width == CLOCK_LANE || width == PAIRS) && !(says & (CLOCK | RED | GREEN | BLUE)))
        for (unsigned bit = 0; bit < width; bit++)
            fill(found->pins[is_negative][bit], size, port, bit);
}

/* Takes the outputs whose names say one of `needed`, and nothing of `barred`. */
static bool find_socket(const tv_ports *ports, unsigned needed, unsigned barred, socket *found) {
    *found = (socket){0};
    for (int is_bus = 0; is_bus < 2; is_bus++) // a clock of its own goes before a bus's bit 3
        for (const tv_port_info *port = ports->items; port < ports->items + ports->count; port++) {
            const unsigned says = read_name(port->name);
            if (!port->is_input && (port->high != port->low) == is_bus && says & needed &&
                !(says & barred))
                add_port(found, port, says);
        }
    return *found->pins[0][0] && *found->pins[0][1] && *found->pins[0][2];
}

/* With no word for the link, or with syncs beside them, only pairs are lanes: dvi_r may be red. */
static bool find_lanes(const tv_pinout *pinout, socket *found) {
    const tv_ports *ports = pinout->ports;
    return find_socket(ports, TMDS, STRANGE, found) || find_socket(ports, TMDS, 0, found) ||
           (find_socket(ports, LINK, STRANGE, found) &&
            (!*pinout->hsync || *found->pins[1][0] || *found->pins[0][CLOCK_LANE]) &&
            !(*pinout->hsync && strcmp(found->pins[0][0], pinout->colour[2]) == 0)) ||
           (find_socket(ports, PLUS | MINUS, STRANGE, found) && *found->pins[0][CLOCK_LANE]);
}

static void join(const socket *found, bool is_negative, char *lanes, char *clock) {
    const char(*pins)[sizeof found->pins[0][0]] = found->pins[is_negative];
    if (*pins[0] && *pins[1] && *pins[2])
        tv_append(lanes, TV_EXPRESSION_SIZE, "{%s,%s,%s}", pins[2], pins[1], pins[0]);
    tv_append(clock, TV_EXPRESSION_SIZE, "%s", pins[CLOCK_LANE]);
}

static bool is_none(const char *flag) {
    return flag && strcmp(flag, "none") == 0;
}

static bool compiles(const tv_probe *probe, const tv_ports *ports, const char *flag,
                     tv_error *error) {
    tv_buffer code = {0};
    const bool valid = tv_probe_compile(probe, ports, &code, error);
    tv_buffer_free(&code);
    return valid || tv_fail_within(error, "%s: ", flag);
}

static bool obey_flags(const tv_subject_request *request, const tv_ports *ports, tv_lanes *lanes,
                       tv_error *error) {
    if (request->tmds) {
        *lanes = (tv_lanes){0};
        tv_append(lanes->positive, TV_EXPRESSION_SIZE, "%s", request->tmds);
        if (!compiles(&(tv_probe){.blue = lanes->positive}, ports, "--tmds", error))
            return false;
    }
    if (!request->tmds_clock)
        return true;
    if (!*lanes->positive)
        return tv_fail(error,
                       "--tmds-clock needs lanes, and no port's name suggests one: give --tmds");
    *lanes->clock = *lanes->negative_clock = '\0';
    if (is_none(request->tmds_clock))
        return true;
    tv_append(lanes->clock, TV_EXPRESSION_SIZE, "%s", request->tmds_clock);
    return compiles(&(tv_probe){.enable = lanes->clock}, ports, "--tmds-clock", error);
}

bool tv_lanes_guess(const tv_subject_request *request, tv_pinout *pinout, tv_error *error) {
    const tv_probe *given = &request->probe;
    const bool wants_parallel =
        given->hsync || given->vsync || given->red || given->green || given->blue;
    if (request->tmds ? is_none(request->tmds) : wants_parallel)
        return true;
    if (wants_parallel)
        return tv_fail(error, "--tmds gives the syncs and the colour: leave their flags out");
    tv_lanes *lanes = &pinout->lanes;
    socket found;
    if (find_lanes(pinout, &found)) {
        join(&found, false, lanes->positive, lanes->clock);
        join(&found, true, lanes->negative, lanes->negative_clock);
    }
    if (!obey_flags(request, pinout->ports, lanes, error))
        return false;
    if (!*lanes->positive)
        return true;
    lanes->edges_per_bit = 1;
    pinout->has_no_syncs = pinout->enable_blanks = false;
    *pinout->remarks = '\0';
    if (*pinout->hsync && *pinout->vsync)
        tv_append(pinout->remarks, sizeof pinout->remarks,
                  "note     %.200s and %.200s are not checked; --tmds none takes them instead\n",
                  pinout->hsync, pinout->vsync);
    // Whoever asks whether there is such a pin is told the lanes that carry it.
    char *const pins[] = {pinout->hsync,     pinout->vsync,     pinout->enable,
                          pinout->colour[0], pinout->colour[1], pinout->colour[2]};
    for (size_t i = 0; i < TV_COUNT(pins); i++)
        memcpy(pins[i], lanes->positive, TV_EXPRESSION_SIZE);
    return true;
}

tv_probe tv_lanes_probe(const tv_lanes *lanes) {
    return (tv_probe){.enable = *lanes->clock ? lanes->clock : NULL,
                      .red = *lanes->negative_clock ? lanes->negative_clock : NULL,
                      .green = *lanes->negative ? lanes->negative : NULL,
                      .blue = lanes->positive};
}

void tv_lanes_describe(const tv_pinout *pinout, tv_buffer *text) {
    const tv_lanes *lanes = &pinout->lanes;
    tv_buffer_printf(text, "outputs  TMDS %s%s%s%s", lanes->positive,
                     *lanes->negative ? " in pairs" : "", *lanes->clock ? ", clock " : "",
                     lanes->clock);
    if (lanes->serial_clock)
        tv_buffer_printf(text, ", sent by %.*s at %u times the pixel clock",
                         tv_clock_name_length(lanes->serial_clock), lanes->serial_clock->name,
                         tv_lanes_clocks_per_sample(lanes));
    tv_buffer_printf(text, "\n%s", pinout->remarks);
}
