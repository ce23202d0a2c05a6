// SPDX-License-Identifier: MIT
// Explains wrong read-back.
#include "diagnosis/explain.h"

#include "base/memory.h"
#include "base/numbers.h"

/* The wrong bytes. */
typedef struct {
    uint32_t count, lowest, highest;
    uint8_t too_high, too_low;
    uint32_t untouched; // how many still hold their power-on value
} damage;

static damage find_damage(const tv_storage *storage) {
    damage found = {0};
    for (uint32_t address = 0; address < storage->size; address++) {
        const uint8_t read = storage->read[address];
        const uint8_t written = storage->written[address];
        if (read == written)
            continue;
        if (found.count++ == 0)
            found.lowest = address;
        found.highest = address;
        found.too_high |= (uint8_t)(read & ~written);
        found.too_low |= (uint8_t)(~read & written);
        found.untouched += read == storage->power_on[address];
    }
    return found;
}

static void say_where(const tv_storage *storage, const damage *damage, tv_buffer *text) {
    const uint32_t page = damage->lowest / storage->page;
    if (damage->count == 1)
        tv_buffer_printf(text, " at address 0x%04X", damage->lowest);
    else
        tv_buffer_printf(text, " at %u addresses from 0x%04X to 0x%04X", damage->count,
                         damage->lowest, damage->highest);
    if (storage->page < storage->size && page == damage->highest / storage->page)
        tv_buffer_printf(text, ", in page %u", page);
}

static bool is_late(const tv_storage *storage, tv_buffer *text) {
    for (uint32_t clocks = 1; clocks <= 2 && 4 * clocks < storage->size; clocks++) {
        uint32_t address = clocks;
        while (address < storage->size &&
               storage->read[address] == storage->written[address - clocks])
            address++;
        if (address == storage->size) {
            tv_buffer_printf(text,
                             "data is %u clock%s late: each read gives the byte of %u address%s "
                             "before, so the read path has a register too many",
                             clocks, tv_plural(clocks), clocks, clocks == 1 ? "" : "es");
            return true;
        }
    }
    return false;
}

static bool is_dropped(const tv_storage *storage, const damage *damage, tv_buffer *text) {
    if (damage->untouched < damage->count)
        return false;
    tv_buffer_printf(text, "writes are dropped");
    say_where(storage, damage, text);
    tv_buffer_printf(text, ": the power-on value stays; check the write enable and its decoding");
    return true;
}

/* The same wiring must hold throughout the pages that have wrong bytes. */
static bool is_rewired(const tv_storage *storage, const damage *damage, tv_buffer *text) {
    const uint32_t first = damage->lowest / storage->page;
    const uint32_t last = damage->highest / storage->page;
    const uint32_t end = TV_MIN((last + 1) * storage->page, storage->size);
    tv_wiring wiring = tv_wiring_unknown();
    for (uint32_t address = first * storage->page; address < end; address++)
        if (!tv_wiring_observe(&wiring, storage->written[address], storage->read[address]))
            return false;
    tv_wiring_describe(&wiring, 0, (const char *const[3]){"the data"}, text);
    if (storage->page == storage->size)
        tv_buffer_printf(text, " in every byte");
    else if (first == last)
        tv_buffer_printf(text, " throughout page %u", first);
    else
        tv_buffer_printf(text, " throughout pages %u to %u", first, last);
    tv_buffer_printf(text, ": check the data's path into and out of memory");
    return true;
}

static bool has_stuck_bit(const tv_storage *storage, const damage *damage, tv_buffer *text) {
    const unsigned bits = damage->too_high | damage->too_low;
    if (bits & (bits - 1) || damage->too_high & damage->too_low)
        return false;
    tv_buffer_printf(text, "bit %d is stuck at %d", __builtin_ctz(bits), damage->too_high != 0);
    say_where(storage, damage, text);
    return true;
}

/* Whether each wrong byte is that of the address which differs in `bit`, counting within blocks of
 * `block` bytes, or was never reached because its write went there. */
static bool aliases_in(const tv_storage *storage, uint32_t block, unsigned bit) {
    uint32_t witnesses = 0;
    for (uint32_t address = 0; address < storage->size; address++) {
        const uint8_t read = storage->read[address];
        if (read == storage->written[address])
            continue;
        const uint32_t within = address % block ^ 1U << bit;
        const uint32_t twin = address - address % block + within;
        const bool exists = within < block && twin < storage->size;
        if (exists && read == storage->written[twin])
            witnesses++;
        else if (exists && read != storage->power_on[address])
            return false;
    }
    return witnesses >= 4;
}

static bool is_aliased(const tv_storage *storage, const damage *damage, tv_buffer *text) {
    const uint32_t blocks[] = {storage->size, storage->page};
    for (size_t i = 0; i < TV_COUNT(blocks); i++) {
        for (unsigned bit = 0; bit < tv_address_bits(blocks[i]); bit++) {
            if (!aliases_in(storage, blocks[i], bit))
                continue;
            tv_buffer_printf(text, "addresses that differ in bit %u%s alias, with wrong data", bit,
                             i ? " of the cell's number" : "");
            say_where(storage, damage, text);
            tv_buffer_printf(text, ": that address bit is not decoded");
            return true;
        }
    }
    return false;
}

bool tv_storage_describe(const tv_storage *storage, tv_buffer *text) {
    const damage damage = find_damage(storage);
    return damage.count > 0 &&
           (is_late(storage, text) || is_dropped(storage, &damage, text) ||
            is_rewired(storage, &damage, text) || has_stuck_bit(storage, &damage, text) ||
            is_aliased(storage, &damage, text));
}
