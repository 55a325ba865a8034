#include "io/record_file.h"
#include <criterion/criterion.h>
#include <stdlib.h>

/* Seven bytes, so that records straddle the blocks. */
static void put(record_list *list, record_file *f, uint64_t n) {
    record_put(list, f, &(struct {
                   uint32_t low;
                   uint8_t rest[4];
               }){(uint32_t)n, {1, 2, 3}},
               7);
}

static bool next_is(record_reader *r, uint64_t n) {
    struct {
        uint32_t low;
        uint8_t rest[4];
    } got = {0};
    return record_get(r, &got, 7) && got.low == n && memcmp(got.rest, "\1\2\3", 4) == 0;
}

Test(record_file, lists_share_a_file_and_readers_follow_them_as_they_grow) {
    record_file f = {0};
    record_list lists[2] = {0};
    record_reader follower = {&lists[0], .file = &f};
    uint64_t written = 0, read = 0;
    for (unsigned burst = 1; burst < 20000; burst = burst * 3 + 1) {
        for (unsigned i = 0; i < burst; i++, written++) {
            put(&lists[0], &f, written);
            put(&lists[1], &f, 2 * written);
        }
        for (; read < (burst % 2 ? written : written - burst / 2); read++)
            cr_assert(next_is(&follower, read));
    }
    record_reader late = {&lists[1], .file = &f};
    for (uint64_t n = 0; n < written; n++)
        cr_assert(next_is(&late, 2 * n));
    cr_expect(lists[1].stored > 2 && !next_is(&late, 0));
    record_reader_free(&follower);
    record_reader_free(&late);
    record_list_free(&lists[0]);
    record_list_free(&lists[1]);
    record_file_close(&f);
}

Test(record_file, says_so_when_records_are_lost) {
    setenv("TMPDIR", "/no/such/folder", 1);
    record_file f = {0};
    record_list list = {0};
    error err;
    put(&list, &f, 0);
    cr_expect(record_file_check(&f, "the samples", &err));
    for (unsigned n = 1; n < RECORD_BLOCK_BYTES; n++)
        put(&list, &f, n);
    cr_expect(!record_file_check(&f, "the samples", &err) && strstr(err.text, "/no/such/folder"));
    record_list_free(&list);
}
