// SPDX-License-Identifier: MIT
// The HDMI pads' drive and their bank's voltage, read back from the packed fuses. Packers have got
// both wrong, whatever the constraints said. The fuses' places are from Apicula's database.
#include "base/memory.h"
#include "fpga/job.h"

#include <stdlib.h>
#include <string.h>

/* A frame is a row of fuses, last column first, between some padding and a CRC. */
enum { PADDING = 4, COLUMNS = 2836, FRAME_BITS = PADDING + COLUMNS + 64, ROWS_READ = 14 };

enum { EXPERIMENTAL_MBITS = 740 }; // 1280x720 and beyond

typedef struct {
    unsigned row, column; // within a tile
} fuse;

/* Some fuses, and what they mean. The meanings end with an empty one. */
typedef struct {
    fuse fuses[6];
    struct {
        const char *bits, *words;
    } meanings[7];
} setting;

/* The first column of each pair's tile: pins 75 and 74, 73 and 72, 71 and 70, 69 and 68. */
static const unsigned pair_tiles[] = {2228, 2288, 2408, 2468};
enum { BANK_TILE = 2768 };

static const fuse output = {0, 16}, differential = {3, 26};

/* The first meaning is the right one, as in the bitstreams of Gowin's own tools. */
static const setting drive = {{{1, 20}, {2, 12}, {2, 20}, {3, 14}, {3, 16}, {3, 18}},
                              {{"000000", "8 mA"},
                               {"111001", "4 mA"},
                               {"011110", "12 mA"},
                               {"111111", "16 mA"},
                               {"000110", "20 mA"},
                               {"100111", "24 mA"}}};

/* 2.5 V has the same code as 3.3 V, and 1.5 V the same as 1.8 V. */
static const setting voltage = {{{10, 62}, {11, 62}, {12, 62}, {13, 62}},
                                {{"0100", "3.3 V"}, {"0101", "1.8 V"}, {"1111", "1.2 V"}}};

static bool find_frames(const char *text, const char *frames[ROWS_READ]) {
    size_t count = 0;
    while (*text && count < ROWS_READ) {
        if (strspn(text, "01") == FRAME_BITS)
            frames[count++] = text;
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
    return count == ROWS_READ;
}

static char read_fuse(const char *const *frames, unsigned tile, fuse at) {
    return frames[at.row][PADDING + COLUMNS - 1 - (tile + at.column)];
}

static const char *read_setting(const char *const *frames, unsigned tile, const setting *wanted) {
    char bits[TV_COUNT(wanted->fuses)];
    const size_t count = strlen(wanted->meanings[0].bits);
    for (size_t i = 0; i < count; i++)
        bits[i] = read_fuse(frames, tile, wanted->fuses[i]);
    for (size_t i = 0; wanted->meanings[i].bits; i++)
        if (memcmp(bits, wanted->meanings[i].bits, count) == 0)
            return wanted->meanings[i].words;
    return "an unknown code";
}

void tv_fpga_check_pads(tv_fpga_job *job, const char *image) {
    const char *frames[ROWS_READ];
    const char *const right_drive = drive.meanings[0].words;
    const char *current = NULL; // a wrong one, if any pair has it
    if (!find_frames(image, frames))
        return;
    for (size_t i = 0; i < TV_COUNT(pair_tiles); i++)
        if (read_fuse(frames, pair_tiles[i], output) == '1' &&
            read_fuse(frames, pair_tiles[i], differential) == '1' &&
            (!current || current == right_drive))
            current = read_setting(frames, pair_tiles[i], &drive);
    if (!current)
        return;

    const char *volts = read_setting(frames, BANK_TILE, &voltage);
    tv_list_add(&job->result->summary, "HDMI pads: %s, in a bank at %s", current, volts);
    if (current == right_drive && volts == voltage.meanings[0].words)
        return;
    char *setup = tv_fpga_setup_command();
    tv_warn(&job->result->warnings,
            "%s set the HDMI pads to %s and their bank to %s, where the board needs 8 mA and "
            "3.3 V: use the tools that %s installs",
            job->tools[TV_PACKER], current, volts, setup);
    free(setup);
}

void tv_fpga_check_pad_rates(tv_fpga_job *job) {
    double mbits = 0;
    for (size_t i = 0; i < job->netlist.gates.count; i++) {
        const tv_gate *gate = job->netlist.gates.items[i];
        const tv_wire *data = strcmp(gate->type, "ELVDS_OBUF") ? NULL : tv_gate_wire(gate, "I");
        const tv_wire *fast = data && data->driver ? tv_gate_wire(data->driver, "FCLK") : NULL;
        for (size_t j = 0; j < job->clock_count; j++)
            if (job->clocks[j].wire == fast)
                mbits = TV_MAX(mbits, 2 * job->clocks[j].mhz);
    }
    if (mbits >= EXPERIMENTAL_MBITS)
        tv_warn(&job->result->warnings,
                "this video mode is experimental: %g Mbit/s is beyond what the emulated LVDS pins "
                "are specified for",
                mbits);
}
