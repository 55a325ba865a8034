/* Prints rtl/vfd_limits.vh from libvfd's tables. */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <vfd/chip.h>

static void put_upper(const char *text) {
    for (; *text; text++)
        putchar(*text == '-' ? '_' : toupper((unsigned char)*text));
}

static void define(const vfd_chip *chip, const char *name, const char *suffix) {
    fputs("`define VFD_", stdout);
    put_upper(chip->id);
    putchar('_');
    put_upper(name);
    fputs(suffix, stdout);
}

static void figure(const vfd_chip *chip, const char *name, const char *suffix, int64_t high_vcc,
                   int64_t low_vcc) {
    if (!high_vcc)
        return;
    define(chip, name, suffix);
    if (high_vcc == low_vcc)
        printf(" %" PRId64 "\n", high_vcc);
    else
        printf("(vcc_mv) ((vcc_mv) < %d ? %" PRId64 " : %" PRId64 ")\n", VFD_VCC_SPLIT_MV, low_vcc,
               high_vcc);
}

static void print_limit(const vfd_chip *chip, const vfd_limit *high) {
    static const char *const corners[] = {
        [VFD_CORNER_MIN] = "_AT_MIN", [VFD_CORNER_TYP] = "_AT_TYP", [VFD_CORNER_MAX] = "_AT_MAX"};
    const vfd_limit *low = chip->limits;
    while (strcmp(low->name, high->name) != 0 || !vfd_limit_applies(low, VFD_VCC_SPLIT_MV - 1))
        low++;

    define(chip, high->name, "_TEXT");
    printf(" \"%s\"\n", high->text);
    figure(chip, high->name, "_MIN", high->min, low->min);
    figure(chip, high->name, "_MAX", high->max, low->max);
    for (vfd_corner c = VFD_CORNER_MIN; high->outputs && c <= VFD_CORNER_MAX; c++)
        figure(chip, high->name, corners[c], vfd_path_delay(high, c), vfd_path_delay(low, c));
}

int main(void) {
    puts(
        "// The datasheets' timing, in picoseconds. Generated from cmodel/chips by\n"
        "// `make limits-header`: edit the tables there.\n"
        "//   _MIN, _MAX                 a guaranteed bound; a frequency is given as its period\n"
        "//   _AT_MIN, _AT_TYP, _AT_MAX  a path's delay at that corner\n"
        "//   _ALLOWANCE                 how long an output may take where no delay is guaranteed\n"
        "`ifndef VFD_LIMITS_VH\n`define VFD_LIMITS_VH");
    for (const vfd_chip *const *each = vfd_chips; *each; each++) {
        const vfd_chip *chip = *each;
        putchar('\n');
        figure(chip, "vcc", "_MIN_MV", chip->vcc_min_mv, chip->vcc_min_mv);
        figure(chip, "vcc", "_MAX_MV", chip->vcc_max_mv, chip->vcc_max_mv);
        for (const vfd_limit *limit = chip->limits; limit->name; limit++)
            if (vfd_limit_applies(limit, VFD_VCC_SPLIT_MV))
                print_limit(chip, limit);
        for (const vfd_port *port = chip->outputs; port->name; port++)
            figure(chip, port->name, "_ALLOWANCE", port->allowance, port->allowance);
    }
    puts("\n`endif");
    return fflush(stdout) != 0;
}
