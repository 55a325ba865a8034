/* Draws segments in box-drawing characters, heavy for bright and light for dim, and dots in
 * Braille. */
#include "io/clean.h"
#include "reports/tube/tube.h"
#include <glib.h>
#include <math.h>
#include <string.h>

enum {
    ROWS = 5,
    COLUMNS = 6,
    COLON_COLUMNS = 2,
    INDENT = 4,
    DIGITS_PER_ROW = 16,
    SYMBOLS_PER_ROW = 8
};
enum { SCREEN_COLUMNS = 80, BRAILLE_WIDTH = 2, BRAILLE_HEIGHT = 4 };
#define VISIBLE 0.15 /* brightness; 1.5 % of a full share of the time */
#define BRIGHT 0.6   /* a third of it */

/* The segment in each cell. A '+' joins the strokes around it. */
static const char *const layout[ROWS] = {"+a+A+ ", "fhjkb ", "+g+G+ ", "elmnc ", "+d+D+."};
#define SEGMENT_LETTERS "aAbcdDefgGhjklmn."

/* By the arms that are lit: up 1, down 2, left 4, right 8. */
static const char *const joints[2][16] = {
    {" ", "╵", "╷", "│", "╴", "┘", "┐", "┤", "╶", "└", "┌", "├", "─", "┴", "┬", "┼"},
    {" ", "╹", "╻", "┃", "╸", "┛", "┓", "┫", "╺", "┗", "┏", "┣", "━", "┻", "┳", "╋"}};

typedef struct {
    const char *text;
    double level; /* 0 for an empty cell */
} cell;

/* How bright a digit is in each cell; 0 in joints, and in a border all round. */
typedef double light_map[ROWS + 2][COLUMNS + 2];

/* However far it is dimmed, the text stays legible. */
static double visible_level(const tube_layout *w, const picture *p, unsigned e) {
    const double level = brightness(w, p, e);
    return level >= VISIBLE || SET_HAS(p->lit, e) ? fmax(level, VISIBLE) : 0;
}

static bool has_colon(const tube_layout *w, const picture *p, unsigned digit) {
    return colon_after(w, p, digit) < w->element_count;
}

static void map_light(const tube_layout *w, const picture *p, unsigned digit, light_map map) {
    memset(map, 0, sizeof(light_map));
    for (unsigned n = w->digits[digit].first; n < w->digits[digit].end; n++) {
        const element *e = &w->elements[n];
        const char *letters = &SEGMENT_LETTERS[e->place];
        for (unsigned y = 0; y < ROWS; y++)
            for (unsigned x = 0; x < COLUMNS; x++)
                if (memchr(letters, layout[y][x], e->kind == ELEMENT_BAR ? 2 : 1))
                    map[y + 1][x + 1] = visible_level(w, p, n);
    }
}

static cell joint_at(light_map map, unsigned y, unsigned x) {
    const double right = layout[y - 1][x] == '.' ? 0 : map[y][x + 1];
    const double arms[] = {map[y - 1][x], map[y + 1][x], map[y][x - 1], right};
    unsigned lit = 0;
    double level = 0;
    for (unsigned i = 0; i < 4; i++) {
        lit |= (unsigned)(arms[i] > 0) << i;
        level = fmax(level, arms[i]);
    }
    if (lit)
        return (cell){joints[level >= BRIGHT][lit], level};
    const double falling = fmin(map[y - 1][x - 1], map[y + 1][x + 1]);
    const double rising = fmin(map[y - 1][x + 1], map[y + 1][x - 1]);
    return (cell){falling > 0 && rising > 0 ? "╳" : rising > 0 ? "╱" : "╲", fmax(falling, rising)};
}

static cell cell_at(light_map map, unsigned row, unsigned column) {
    const char kind = layout[row][column];
    const double level = map[row + 1][column + 1];
    if (kind == '+')
        return joint_at(map, row + 1, column + 1);
    if (kind == '.')
        return (cell){level >= BRIGHT ? "●" : ".", level};
    if (strchr("hkln", kind))
        return (cell){strchr("hn", kind) ? "╲" : "╱", level};
    return (cell){joints[level >= BRIGHT][row % 2 ? 3 : 12], level};
}

/* Spaces are `owed` until something follows them, so that no line ends in one. */
static void print_cell(cell c, unsigned *owed, FILE *out, bool colour) {
    /* Blue-greens of the 256-colour palette, dimmest first. */
    static const int shades[] = {23, 30, 36, 43, 50, 86};
    if (c.level == 0) {
        ++*owed;
        return;
    }
    fprintf(out, "%*s", (int)*owed, "");
    *owed = 0;
    if (colour)
        fprintf(out, "\033[38;5;%dm", shades[(int)(c.level * 5.99)]);
    fputs(c.text, out);
}

static void print_colon(const tube_layout *w, const picture *p, unsigned digit, unsigned row,
                        unsigned *owed, FILE *out, bool colour) {
    const unsigned colon = colon_after(w, p, digit);
    const double level = row % 2 && SET_HAS(p->lit, colon) ? visible_level(w, p, colon) : 0;
    print_cell((cell){level >= BRIGHT ? "●" : "·", level}, owed, out, colour);
    *owed += COLON_COLUMNS - 1;
}

static void print_digits(const tube_layout *w, const picture *p, unsigned first, unsigned end,
                         FILE *out, bool colour) {
    for (unsigned row = 0; row < ROWS; row++) {
        unsigned owed = INDENT;
        for (unsigned digit = first; digit < end; digit++) {
            light_map map;
            map_light(w, p, digit, map);
            for (unsigned column = 0; column < COLUMNS; column++)
                print_cell(cell_at(map, row, column), &owed, out, colour);
            if (has_colon(w, p, digit))
                print_colon(w, p, digit, row, &owed, out, colour);
        }
        fputs(colour ? "\033[0m\n" : "\n", out);
    }
    unsigned owed = INDENT;
    for (unsigned digit = first; digit < end; digit++) {
        const double percent = 100 * digit_duty(w, p, digit);
        if (digit_is_lit(w, &p->lit, digit))
            fprintf(out, "%*s%4.*f%%", (int)owed, "", percent < 99.95, percent);
        owed = digit_is_lit(w, &p->lit, digit) ? 1 : owed + COLUMNS;
        owed += has_colon(w, p, digit) ? COLON_COLUMNS : 0;
    }
    fputc('\n', out);
}

/* A cell has a column of dots after it, for the gap and the point. A point needs another gap. */
static unsigned cell_columns(const tube_layout *w) {
    return (w->font.width + has_points(w)) / BRAILLE_WIDTH + 1;
}

static void print_braille(const tube_layout *w, const picture *p, unsigned digit, unsigned row,
                          unsigned column, unsigned *owed, FILE *out, bool colour) {
    static const uint8_t bits[BRAILLE_HEIGHT][BRAILLE_WIDTH] = {
        {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    gunichar character = 0x2800;
    double level = 0;
    /* One character has one colour, so a ghost among its dots would look fully lit. */
    EACH_MEMBER(n, p->lit, w->digits[digit].first, w->digits[digit].end) {
        const element *e = &w->elements[n];
        const bool point = e->kind == ELEMENT_POINT;
        const unsigned x = point ? w->font.width : e->place % w->font.width;
        const unsigned y = point ? w->font.height - 1 : e->place / w->font.width;
        if (x / BRAILLE_WIDTH == column && y / BRAILLE_HEIGHT == row) {
            character |= bits[y % BRAILLE_HEIGHT][x % BRAILLE_WIDTH];
            level = fmax(level, visible_level(w, p, n));
        }
    }
    char text[8] = "";
    g_unichar_to_utf8(character, text);
    print_cell((cell){text, level}, owed, out, colour);
}

static void print_cells(const tube_layout *w, const picture *p, unsigned first, unsigned end,
                        FILE *out, bool colour) {
    const unsigned columns = cell_columns(w), last_row = (w->font.height - 1) / BRAILLE_HEIGHT;
    const unsigned indent = MIN(INDENT, SCREEN_COLUMNS - (end - first) * columns);
    for (unsigned row = 0; row <= last_row; row++) {
        unsigned owed = indent;
        for (unsigned digit = first; digit < end; digit++) {
            for (unsigned column = 0; column < columns; column++)
                print_braille(w, p, digit, row, column, &owed, out, colour);
            const unsigned colon = colon_after(w, p, digit);
            if (colon < w->element_count) {
                const bool lit = row == last_row / 2 && SET_HAS(p->lit, colon);
                print_cell((cell){"⡂", lit ? visible_level(w, p, colon) : 0}, &owed, out, colour);
            }
        }
        fputs(colour ? "\033[0m\n" : "\n", out);
    }
}

/* The cells are too narrow for a figure under each. */
static void print_dots(const tube_layout *w, const picture *p, FILE *out, bool colour) {
    const unsigned most = SCREEN_COLUMNS / cell_columns(w);
    for (unsigned first = 0, end; first < digit_count(w); first = end) {
        if (first && w->font.height % BRAILLE_HEIGHT == 0)
            fputc('\n', out);
        print_cells(w, p, first, end = row_end(w, first, most), out, colour);
    }
    double least = INFINITY, greatest = 0;
    for (unsigned digit = 0; digit < digit_count(w); digit++)
        if (digit_is_lit(w, &p->lit, digit)) {
            least = fmin(least, 100 * digit_duty(w, p, digit));
            greatest = fmax(greatest, 100 * digit_duty(w, p, digit));
        }
    if (greatest > 0 && round(10 * least) == round(10 * greatest))
        fprintf(out, "%*sduty %.1f%%\n", INDENT, "", greatest);
    else if (greatest > 0)
        fprintf(out, "%*sduty %.1f%% to %.1f%%\n", INDENT, "", least, greatest);
}

/* Each has a lamp before its name. */
static void print_symbols(const tube_layout *w, const picture *p, FILE *out, bool colour) {
    unsigned owed = INDENT, printed = 0;
    for (unsigned i = 0; i < w->symbol_count; i++) {
        if (w->symbols[i].colon)
            continue;
        if (SET_HAS(p->lit, symbol_element(w, i)))
            print_cell((cell){"●", visible_level(w, p, symbol_element(w, i))}, &owed, out, colour);
        else
            fprintf(out, "%*s○", (int)owed, "");
        fputc(' ', out);
        put_clean(out, w->symbols[i].name);
        fputs(colour ? "\033[0m" : "", out);
        owed = 3;
        if (++printed % SYMBOLS_PER_ROW == 0) {
            fputc('\n', out);
            owed = INDENT;
        }
    }
    if (printed % SYMBOLS_PER_ROW)
        fputc('\n', out);
}

void picture_print(const tube_layout *w, const picture *p, FILE *out, bool colour) {
    if (w->font.kind == FONT_DOTS)
        print_dots(w, p, out, colour);
    else
        for (unsigned first = 0, end; first < digit_count(w); first = end)
            print_digits(w, p, first, end = row_end(w, first, DIGITS_PER_ROW), out, colour);
    print_symbols(w, p, out, colour);
}
