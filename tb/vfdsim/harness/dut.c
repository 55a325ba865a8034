#include "harness/dut.h"
#include <string.h>

/* verilated.cpp, built once for each chip, defines these. Each ends on a null `create`. */
#define X(chip) extern const dut_model dut_##chip[];
EACH_CHIP
#undef X

static const struct {
    const char *id;
    const dut_model *models;
} chips[] = {
#define X(chip) {#chip, dut_##chip},
    EACH_CHIP
#undef X
};

const dut_model *dut_find(const vfd_chip *chip, vfd_corner corner, unsigned vcc_mv) {
    size_t i = 0;
    while (strcmp(chips[i].id, chip->id) != 0)
        i++;
    const dut_model *found = NULL;
    for (const dut_model *model = chips[i].models; model->create; model++)
        if (model->corner == corner && (!found || model->low_vcc == (vcc_mv < VFD_VCC_SPLIT_MV)))
            found = model;
    return found;
}
