#include "sources/capture/csv.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

/* Moves a quoted cell's text to its start, and returns what follows the closing quote. */
static char *unquote(char *cell) {
    char *out = cell, *in = cell + 1;
    for (; *in && (*in != '"' || in[1] == '"'); in += 1 + (*in == '"'))
        *out++ = *in;
    in += *in == '"';
    memset(out, ' ', (size_t)(in - out));
    return in;
}

void csv_split(char *line, char delimiter, csv_row *row) {
    row->count = 0;
    for (size_t column = 0; line; column++) {
        while (*line == ' ')
            line++;
        char *cell = line, *end = *line == '"' ? unquote(line) : line;
        while (*end && *end != delimiter)
            end++;
        line = *end ? end + 1 : NULL;
        while (end > cell && (unsigned char)end[-1] <= ' ')
            end--;
        *end = '\0';
        while (*cell && (unsigned char)*cell <= ' ')
            cell++;
        const size_t place = column < COLUMN_LIMIT ? column : COLUMN_LIMIT;
        row->cells[place] = cell;
        if (*cell)
            row->count = place + 1;
    }
}

bool csv_is_comment(const char *line) {
    line += *line == '"';
    if (line[0] != ';')
        return line[0] == '#' && line[1] == ' ';
    /* A semicolon that ends an empty first cell has a number, or a name and more cells, after it.
     */
    const char *text = line + 1 + strspn(line + 1, " ");
    return !strchr("0123456789+-.;\"", *text) && (text > line + 1 || !strchr(text, ';'));
}

logic_level csv_level(const char *cell) {
    if (!cell[0] || !cell[1])
        return cell[0] == '-' ? LEVEL_INVALID : logic_levels[(uint8_t)cell[0]];
    static const char *const words[] = {"false", "true", "low", "high"};
    for (size_t i = 0; i < COUNT(words); i++)
        if (strcasecmp(cell, words[i]) == 0)
            return i % 2 ? LEVEL_HIGH : LEVEL_LOW;
    int64_t billionths;
    if (read_decimal(&cell, strchr(cell, ',') ? ',' : '.', 9, &billionths) != DECIMAL_OK || *cell)
        return LEVEL_INVALID;
    return billionths == 0 ? LEVEL_LOW : billionths == 1000000000 ? LEVEL_HIGH : LEVEL_INVALID;
}

static bool play_number(player *p, uint32_t index, const char *cell, error *err) {
    const uint32_t width = p->contents->wires[index].width;
    uint64_t value;
    if (!parse_integer(cell, &value, err) || value >> width)
        return false;
    char bits[64];
    for (uint32_t i = 0; i < width; i++)
        bits[i] = (char)('0' + (value >> (width - 1 - i) & 1));
    return player_bits(p, index, bits, width, err);
}

/* Where rows are taken for samples, a column of other numbers may be the time by an unknown title.
 */
static bool may_be_time(const csv *f, const char *cell) {
    return f->time_column == NO_COLUMN && !f->typed && !f->capture->player.tallies &&
           strspn(cell, "0123456789+-.,");
}

static bool check_cell(csv *f, uint32_t index, const char *cell, error *err) {
    const player *p = &f->capture->player;
    if (csv_level(cell) || p->contents->wires[index].width > 1 ||
        (!p->first_tap[index] && !may_be_time(f, cell)))
        return true;
    return fail(err, "column %zu holds '%.40s', which is not a level (0, 1 or X)%s",
                f->columns[index] + 1, cell,
                may_be_time(f, cell) ? "; if it is the time, give it a title such as 'Time [s]'"
                                     : "");
}

static bool play_cell(csv *f, uint32_t index, const char *cell, error *err) {
    player *p = &f->capture->player;
    const uint32_t width = p->contents->wires[index].width;
    if (!player_wants(p, index))
        return true;
    const logic_level level = csv_level(cell);
    if (width == 1 && level)
        player_level(p, index, level);
    else if (p->tallies)
        player_text(p, index, cell, strlen(cell));
    else if (!play_number(p, index, cell, err))
        return fail(err, "column %zu holds '%.40s', which is not a whole number of %u bits",
                    f->columns[index] + 1, cell, width);
    return true;
}

/* Plays the row's cells only once all are known to be good, as a last row may be cut off. */
static bool play_row(csv *f, int64_t sample, error *err) {
    capture *c = f->capture;
    const csv_row *row = &f->row;
    if (row->count > f->width)
        return fail(err, "the row has %zu cells, but the header has %zu%s", row->count, f->width,
                    f->delimiter == ','
                        ? "; a decimal comma needs quotes, or semicolons between cells"
                        : "");
    const uint32_t wires = c->contents.wire_count;
    const bool timed = f->time_column != NO_COLUMN;
    if (timed && f->time_column >= row->count)
        return fail(err, "the row has no time");
    for (uint32_t i = 0; i < wires; i++) {
        if (f->columns[i] >= row->count && c->player.first_tap[i])
            return fail(err, "the row has no value in column %zu", f->columns[i] + 1);
        if (f->columns[i] < row->count && !check_cell(f, i, row->cells[f->columns[i]], err))
            return false;
    }
    vfd_time time;
    if (!(timed ? csv_time(f, row->cells[f->time_column], &time, err)
                : sample_time(sample, c->millihertz, &time, err)) ||
        !player_advance(&c->player, time, err))
        return false;
    for (uint32_t i = 0; i < wires && f->columns[i] < row->count; i++)
        if (!play_cell(f, i, row->cells[f->columns[i]], err))
            return false;
    return true;
}

typedef struct {
    int64_t samples;
    char last[256]; /* with a row for each sample, most are the same as the one before */
} row_count;

static bool play_line(csv *f, char *line, row_count *rows, error *err) {
    if (rows->last[0] && strcmp(line, rows->last) == 0) {
        rows->samples++;
        return true;
    }
    rows->last[0] = '\0';
    /* With more cells after it, it may be a damaged row. */
    if (csv_is_comment(line) && !strchr(line + 1, f->delimiter))
        return true;
    if (f->time_column == NO_COLUMN && strlen(line) < sizeof rows->last)
        memcpy(rows->last, line, strlen(line) + 1);
    csv_split(line, f->delimiter, &f->row);
    if (!f->row.count)
        rows->last[0] = '\0';
    return !f->row.count || play_row(f, rows->samples++, err);
}

static bool play_csv(capture *c, error *err) {
    enum { LINES_IN_A_BLOCK = 4096 };
    csv *f = c->state;
    row_count rows = {0};
    char *line = f->first_row;
    text_status status = TEXT_LINE;
    for (; status == TEXT_LINE; status = text_next(c->text, &line, err)) {
        const uint64_t number = text_line_number(c->text);
        const bool ragged = text_unterminated(c->text);
        if (!play_line(f, line, &rows, err))
            return ragged && f->row.count < f->width ? capture_was_cut(c, number)
                                                     : error_locate(err, c->path, number);
        if (number % LINES_IN_A_BLOCK == 0)
            progress_show(&c->progress, stream_fraction(c->source), c->player.time);
    }
    vfd_time end;
    if (status == TEXT_ERROR || f->time_column != NO_COLUMN)
        return status == TEXT_END;
    /* The last sample lasts for a period too. */
    return (sample_time(rows.samples, c->millihertz, &end, err) &&
            player_advance(&c->player, end, err)) ||
           error_locate(err, c->path, text_line_number(c->text));
}

static bool open_csv(capture *c, error *err) {
    csv *f = c->state = allocate(1, sizeof *f);
    f->capture = c;
    return csv_read_header(f, err);
}

static void close_csv(capture *c) {
    csv *f = c->state;
    if (f) {
        free(f->columns);
        free(f->first_row);
    }
    free(f);
}

const capture_format csv_format = {"CSV", open_csv, play_csv, close_csv};
