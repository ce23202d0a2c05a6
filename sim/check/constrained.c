// SPDX-License-Identifier: MIT
#include "check/constrained.h"

#include "base/memory.h"
#include "base/tree.h"
#include "project/constraints.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double same_rate = 0.005; // periods are rounded

typedef struct {
    const tv_constraints *sheet;
    size_t fit;      // how many of the top's ports it pins
    bool is_foreign; // another board's
} fitted_sheet;

static char *stem_of(const char *path) {
    const char *dot = strrchr(path, '.');
    return tv_format("%.*s", dot ? (int)(dot - path) : 0, path);
}

/* A file of timing alone goes with the pins of the same name, as board.sdc with board.cst. */
static void share_fits(fitted_sheet *all, size_t count) {
    tv_index by_stem = {0};
    for (int pass = 0; pass < 2; pass++)
        for (fitted_sheet *one = all; one < all + count; one++) {
            char *stem = stem_of(one->sheet->path);
            const tv_pointers partners = tv_index_find(&by_stem, stem);
            if (pass == 0 && one->sheet->pinned_count) {
                tv_index_add(&by_stem, stem, one);
            } else if (pass == 1 && !one->sheet->pinned_count && partners.count) {
                one->fit = ((fitted_sheet *)partners.items[0])->fit;
                one->is_foreign = ((fitted_sheet *)partners.items[0])->is_foreign;
            }
            free(stem);
        }
    tv_index_free(&by_stem);
}

static fitted_sheet *fit_sheets(const tv_pointers *sheets, const tv_ports *ports) {
    fitted_sheet *all = tv_alloc(sheets->count + 1, sizeof *all);
    size_t best = 0;
    for (size_t i = 0; i < sheets->count; i++) {
        all[i].sheet = sheets->items[i];
        for (size_t j = 0; j < ports->count; j++)
            all[i].fit += tv_constraints_pin(all[i].sheet, ports->items[j].name);
        best = TV_MAX(best, all[i].fit);
    }
    for (fitted_sheet *one = all; one < all + sheets->count; one++)
        one->is_foreign = 2 * one->fit < best && 2 * one->fit < one->sheet->pinned_count;
    share_fits(all, sheets->count);
    return all;
}

/* That of the file that fits best, unless one that fits as well says otherwise. */
static double rate_of(const fitted_sheet *all, const char *port, tv_warnings *warnings) {
    const fitted_sheet *best = NULL;
    for (const fitted_sheet *one = all; one->sheet; one++)
        if (!one->is_foreign && tv_constraints_mhz(one->sheet, port) > 0 &&
            (!best || one->fit > best->fit))
            best = one;
    const double mhz = best ? tv_constraints_mhz(best->sheet, port) : 0;
    for (const fitted_sheet *one = all; best && one->sheet; one++) {
        const double other = tv_constraints_mhz(one->sheet, port);
        const bool fits_as_well = 4 * one->fit > 3 * best->fit || !one->fit;
        if (!one->is_foreign && other > 0 && fits_as_well && fabs(other / mhz - 1) > same_rate) {
            tv_warn(warnings, "%s: is %g MHz in %s and %g MHz in %s, so both rates are ignored",
                    port, mhz, best->sheet->path, other, one->sheet->path);
            return 0;
        }
    }
    return mhz;
}

static bool is_driven_by_flag(const tv_pinout *pinout, const tv_port_info *port) {
    for (size_t i = 0; i < pinout->tie_count; i++)
        if (pinout->ties[i].port == port)
            return true;
    for (size_t i = 0; i < pinout->control_count; i++)
        if (pinout->controls[i].port == port && pinout->controls[i].fixed)
            return true;
    return false;
}

/* It goes before the inputs that were only to be tried as the clock. */
static void make_clock(tv_pinout *pinout, const tv_port_info *port) {
    size_t kept = 0;
    for (size_t i = 0; i < pinout->control_count; i++)
        if (pinout->controls[i].port != port)
            pinout->controls[kept++] = pinout->controls[i];
    pinout->control_count = kept;
    size_t at = 0;
    while (at < pinout->clock_count && pinout->clocks[at] != port)
        at++;
    if (at == TV_MAX_CLOCKS)
        return;
    pinout->clock_count = TV_MAX(pinout->clock_count, at + 1);
    for (; at > 0 && !tv_clock_find(&pinout->tree, pinout->clocks[at - 1]); at--)
        pinout->clocks[at] = pinout->clocks[at - 1];
    pinout->clocks[at] = port;
    pinout->tree.main = pinout->clocks[0];
}

static void state_rate(tv_pinout *pinout, const tv_port_info *port, double mhz) {
    const bool may_feed_pll = !port->is_heeded && pinout->ports->inner_count > 0;
    if (!tv_clock_find(&pinout->tree, port) && !may_feed_pll) {
        if (!port->is_heeded || is_driven_by_flag(pinout, port) || tv_name_is_bursty(port->name))
            return;
        make_clock(pinout, port);
    }
    tv_clock_source *source = tv_clock_add(&pinout->tree, port);
    if (source)
        source->said[TV_RATE_BY_CONSTRAINT] = mhz;
}

/* A switch stays where it is put, whatever pulls its pin; and a board may pull harder the other way
 * where the name says active high. */
static bool is_pulled_up(const fitted_sheet *all, const tv_control *control) {
    const tv_port_info *port = control->port;
    if (control->fixed ||
        tv_name_fits(port->name, "sw sw[0-9_]* *_sw *switch* dip* *_dip* *_p *_h *_p_i *_high"))
        return false;
    for (const fitted_sheet *one = all; one->sheet; one++)
        if (!one->is_foreign &&
            tv_constraints_pull_up(one->sheet, port->name,
                                   tv_port_index(port, port->low + control->bit)))
            return true;
    return false;
}

void tv_pinout_constrain(const tv_pointers *sheets, tv_pinout *pinout, tv_warnings *warnings) {
    fitted_sheet *all = fit_sheets(sheets, pinout->ports);
    for (size_t i = 0; i < pinout->ports->count; i++) {
        const tv_port_info *port = &pinout->ports->items[i];
        const double mhz =
            port->is_input && port->high == port->low ? rate_of(all, port->name, warnings) : 0;
        if (mhz > 0)
            state_rate(pinout, port, mhz);
    }
    for (size_t i = 0; i < pinout->control_count; i++)
        if (is_pulled_up(all, &pinout->controls[i]))
            pinout->controls[i].rest = pinout->controls[i].level = true;
    free(all);
}
