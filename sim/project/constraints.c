// SPDX-License-Identifier: MIT
#include "project/constraints.h"

#include "base/memory.h"
#include "base/path.h"
#include "project/statements.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char *keep(tv_constraints *sheet, const char *text) {
    tv_list_add(&sheet->figures, "%s", text);
    return sheet->figures.items[sheet->figures.count - 1];
}

/* Without its index, which may be as in a[0], a<0>, a(0) or a\[0\]. */
static char *port_of(const char *target) {
    char *port = tv_lower_case(target + strspn(target, " {"));
    port[strcspn(port, "[<(\\* }")] = '\0';
    return port;
}

static void pin(tv_constraints *sheet, const char *target) {
    char *port = port_of(target);
    sheet->pinned_count += *port && tv_index_add(&sheet->pinned, port, NULL);
    free(port);
}

static void pull_up(tv_constraints *sheet, const char *target) {
    char *port = port_of(target);
    const char *index = target + strcspn(target, "[<(");
    char *bit = *index && isdigit((unsigned char)index[1])
                    ? tv_format("%s[%lu]", port, strtoul(index + 1, NULL, 10))
                    : NULL;
    tv_index_add(&sheet->pulled_up, bit ? bit : port, NULL);
    free(bit);
    free(port);
}

void tv_constraints_set_rate(tv_constraints *sheet, const char *port, double mhz) {
    char *name = port_of(port);
    char *figure = tv_format("%a", mhz);
    if (mhz > 1e-6 && mhz < 1e5)
        tv_index_add(&sheet->rates, name, (void *)keep(sheet, figure));
    free(figure);
    free(name);
}

/* A period or a frequency, whose unit is in its own word, in the next, or `usual`. Else 0. */
static double read_mhz(const char *figure, const char *next, const char *usual) {
    static const struct {
        const char *name;
        double scale; // to MHz, or to microseconds if negative
    } units[] = {{"ps", -1e-6}, {"ns", -1e-3}, {"us", -1}, {"ms", -1e3},
                 {"hz", 1e-6},  {"khz", 1e-3}, {"mhz", 1}, {"ghz", 1e3}};
    char *end = NULL;
    const double value = strtod(figure, &end);
    end += strspn(end, " ");
    const char *const choices[] = {*end ? end : next, *end ? end : usual};
    for (size_t i = 0; value > 0 && i < TV_COUNT(choices); i++)
        for (size_t j = 0; j < TV_COUNT(units); j++)
            if (strcasecmp(choices[i], units[j].name) == 0)
                return units[j].scale > 0 ? value * units[j].scale : -1 / (value * units[j].scale);
    return 0;
}

static size_t index_of(const tv_list *words, const char *patterns) {
    size_t i = 0;
    while (i < words->count && !tv_name_fits(words->items[i], patterns))
        i++;
    return i;
}

static bool has(const tv_list *words, const char *patterns) {
    return index_of(words, patterns) < words->count;
}

static double mhz_at(const tv_list *words, size_t index, const char *usual) {
    return read_mhz(tv_word_at(words, index), tv_word_at(words, index + 1), usual);
}

/* The words of what get_ports is given, or else of a last word that is no option's value. */
static tv_list tcl_targets(const tv_list *words) {
    size_t at = index_of(words, "get_ports get_nets") + 1;
    while (*tv_word_at(words, at) == '-')
        at++;
    if (at > words->count && words->count > 2 && !has(words, "get_*") &&
        !tv_name_fits(words->items[words->count - 2], "-name -period -waveform"))
        at = words->count - 1;
    tv_list targets = {0};
    for (const char *text = tv_word_at(words, at); *text; text += strspn(text, " \t")) {
        const size_t length = strcspn(text, " \t");
        if (length)
            tv_list_add(&targets, "%.*s", (int)length, text);
        text += length;
    }
    return targets;
}

static void read_xdc(const tv_list *words, tv_constraints *sheet) {
    tv_list targets = tcl_targets(words);
    tv_list properties = {0}; // with any -dict spread out
    tv_statement_next(&(const char *){tv_word_after(words, "-dict")}, TV_SYNTAX_TCL, &properties);
    tv_list_extend(&properties, words);
    const bool sets = strcmp(words->items[0], "set_property") == 0;
    const bool pins = sets && has(&properties, "PACKAGE_PIN LOC");
    const bool pulls = sets && (tv_name_fits(tv_word_after(&properties, "PULLUP"), "true yes 1") ||
                                tv_name_fits(tv_word_after(&properties, "PULLTYPE"), "pullup"));
    const double mhz = strcmp(words->items[0], "create_clock") == 0
                           ? mhz_at(words, index_of(words, "-period") + 1, "ns")
                           : 0;
    for (size_t i = 0; i < targets.count; i++) {
        if (pins)
            pin(sheet, targets.items[i]);
        if (pulls)
            pull_up(sheet, targets.items[i]);
        tv_constraints_set_rate(sheet, targets.items[i], mhz);
    }
    tv_list_free(&properties);
    tv_list_free(&targets);
}

static void read_qsf(const tv_list *words, tv_constraints *sheet) {
    const char *target = tv_word_after(words, "-to");
    if (strcmp(words->items[0], "set_location_assignment") == 0)
        pin(sheet, target);
    if (tv_name_fits(tv_word_after(words, "WEAK_PULL_UP_RESISTOR"), "on"))
        pull_up(sheet, target);
}

static void read_pcf(const tv_list *words, tv_constraints *sheet) {
    if (strcmp(words->items[0], "set_frequency") == 0)
        tv_constraints_set_rate(sheet, tv_word_at(words, 1), mhz_at(words, 2, "mhz"));
    if (strcmp(words->items[0], "set_io") != 0)
        return;
    size_t at = 1;
    while (*tv_word_at(words, at) == '-')
        at += tv_name_fits(words->items[at], "-pullup -pullup_resistor -io_std") ? 2 : 1;
    pin(sheet, tv_word_at(words, at));
    if (tv_name_fits(tv_word_after(words, "-pullup"), "yes 1"))
        pull_up(sheet, tv_word_at(words, at));
}

static void read_ucf(const tv_list *words, tv_constraints *sheet) {
    const size_t period = index_of(words, "PERIOD");
    if (tv_name_fits(words->items[0], "TIMESPEC")) {
        char *group = tv_format("@%s", tv_word_at(words, period + 1));
        tv_constraints_set_rate(sheet, group, mhz_at(words, period + 2, "ns"));
        free(group);
    }
    if (!tv_name_fits(words->items[0], "NET"))
        return;
    const char *target = tv_word_at(words, 1);
    if (has(words, "LOC"))
        pin(sheet, target);
    if (has(words, "PULLUP"))
        pull_up(sheet, target);
    tv_constraints_set_rate(sheet, target, mhz_at(words, period + 1, "ns"));
    char *port = port_of(target);
    char *group = tv_format("@%s", tv_word_at(words, index_of(words, "TNM_NET TNM") + 1));
    if (group[1])
        tv_index_add(&sheet->groups, port, (void *)keep(sheet, group));
    free(group);
    free(port);
}

static void read_lpf(const tv_list *words, tv_constraints *sheet) {
    const char *verb = words->items[0];
    const char *target = tv_word_at(words, 2);
    if (tv_name_fits(verb, "LOCATE"))
        pin(sheet, target);
    else if (tv_name_fits(verb, "IOBUF") && tv_name_fits(tv_word_after(words, "PULLMODE"), "up"))
        pull_up(sheet, target);
    else if (tv_name_fits(verb, "FREQUENCY PERIOD"))
        tv_constraints_set_rate(sheet, target,
                                mhz_at(words, 3, tv_name_fits(verb, "PERIOD") ? "ns" : "mhz"));
}

static void read_cst(const tv_list *words, tv_constraints *sheet) {
    if (tv_name_fits(words->items[0], "IO_LOC"))
        pin(sheet, tv_word_at(words, 1));
    else if (tv_name_fits(tv_word_after(words, "PULL_MODE"), "up"))
        pull_up(sheet, tv_word_at(words, 1));
}

typedef struct {
    const char *suffix;
    tv_syntax syntax;
    void (*read)(const tv_list *words, tv_constraints *sheet);
} format;

static const format formats[] = {
    {".sdc", TV_SYNTAX_TCL, read_xdc},       {".xdc", TV_SYNTAX_TCL, read_xdc},
    {".qsf", TV_SYNTAX_TCL, read_qsf},       {".pcf", TV_SYNTAX_TCL, read_pcf},
    {".ucf", TV_SYNTAX_SEMICOLON, read_ucf}, {".lpf", TV_SYNTAX_SEMICOLON, read_lpf},
    {".cst", TV_SYNTAX_SEMICOLON, read_cst},
};

static const format *format_of(const char *path) {
    for (size_t i = 0; i < TV_COUNT(formats); i++)
        if (tv_path_ends(path, formats[i].suffix))
            return &formats[i];
    return NULL;
}

bool tv_constraints_is_named(const char *path) {
    return format_of(path) != NULL;
}

tv_constraints *tv_constraints_parse(const char *path, const char *text) {
    tv_constraints *sheet = tv_alloc(1, sizeof *sheet);
    sheet->path = tv_format("%s", path);
    const format *kind = format_of(path);
    tv_list words = {0};
    while (kind && tv_statement_next(&text, kind->syntax, &words))
        kind->read(&words, sheet);
    tv_list_free(&words);
    return sheet;
}

static tv_pointers look_up(const tv_index *index, const char *name) {
    char *lower = tv_lower_case(name);
    const tv_pointers found = tv_index_find(index, lower);
    free(lower);
    return found;
}

bool tv_constraints_pin(const tv_constraints *sheet, const char *port) {
    return look_up(&sheet->pinned, port).count > 0;
}

bool tv_constraints_pull_up(const tv_constraints *sheet, const char *port, unsigned long index) {
    char *bit = tv_format("%s[%lu]", port, index);
    const bool is_up =
        look_up(&sheet->pulled_up, port).count || look_up(&sheet->pulled_up, bit).count;
    free(bit);
    return is_up;
}

double tv_constraints_mhz(const tv_constraints *sheet, const char *port) {
    tv_pointers rates = look_up(&sheet->rates, port);
    const tv_pointers groups = look_up(&sheet->groups, port);
    for (size_t i = 0; !rates.count && i < groups.count; i++)
        rates = look_up(&sheet->rates, groups.items[i]);
    return rates.count ? strtod(rates.items[rates.count - 1], NULL) : 0;
}

void tv_constraints_free(tv_constraints *sheet) {
    free(sheet->path);
    tv_index_free(&sheet->pinned);
    tv_index_free(&sheet->pulled_up);
    tv_index_free(&sheet->rates);
    tv_index_free(&sheet->groups);
    tv_list_free(&sheet->figures);
    free(sheet);
}
