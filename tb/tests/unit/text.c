#include "io/text.h"
#include "io/memory.h"
#include "unit/capture_support.h"
#include <stdlib.h>

/* The lines with a '|' after each, and then the error, if there is one. */
static const char *lines_of(const char *path) {
    static char all[1024];
    all[0] = '\0';
    error err;
    text_status status = TEXT_ERROR;
    text_reader *reader = text_open(path, &err);
    for (char *line; reader && (status = text_next(reader, &line, &err)) == TEXT_LINE;)
        append(all, sizeof all, "%.20s|", line);
    if (status == TEXT_ERROR)
        append(all, sizeof all, "%s", strrchr(err.text, '/') + 1);
    text_close(reader);
    return all;
}

#define LINES(bytes) lines_of(scratch_bytes("t", bytes, sizeof(bytes) - 1))

Test(text, takes_any_line_ending) {
    cr_assert_str_eq(LINES("a\nb\r\nc\rd\r\r\n\ne"), "a|b|c|d|||e|");
    cr_assert_str_eq(LINES(""), "");
}

Test(text, decodes_each_encoding) {
    cr_assert_str_eq(LINES("\xEF\xBB\xBF"
                           "5\xC2\xB5s\n"),
                     "5µs|");
    cr_assert_str_eq(LINES("5\xB5s\n"), "5µs|");
    cr_assert_str_eq(LINES("\xFF\xFE"
                           "5\0\xB5\0s\0\r\0\n\0"),
                     "5µs|");
    cr_assert_str_eq(LINES("\xFE\xFF\0"
                           "5\0\xB5\0s\0\n"),
                     "5µs|");
    cr_assert_str_eq(LINES("5\0\xB5\0s\0\n\0"), "5µs|");
    cr_assert_str_eq(LINES("\0"
                           "5\0\xB5\0s"),
                     "5µs|");
    cr_assert_str_eq(LINES("\xFF\xFE\0\0\xB5\0\0\0"), "µ|");
}

Test(text, undoes_what_a_word_processor_adds) {
    cr_assert_str_eq(LINES("a\u00A0b\xA0\u2212"
                           "1\uFEFF\U0001F600"),
                     "a b -1\U0001F600|");
}

Test(text, reads_bytes_that_only_look_like_utf8_as_latin1) {
    cr_assert_str_eq(LINES("\xE9t\xE9"), "été|");
    cr_assert_str_eq(LINES("\xED\xB0\xB5"), "í°µ|");
}

Test(text, joins_what_straddles_two_reads) {
    for (size_t lead = 65530; lead < 65538; lead++) {
        error err;
        char *line;
        text_reader *reader =
            text_open(scratch_text("t", repeated("", "a", lead, "€\r\nb\n")), &err);
        cr_assert(text_next(reader, &line, &err) == TEXT_LINE && strcmp(line + lead, "€") == 0);
        cr_assert(text_next(reader, &line, &err) == TEXT_LINE && strcmp(line, "b") == 0);
        cr_assert(text_line_number(reader) == 2 && text_next(reader, &line, &err) == TEXT_END);
        text_close(reader);
    }
}

Test(text, unpacks_gzip) {
    cr_assert_str_eq(lines_of(scratch_gzip("t",
                                           "\xFF\xFE"
                                           "a\0\n\0b\0",
                                           8, 0)),
                     "a|b|");
    cr_assert_str_eq(lines_of(scratch_gzip("t", "a\nb\n", 4, 4)), "a|b|t:3: the file is cut short");
    assert_has(LINES("\x1F\x8B\x08\0\0\0\0\0\0\3\xFF\xFF\xFF"), "t: the gzip data is damaged");
}

Test(text, names_the_line_that_is_not_text) {
    assert_has(LINES("first line\nsecond\0line\n"), "first line|t:2: a zero byte");
    cr_assert_str_eq(LINES("\xFF\xFE"
                           "a\0\n\0\0\xDC"
                           "a\0"),
                     "a|t:2: this is not valid UTF-16LE text");
    cr_assert_str_eq(LINES("\xFF\xFE"
                           "a\0\n\0b"),
                     "a|t:2: the file is cut short");
}

Test(text, limits_the_line) {
    cr_assert_str_eq(lines_of(scratch_text("t", repeated("a\n", " ", LINE_LIMIT, "\nb"))),
                     "a|                    |b|");
    cr_assert_str_eq(lines_of(scratch_text("t", repeated("a\n", " ", LINE_LIMIT + 1, "\nb"))),
                     "a|t:2: the line is longer than the limit of 2 MiB");
}

Test(text, says_why_it_cannot_read) {
    cr_assert_str_eq(lines_of("/absent/t"), "t: cannot open: No such file or directory");
    cr_assert_str_eq(lines_of("/."), ".: cannot read: Is a directory");
}

Test(text, tidies_after_a_spreadsheet) {
    static const char *const cases[][2] = {
        {"  wait 5ns ,,,", "wait 5ns"},
        {",,\"shift 12 0xA5C\";;", "shift 12 0xA5C"},
        {"pulse\t\"load\"\t54ns\t\t", "pulse load 54ns"},
        {"\"say \"\"a, b\"\"\",", "say \"a, b\""},
        {"text = \"a\" b", "text = \"a\" b"},
        {"\"open", "\"open"},
        {"; a comment;;", "; a comment"},
        {";;;", ""},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *line = copy_text(cases[i][0]);
        cr_assert_str_eq(text_tidy(line), cases[i][1]);
        free(line);
    }
}
