#include "tools/verilog/tables.h"
#include "tools/verilog/words.h"
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

bool fits_a_row(const vfd_limit *row) {
    return strlen(row->name) <= ROW_NAME_SIZE &&
           MAX(MAX(row->min, row->typ), row->max + row->max_leeway) <= UINT32_MAX;
}

static void print_cell(int64_t high_vcc, int64_t low_vcc) {
    printf(", %s", by_supply("32'd", high_vcc, low_vcc).text);
}

/* An interval has no delays, so its leeways take their place. */
static vfd_time at_corner(const vfd_limit *row, vfd_corner corner) {
    return row->outputs               ? vfd_path_delay(row, corner)
           : corner == VFD_CORNER_MIN ? row->min_leeway
           : corner == VFD_CORNER_MAX ? row->max_leeway
                                      : 0;
}

void print_row(const vfd_limit *high, const vfd_limit *low) {
    printf("  \"%-*s\", \"%-*s\", 12'o%04o, 12'o%04o, 6'o%02o, 6'o%02o, 36'h%09" PRIx64 ", 9'h%03x",
           ROW_NAME_SIZE, high->name, ROW_TEXT_SIZE,
           strlen(high->text) <= ROW_TEXT_SIZE ? high->text : "takes", high->from, high->to,
           high->when.high, high->when.low, high->outputs,
           high->flags & ~(unsigned)(VFD_HIGH_VCC | VFD_BETWEEN));
    print_cell(high->min, low->min);
    print_cell(high->max, low->max);
    for (vfd_corner c = VFD_CORNER_MIN; c <= VFD_CORNER_MAX; c++)
        print_cell(at_corner(high, c), at_corner(low, c));
}

static bool belongs(const vfd_limit *row, bool paths, unsigned vcc_mv) {
    return (row->outputs != 0) == paths && vfd_limit_applies(row, vcc_mv);
}

/* A table has a row at least. One of zeros has no edges, so it does nothing. */
static unsigned count_rows(const vfd_chip *chip, bool paths, unsigned vcc_mv) {
    unsigned count = 0;
    for (const vfd_limit *row = chip->limits; row->name; row++)
        count += belongs(row, paths, vcc_mv);
    return MAX(count, 1);
}

/* The lowest supply above `vcc_mv` at which other rows hold; 0 if there is none. */
static unsigned next_supply(const vfd_chip *chip, unsigned vcc_mv) {
    unsigned next = 0;
    for (const vfd_limit *row = chip->limits; row->name; row++) {
        const unsigned change = row->from_mv > vcc_mv ? row->from_mv : row->to_mv + 1;
        if (change > vcc_mv && change > 1 && (!next || change < next))
            next = change;
    }
    return next;
}

/* Prints as many rows as `length`, with zeros above those that hold. */
static void print_rows(const vfd_chip *chip, bool paths, unsigned vcc_mv, unsigned length) {
    const char *gap = "{\n";
    for (const vfd_limit *row = chip->limits; row->name; row++)
        length -= belongs(row, paths, vcc_mv);
    for (; length; length--, gap = ",\n")
        printf("%s    {`VFD_ROW_BITS{1'b0}}", gap);
    for (const vfd_limit *row = chip->limits; row->name; row++) {
        if (belongs(row, paths, vcc_mv)) {
            printf("%s  ", gap);
            print_row(row, row);
            gap = ",\n";
        }
    }
    fputs("\n  }", stdout);
}

void print_local_table(const vfd_chip *chip, bool paths) {
    const char *name = paths ? "PATH" : "INTERVAL";
    unsigned longest = 0, vcc_mv = 0, next;
    printf("  localparam %s_COUNT =", name);
    do {
        if ((next = next_supply(chip, vcc_mv)))
            printf(" VCC_MV < %u ?", next);
        printf(" %u%s", count_rows(chip, paths, vcc_mv), next ? " :" : ";\n");
        longest = MAX(longest, count_rows(chip, paths, vcc_mv));
    } while ((vcc_mv = next));

    printf("  localparam [%u*`VFD_ROW_BITS-1:0] %sS = ", longest, name);
    do {
        if ((next = next_supply(chip, vcc_mv)))
            printf("VCC_MV < %u ? ", next);
        print_rows(chip, paths, vcc_mv, longest);
        fputs(next ? " : " : ";\n\n", stdout);
    } while ((vcc_mv = next));
}
