// SPDX-License-Identifier: MIT
#include "twins.h"

#include "base/memory.h"
#include "base/random.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { RANDOM_RUNS = 4, RANDOM_STEPS = 160 };

struct tv_twins {
    const tv_aig *miter;
    unsigned control_inputs[TV_CONTROL_BITS], control;
    unsigned *twin;  // by latch: the first latch that is held equal to it, or 0 if it stays false
    unsigned *image; // by node: its literal in `reduced`
    tv_aig reduced;  // has the same inputs and latches
    unsigned *slots; // a hash table of its gates
    size_t slot_count;
    uint64_t *keys; // by latch: what is compared with its twin's
    tv_random random;
};

static unsigned and_of(tv_twins *twins, unsigned one, unsigned other) {
    const unsigned low = TV_MIN(one, other);
    const unsigned high = TV_MAX(one, other);
    if (low == 0 || (low ^ high) == 1)
        return 0;
    if (low == 1 || low == high)
        return high;
    tv_aig *aig = &twins->reduced;
    const uint64_t hash = ((uint64_t)high << 32 | low) * 0x9E3779B97F4A7C15 >> 32;
    for (size_t slot = hash % twins->slot_count;; slot = (slot + 1) % twins->slot_count) {
        unsigned *gate = &twins->slots[slot];
        if (*gate == 0) {
            *gate = aig->count++;
            aig->fanins[*gate][0] = high;
            aig->fanins[*gate][1] = low;
        }
        if (aig->fanins[*gate][0] == high && aig->fanins[*gate][1] == low)
            return 2 * *gate;
    }
}

static unsigned xor_of(tv_twins *twins, unsigned one, unsigned other) {
    const unsigned both = and_of(twins, one, other);
    return and_of(twins, both ^ 1, and_of(twins, one ^ 1, other ^ 1) ^ 1);
}

static unsigned image_of(const tv_twins *twins, unsigned literal) {
    return twins->image[literal / 2] ^ literal % 2;
}

static void reduce(tv_twins *twins) {
    const tv_aig *miter = twins->miter;
    twins->reduced.count = miter->first_gate;
    memset(twins->slots, 0, twins->slot_count * sizeof *twins->slots);
    for (unsigned node = 0; node < miter->first_gate; node++)
        twins->image[node] = 2 * (node < miter->first_latch ? node : twins->twin[node]);
    for (unsigned bit = 0; bit < TV_CONTROL_BITS; bit++)
        if (twins->control_inputs[bit])
            twins->image[twins->control_inputs[bit]] = twins->control >> bit & 1;
    for (unsigned node = miter->first_gate; node < miter->count; node++)
        twins->image[node] = and_of(twins, image_of(twins, miter->fanins[node][0]),
                                    image_of(twins, miter->fanins[node][1]));
    for (unsigned node = miter->first_latch; node < miter->first_gate; node++)
        twins->keys[node] = twins->reduced.fanins[node][0] =
            image_of(twins, miter->fanins[node][0]);
}

/* Of the latches whose keys are not their twin's, those that still agree become twins in turn. */
bool tv_twins_part_suspects(tv_twins *twins) {
    const uint64_t *keys = twins->keys;
    const unsigned end = twins->miter->first_gate;
    bool parted = false;
    for (unsigned first = twins->miter->first_latch; first < end; first++) {
        const unsigned old = twins->twin[first];
        if (keys[first] == keys[old])
            continue;
        parted = true;
        for (unsigned latch = first; latch < end; latch++)
            if (twins->twin[latch] == old && keys[latch] == keys[first])
                twins->twin[latch] = first;
    }
    return parted;
}

static uint64_t value_of(const uint64_t *values, unsigned literal) {
    return values[literal / 2] ^ -(uint64_t)(literal % 2);
}

/* A step of the whole miter, in 64 lanes. */
static bool step(tv_twins *twins, uint64_t *values) {
    const tv_aig *miter = twins->miter;
    for (unsigned bit = 0; bit < TV_CONTROL_BITS; bit++)
        if (twins->control_inputs[bit])
            values[twins->control_inputs[bit]] = -(uint64_t)(twins->control >> bit & 1);
    for (unsigned node = miter->first_gate; node < miter->count; node++)
        values[node] =
            value_of(values, miter->fanins[node][0]) & value_of(values, miter->fanins[node][1]);
    for (unsigned node = miter->first_latch; node < miter->first_gate; node++)
        twins->keys[node] = value_of(values, miter->fanins[node][0]);
    memcpy(values + miter->first_latch, twins->keys + miter->first_latch,
           (miter->first_gate - miter->first_latch) * sizeof *values);
    return tv_twins_part_suspects(twins);
}

static uint64_t random_lanes(tv_twins *twins) {
    const uint64_t upper = tv_random_next(&twins->random);
    return upper << 32 | tv_random_next(&twins->random);
}

/* Each input stands still in half of the lanes, or a reset would end every run at once. */
static void run_on(tv_twins *twins, const uint64_t *start) {
    const unsigned inputs_end = twins->miter->first_latch;
    uint64_t *values = tv_duplicate(start, twins->miter->count * sizeof *values);
    uint64_t *moving = tv_alloc(inputs_end, sizeof *moving);
    for (unsigned node = 1; node < inputs_end; node++) {
        values[node] = random_lanes(twins);
        moving[node] = random_lanes(twins);
    }
    for (unsigned i = 0; i < RANDOM_STEPS; i++) {
        for (unsigned node = 1; node < inputs_end; node++)
            values[node] ^= moving[node] & random_lanes(twins);
        step(twins, values);
    }
    free(values);
    free(moving);
}

bool tv_twins_part_by_trace(tv_twins *twins, const char *inputs) {
    const unsigned width = twins->miter->first_latch - 1;
    uint64_t *values = tv_alloc(twins->miter->count, sizeof *values);
    bool parted = false;
    for (const char *line = inputs; line && strspn(line, "01") == width;) {
        for (unsigned i = 0; i < width; i++)
            values[1 + i] = -(uint64_t)(line[i] == '1');
        parted |= step(twins, values);
        line = strchr(line, '\n');
        line += line != NULL;
    }
    for (unsigned run = 0; parted && run < RANDOM_RUNS; run++)
        run_on(twins, values);
    free(values);
    return parted;
}

tv_twins *tv_twins_create(const tv_aig *miter, unsigned control) {
    const size_t most = miter->count + 3 * (size_t)miter->first_gate; // with an xor for each latch
    tv_twins *twins = tv_alloc(1, sizeof *twins);
    *twins = (tv_twins){.miter = miter,
                        .twin = tv_alloc(miter->first_gate, sizeof(unsigned)),
                        .image = tv_alloc(miter->count, sizeof(unsigned)),
                        .reduced = {miter->first_latch, miter->first_gate,
                                    .fanins = tv_alloc(most, sizeof *miter->fanins)},
                        .slots = tv_alloc(2 * most, sizeof(unsigned)),
                        .slot_count = 2 * most,
                        .keys = tv_alloc(miter->first_gate, sizeof(uint64_t))};
    for (unsigned bit = 0; bit < TV_CONTROL_BITS; bit++) {
        char *name = tv_format("mutant[%u]", bit);
        twins->control_inputs[bit] = tv_aig_input(miter, name);
        free(name);
    }
    do
        reduce(twins);
    while (tv_twins_part_suspects(twins));
    twins->control = control;
    return twins;
}

void tv_twins_free(tv_twins *twins) {
    free(twins->twin);
    free(twins->image);
    free(twins->reduced.fanins);
    free(twins->slots);
    free(twins->keys);
    free(twins);
}

bool tv_twins_write(tv_twins *twins, const char *path, tv_error *error) {
    const tv_aig *miter = twins->miter;
    reduce(twins);
    unsigned *outputs = tv_alloc(miter->first_gate, sizeof *outputs);
    unsigned count = 0;
    outputs[count++] = image_of(twins, miter->output);
    for (unsigned latch = miter->first_latch; latch < miter->first_gate; latch++) {
        const unsigned ours = (unsigned)twins->keys[latch];
        const unsigned theirs = (unsigned)twins->keys[twins->twin[latch]];
        if (ours != theirs)
            outputs[count++] = xor_of(twins, ours, theirs);
    }
    const bool written = tv_aig_write_outputs(path, &twins->reduced, outputs, count, error);
    free(outputs);
    return written;
}
