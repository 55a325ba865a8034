#include "bench/dut.h"
#include "bench/chip_file/chip_file.h"
#include <string.h>

/* verilated.cpp, built once for each chip, defines these. */
#define DECLARE(chip) extern const dut_model dut_##chip;
VFD_EACH_CHIP(DECLARE)
extern const dut_model dut_chip_file; /* any_driver.c */

#define ROW(chip) {#chip, &dut_##chip},
static const struct {
    const char *id;
    const dut_model *model;
} chips[] = {VFD_EACH_CHIP(ROW)};

const dut_model *dut_find(const vfd_chip *chip) {
    if (is_from_file(chip))
        return &dut_chip_file;
    size_t i = 0;
    while (strcmp(chips[i].id, chip->id) != 0)
        i++;
    return chips[i].model;
}
