// SPDX-License-Identifier: MIT
#include "serial/baud.h"

#include "base/buffer.h"
#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The chip, a BL702, imitates an FTDI: it divides 24 MHz by a whole number from 8 to 2^17 - 1.
 * The FPGA's range, 50 to an eighth of 27 MHz, is wider at both ends. */
enum { CHIP_HZ = 24000000, SLOWEST = 184, FASTEST = CHIP_HZ / 8 };

/* uart_rx is tested with a sender 2% out, and uart_baud may itself be 0.05% out. */
static const double TOLERANCE = 0.02 - 0.0005;

static const struct {
    unsigned baud;
    speed_t speed;
} standard[] = {{300, B300},         {600, B600},         {1200, B1200},       {2400, B2400},
                {4800, B4800},       {9600, B9600},       {19200, B19200},     {38400, B38400},
                {57600, B57600},     {115200, B115200},   {230400, B230400},   {460800, B460800},
                {500000, B500000},   {576000, B576000},   {921600, B921600},   {1000000, B1000000},
                {1152000, B1152000}, {1500000, B1500000}, {2000000, B2000000}, {3000000, B3000000}};

/* Adds advice to the error's message. Returns false. */
static bool suggest_nearest(unsigned baud, tv_error *error) {
    size_t above = 0;
    while (above < TV_COUNT(standard) && standard[above].baud < baud)
        above++;
    if (above == 0 || above == TV_COUNT(standard))
        tv_append(error->message, sizeof error->message,
                  "; the nearest standard rate that works is %u",
                  standard[above ? above - 1 : 0].baud);
    else
        tv_append(error->message, sizeof error->message,
                  "; the nearest standard rates that work are %u and %u", standard[above - 1].baud,
                  standard[above].baud);
    return false;
}

bool tv_baud_check(unsigned baud, tv_error *error) {
    if (baud < SLOWEST || baud > FASTEST) {
        tv_fail(error, "the board's USB serial chip runs from %d to %d baud, not at %u", SLOWEST,
                FASTEST, baud);
        return suggest_nearest(baud, error);
    }
    const double made = CHIP_HZ / round((double)CHIP_HZ / baud);
    const double miss = fabs(made / baud - 1);
    if (miss <= TOLERANCE)
        return true;
    tv_fail(error, "the board's USB serial chip cannot make %u baud: it gives %.0f, %.1f%% out",
            baud, made, 100 * miss);
    return suggest_nearest(baud, error);
}

bool tv_baud_check_text(const char *text, tv_error *error) {
    const size_t digits = strspn(text, "0123456789");
    if (text[digits] || digits == 0 || digits > 9 || text[0] == '0')
        return tv_fail(error, "give a whole number from %d to %d, such as 115200", SLOWEST,
                       FASTEST);
    return tv_baud_check((unsigned)strtoul(text, NULL, 10), error);
}

bool tv_baud_speed(unsigned baud, speed_t *speed, tv_error *error) {
    if (!tv_baud_check(baud, error))
        return false;
    for (size_t i = 0; i < TV_COUNT(standard); i++) {
        *speed = standard[i].speed;
        if (standard[i].baud == baud)
            return true;
    }
    tv_fail(error, "%u is not a standard baud rate", baud);
    return suggest_nearest(baud, error);
}
