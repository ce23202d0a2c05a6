// SPDX-License-Identifier: MIT
// Hands actions to the stage, as bytes or as words, and keeps the golden model in step with them.
#include "scene/steps.h"

static const tv_golden *golden_of(const tv_player *player) {
    return player->stage->core->golden;
}

static bool lets_time_pass(tv_action_kind kind) {
    return kind == TV_DO_WAIT || kind == TV_DO_WAIT_PIXEL || kind == TV_DO_SHOW ||
           kind == TV_DO_EXPECT || kind == TV_DO_SET_CLOCK;
}

static void perform(const tv_player *player, tv_action action) {
    action.line = player->line;
    if (player->stage->perform)
        player->stage->perform(player->stage->context, &action);
}

void tv_player_await(tv_player *player, uint32_t within) {
    if (player->is_busy)
        perform(player, (tv_action){TV_DO_AWAIT, .count = within});
    player->is_busy = false;
}

void tv_player_act(tv_player *player, tv_action action) {
    if (lets_time_pass(action.kind))
        tv_player_await(player, 0);
    perform(player, action);
}

uint8_t tv_player_stored(const tv_player *player, uint32_t address) {
    const tv_background_work *command = &golden_of(player)->command;
    const uint32_t lane = address - command->status_address;
    const uint8_t busy = player->is_busy && lane < TV_LANES ? tv_lane(command->busy_mask, lane) : 0;
    return golden_of(player)->read(player->screen, player->memory, address) | busy;
}

static bool is_volatile(const tv_player *player, uint32_t address) {
    return golden_of(player)->is_volatile && golden_of(player)->is_volatile(address);
}

tv_word tv_player_stored_word(const tv_player *player, uint32_t address) {
    tv_word word = {.address = address, .lanes = TV_ALL_LANES};
    for (unsigned lane = 0; lane < TV_LANES; lane++) {
        word.data |= (uint32_t)tv_player_stored(player, address + lane) << 8 * lane;
        word.unknown |= (unsigned)is_volatile(player, address + lane) << lane;
    }
    return word;
}

static bool starts_command(const tv_player *player, const tv_word *word) {
    const tv_background_work *command = &golden_of(player)->command;
    for (unsigned lane = 0; command->starts && lane < TV_LANES; lane++)
        if (tv_has_lane(word->lanes, lane) &&
            command->starts(word->address + lane, tv_lane(word->data, lane)))
            return true;
    return false;
}

static void transfer_byte(tv_player *player, bool write, uint32_t address, uint8_t value) {
    tv_transfer transfer = {write, address, .before = value, .after = value};
    if (write) {
        transfer.value = value;
        transfer.before = tv_player_stored(player, address);
        golden_of(player)->write(player->screen, player->memory, address, value);
        transfer.after = tv_player_stored(player, address);
    }
    perform(player, (tv_action){TV_DO_TRANSFER, .transfer = transfer});
}

void tv_player_send(tv_player *player, tv_word word) {
    const tv_stage *stage = player->stage;
    if (word.write && player->is_busy)
        word.effect = TV_IGNORED;
    else if (word.write && starts_command(player, &word))
        word.effect = TV_STARTS_COMMAND;
    const unsigned landing = word.effect == TV_IGNORED ? 0 : word.lanes;
    const unsigned bytes = word.write ? landing : ~word.unknown;

    if (stage->perform_word && word.write && landing)
        tv_golden_write_word(golden_of(player), player->screen, player->memory, &word);
    if (stage->perform_word)
        stage->perform_word(stage->context, &word);
    for (unsigned lane = 0; !stage->perform_word && lane < TV_LANES; lane++)
        if (tv_has_lane(bytes, lane))
            transfer_byte(player, word.write, word.address + lane, tv_lane(word.data, lane));
    player->is_busy |= word.effect == TV_STARTS_COMMAND;
}

static tv_word on_its_lane(bool write, uint32_t address, uint8_t value) {
    const unsigned lane = address % TV_LANES;
    return (tv_word){write, address - lane, 1U << lane, (uint32_t)value << 8 * lane,
                     .unknown = TV_ALL_LANES ^ 1U << lane};
}

void tv_player_write(tv_player *player, uint32_t address, uint8_t value) {
    tv_player_send(player, on_its_lane(true, address, value));
}

void tv_player_read(tv_player *player, uint32_t address, uint8_t expected) {
    tv_player_send(player, on_its_lane(false, address, expected));
}

void tv_player_read_stored(tv_player *player, uint32_t address) {
    tv_word word = on_its_lane(false, address, tv_player_stored(player, address));
    if (is_volatile(player, address))
        word.unknown = TV_ALL_LANES;
    tv_player_send(player, word);
}
