#include "harness/dut.h"
#include <string.h>

/* verilated.cpp, built once for each chip, defines these. */
#define X(chip) extern const dut_model dut_##chip;
EACH_CHIP
#undef X

static const struct {
    const char *id;
    const dut_model *model;
} chips[] = {
#define X(chip) {#chip, &dut_##chip},
    EACH_CHIP
#undef X
};

const dut_model *dut_find(const vfd_chip *chip) {
    size_t i = 0;
    while (strcmp(chips[i].id, chip->id) != 0)
        i++;
    return chips[i].model;
}
