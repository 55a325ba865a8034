/* Cuts a line into cells, and reads what one cell says. */
#include "io/memory.h"
#include "sources/capture/csv/csv.h"
#include <ctype.h>
#include <math.h>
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
        if (*cell || column < COLUMN_LIMIT)
            row->cells[place] = cell;
        if (*cell)
            row->count = place + 1;
    }
}

bool csv_is_comment(const char *line) {
    line += *line == '"';
    if (line[0] != ';')
        return line[0] == '#' && line[1] == ' ';
    /* After the semicolon of an empty first cell comes a number, or a name and more cells. */
    const char *text = line + 1 + strspn(line + 1, " ");
    return !strchr("0123456789+-.;\"", *text) && (text > line + 1 || !strchr(text, ';'));
}

bool csv_is_one_of(const char *word, const char *list) {
    const size_t length = strlen(word);
    for (const char *at = list; at && *at && length; at += *at == '|') {
        if (strncasecmp(at, word, length) == 0 && (!at[length] || at[length] == '|'))
            return true;
        at += strcspn(at, "|");
    }
    return false;
}

static logic_level level_of_word(const char *cell) {
    if (cell[0] && !cell[1])
        return cell[0] == '-' ? LEVEL_INVALID : logic_levels[(uint8_t)cell[0]];
    return csv_is_one_of(cell, "false|low")   ? LEVEL_LOW
           : csv_is_one_of(cell, "true|high") ? LEVEL_HIGH
                                              : LEVEL_INVALID;
}

static bool is_infinite(const char *cell) {
    return csv_is_one_of(cell + (*cell == '-' || *cell == '+'), "\u221e|inf|infinity");
}

static decimal_status read_number(const char **text, int power, int64_t *value) {
    const char *start = *text;
    const decimal_status status = read_decimal(text, '.', power, value);
    if (**text != ',')
        return status;
    *text = start;
    return read_decimal(text, ',', power, value);
}

bool csv_is_value(const char *cell) {
    const char *end = cell;
    int64_t value;
    int power;
    if (read_number(&end, 0, &value) == DECIMAL_NONE)
        return level_of_word(cell) || is_infinite(cell);
    if (*end == '-' && strchr(end, ':'))
        return true; /* a date */
    return !*end || (!isdigit((unsigned char)end[strlen(end) - 1]) &&
                     time_unit_power(end + strspn(end, " " DIGITS), &power));
}

bool csv_read_number(const char *text, double *value) {
    char copy[48], *end;
    snprintf(copy, sizeof copy, "%s", text);
    char *comma = strchr(copy, ',');
    if (comma)
        *comma = '.';
    *value = strtod(copy, &end);
    return end != copy && isfinite(*value);
}

bool csv_volts_unit(const char *text, int *power) {
    static const struct {
        const char *names;
        int power;
    } units[] = {{"V|Volt|Volts|V DC|V AC", 0}, {"mV|mV DC", -3}, {"uV|\u00b5V|\u03bcV", -6}};
    for (size_t i = 0; i < COUNT(units); i++)
        if (csv_is_one_of(text, units[i].names)) {
            *power = units[i].power;
            return true;
        }
    return false;
}

static logic_level bit_of_digits(const csv_wire *w, const char *cell, unsigned digit_bits) {
    static const char digits[] = "0123456789abcdef";
    const size_t length = strlen(cell), place = w->bit / digit_bits;
    if (!length || cell[strspn(cell, DIGITS "abcdefABCDEFxXzZ")])
        return LEVEL_INVALID;
    if (place >= length)
        return isxdigit((unsigned char)*cell) ? LEVEL_LOW : LEVEL_UNKNOWN;
    const char *digit = strchr(digits, tolower((unsigned char)cell[length - 1 - place]));
    if (!digit)
        return LEVEL_UNKNOWN;
    if ((digit - digits) >> digit_bits)
        return LEVEL_INVALID;
    return (digit - digits) >> w->bit % digit_bits & 1 ? LEVEL_HIGH : LEVEL_LOW;
}

/* One that is written as "+5.0E+00". */
static bool read_whole(const char *cell, uint64_t *number) {
    int64_t thousandths;
    if (read_decimal(&cell, '.', 3, &thousandths) != DECIMAL_OK || *cell || thousandths < 0)
        return false;
    *number = (uint64_t)thousandths / 1000;
    return thousandths % 1000 == 0;
}

static logic_level bit_of_number(const csv_wire *w, const char *cell) {
    const bool negative = *cell == '-' && w->radix == RADIX_SIGNED;
    uint64_t number;
    error ignored;
    if (!parse_integer(cell + negative, &number, &ignored) && !read_whole(cell, &number))
        return level_of_word(cell) > LEVEL_HIGH ? LEVEL_UNKNOWN : LEVEL_INVALID;
    if (w->width < 64 && number >> w->width)
        return LEVEL_INVALID;
    const bool set = w->bit < 64 ? (negative ? -number : number) >> w->bit & 1 : negative;
    return set ? LEVEL_HIGH : LEVEL_LOW;
}

static logic_level bit_of(const csv_wire *w, const char *cell) {
    if (w->radix == RADIX_UNSTATED) /* only binary takes a digit for each bit */
        return bit_of_digits(w, cell, strlen(cell) == w->width ? 1 : 4);
    return w->radix <= RADIX_HEX ? bit_of_digits(w, cell, (unsigned)w->radix)
                                 : bit_of_number(w, cell);
}

cell_kind csv_read_cell(const csv_wire *w, const char *cell, int32_t *value) {
    const char *end = cell;
    int64_t microvolts;
    const decimal_status status =
        w->width > 1 ? DECIMAL_NONE : read_number(&end, 6 + w->power, &microvolts);
    if (status == DECIMAL_OK && !*end && llabs(microvolts) <= MOST_VALUE) {
        /* One signed bit that is set reads as -1. */
        *value = (int32_t)(w->radix == RADIX_SIGNED ? llabs(microvolts) : microvolts);
        return CELL_VALUE;
    }
    if (csv_holds_volts(w)) {
        *value = *cell == '-' ? -1 : 1;
        if (is_infinite(cell) || (status != DECIMAL_NONE && !*end))
            return CELL_CLIPPED;
        return !*cell || csv_is_one_of(cell, "nan") ? CELL_EMPTY : CELL_BAD;
    }
    const logic_level level = w->width > 1 ? bit_of(w, cell) : level_of_word(cell);
    *value = value_of_level(level);
    return level ? CELL_VALUE : CELL_BAD;
}
