// SPDX-License-Identifier: MIT
// Reading "I/N", and dealing items among shards.
#include "base/memory.h"
#include "base/shard.h"
#include "suite.h"

START_TEST(reads_a_shard) {
    tv_shard shard;
    tv_error error;
    ck_assert(tv_shard_parse("1/1", &shard, &error));
    ck_assert(shard.number == 1 && shard.count == 1);
    ck_assert(tv_shard_parse("08/010", &shard, &error));
    ck_assert(shard.number == 8 && shard.count == 10);
    ck_assert(tv_shard_parse("1000000/1000000", &shard, &error));
    ck_assert(shard.number == 1000000 && shard.count == 1000000);
}

START_TEST(refuses_anything_else) {
    static const char *const texts[] = {
        "",     "2",    "2/",   "/4",    "0/4", "5/4",       "1/0",          "0/0",   "-1/4",
        "1/-4", "+1/4", " 1/4", "1/2/3", "1:4", "1/1000001", "1/4294967298", "1/4.0", "1/0x4"};
    for (size_t i = 0; i < TV_COUNT(texts); i++) {
        tv_shard shard = {2, 3};
        tv_error error;
        ck_assert_msg(!tv_shard_parse(texts[i], &shard, &error), "took '%s'", texts[i]);
        assert_contains(error.message, texts[i]);
        assert_contains(error.message, "give I/N");
        ck_assert(shard.number == 2 && shard.count == 3);
    }
}

START_TEST(deals_in_turn) {
    char dealt[9] = "";
    for (size_t i = 0; i < 8; i++)
        dealt[i] = tv_shard_has((tv_shard){2, 3}, i) ? 'x' : '.';
    ck_assert_str_eq(dealt, ".x..x..x");
}

START_TEST(gives_each_item_to_exactly_one) {
    for (size_t item = 0; item < 40; item++) {
        ck_assert(tv_shard_has((tv_shard){0}, item));
        for (unsigned count = 1; count <= 50; count++) {
            unsigned owners = 0;
            for (unsigned number = 1; number <= count; number++)
                owners += tv_shard_has((tv_shard){number, count}, item);
            ck_assert_uint_eq(owners, 1);
        }
    }
}

Suite *test_suite(void) {
    return SUITE_OF("shard", reads_a_shard, refuses_anything_else, deals_in_turn,
                    gives_each_item_to_exactly_one);
}
