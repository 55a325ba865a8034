/* Sorts a chip file's lines into sections, which may come in any order, and has each one read. */
#include "bench/chip_file/draft.h"
#include "io/memory.h"
#include "io/text.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Far more than any datasheet needs, so that a capture given by mistake is refused at once. */
enum { MOST_BYTES = 65536, MOST_ENTRIES = 64 };

static section *open_section(draft *d, char *line) {
    const size_t last = strlen(line) - 1;
    if (line[last] != ']') {
        error_set(d->err, NULL, 0, "a section's name ends with ]");
        return NULL;
    }
    line[last] = '\0';
    char *rest = line + 1;
    const char *name = take_word(&rest);
    rest = text_trim(rest);
    if (strcmp(name, "limits") != 0 && (strcmp(name, "chip") != 0 || *rest))
        error_set(d->err, NULL, 0,
                  "unknown section [%.60s%s%.60s]; there are [chip], [limits], and columns such as "
                  "[limits 4.5V]",
                  name, *rest ? " " : "", rest);
    else if (!*rest)
        return *name == 'c' ? &d->chip : &d->common;
    else if (d->column_count == MOST_COLUMNS)
        error_set(d->err, NULL, 0, "a chip file has at most %d columns", MOST_COLUMNS);
    else if (read_supplies(d, rest, &d->columns[d->column_count].column.from_mv,
                           &d->columns[d->column_count].column.to_mv))
        return &d->columns[d->column_count++];
    return NULL;
}

static bool add_entry(draft *d, section *s, char *line, uint64_t number) {
    char *equals = line + strcspn(line, "=<>");
    if (*equals != '=' || equals == line)
        return fail(d->err, "expected [SECTION] or KEY = VALUE");
    *equals = '\0';
    const entry e = {text_trim(line), text_trim(equals + 1), number};
    if (!s)
        return fail(d->err, "'%.60s' comes before [chip]", e.key);
    if (!*e.value)
        return fail(d->err, "'%.60s' has no value", e.key);
    for (size_t i = 0; i < s->entry_count; i++)
        if (strcasecmp(s->entries[i].key, e.key) == 0)
            return fail(d->err, "'%.60s' is set already, on line %" PRIu64 "%s", e.key,
                        s->entries[i].line,
                        s == &d->chip ? "" : "; tell two limits apart with a suffix, as in tw_clk");
    if (s->entry_count == MOST_ENTRIES)
        return fail(d->err, "a section has at most %d lines", MOST_ENTRIES);
    *PUSH(s->entries, s->entry_count) = e;
    return true;
}

/* The line without its comment, and without what a spreadsheet or a word processor adds. */
static char *bare_line(char *line) {
    /* Tidying would take a comment's semicolon for the end of an empty cell. */
    if (line[strspn(line, " \t\",")] == ';')
        *line = '\0';
    line[strcspn(line, "#")] = '\0';
    line = text_tidy(line);
    line[strcspn(line, ";")] = '\0';
    for (char *at = line; *at; at++)
        if (*at == '"' || g_ascii_iscntrl(*at))
            *at = ' ';
    return text_trim(line);
}

static bool sort_lines(draft *d, char **lines) {
    section *s = NULL;
    for (uint64_t number = 1; *lines; lines++, number++) {
        char *line = bare_line(*lines);
        /* A spreadsheet may put a title, or its separator, above the first section. */
        const bool is_title = !s && (!strchr(line, '=') || g_str_has_prefix(line, "sep="));
        if (*line == '[') {
            if (!(s = open_section(d, line)))
                return error_locate(d->err, d->path, number);
            if (s->line)
                return fail_at(d->err, d->path, number,
                               "this section began already, on line %" PRIu64, s->line);
            s->line = number;
        } else if (*line && !is_title && !add_entry(d, s, line, number)) {
            return error_locate(d->err, d->path, number);
        }
    }
    return d->chip.line ||
           fail_at(d->err, d->path, 1, "this is no chip file: it has no [chip] section");
}

static bool read_sections(draft *d) {
    if (!read_chip_keys(d) || !read_limits(d, &d->common))
        return false;
    for (size_t i = 0; i < d->column_count; i++)
        if (!read_limits(d, &d->columns[i]))
            return false;
    return join_columns(d);
}

static descriptor *new_descriptor(void) {
    static const vfd_drive no_drives[] = {{0}};
    static const vfd_package no_packages[] = {{0}};
    descriptor *m = allocate(1, sizeof *m);
    m->chip = (vfd_chip){.inputs = m->inputs,
                         .outputs = m->outputs,
                         .run = vfd_run_shift_driver,
                         .transparent = true,
                         .electrical = &m->electrical};
    m->electrical = (vfd_electrical){.drives = no_drives, .packages = no_packages};
    m->texts = g_string_chunk_new(1024);
    return m;
}

static void free_section(section *s) {
    free(s->entries);
    free(s->rows);
}

vfd_chip *chip_file_parse(const char *path, const char *text, error *err) {
    draft d = {new_descriptor(), path, "the chip file", .err = err};
    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);
    const bool ok = sort_lines(&d, lines) && read_sections(&d);
    free_section(&d.chip);
    free_section(&d.common);
    for (size_t i = 0; i < d.column_count; i++)
        free_section(&d.columns[i]);
    if (!ok)
        chip_file_free(&d.made->chip);
    return ok ? &d.made->chip : NULL;
}

/* Adds the file's lines to `text`, up to the first fault. */
static bool read_text(const char *path, GString *text, error *err) {
    text_reader *reader = text_open(path, err);
    if (!reader)
        return false;
    text_status status = TEXT_LINE;
    char *line;
    while (text->len <= MOST_BYTES && (status = text_next(reader, &line, err)) == TEXT_LINE)
        g_string_append_printf(text, "%s\n", line);
    if (status == TEXT_LINE)
        error_set(err, path, text_line_number(reader), "a chip file has at most %d KiB",
                  MOST_BYTES / 1024);
    text_close(reader);
    return status == TEXT_END;
}

vfd_chip *chip_file_read(const char *path, error *err) {
    g_autoptr(GString) text = g_string_new("");
    return read_text(path, text, err) ? chip_file_parse(path, text->str, err) : NULL;
}

static bool is_chip_heading(const char *line) {
    return *line == '[' &&
           strncasecmp(line + 1 + strspn(line + 1, " "), "chip", strlen("chip")) == 0;
}

bool holds_chip_file(const char *path) {
    g_autoptr(GString) text = g_string_new("");
    error ignored;
    (void)read_text(path, text, &ignored);
    g_auto(GStrv) lines = g_strsplit(text->str, "\n", 0);
    for (char **line = lines; *line; line++)
        if (is_chip_heading(bare_line(*line)))
            return true;
    return false;
}

void chip_file_free(vfd_chip *chip) {
    descriptor *m = (descriptor *)chip;
    if (!m)
        return;
    g_string_chunk_free(m->texts);
    free(m->limits);
    free(m);
}
