/* libvfd's models, used alone as an emulator would. Expected values are the datasheets'. */
#include "unit/support.h"
#include <vfd/vfd.h>

/* Sends `bits` bits, the highest first, with the other inputs at `rest`. */
static vfd_outputs send(const vfd_chip *chip, vfd_state *s, vfd_inputs rest, unsigned bits,
                        uint64_t value) {
    while (bits--) {
        const vfd_inputs din = value >> bits & 1 ? VFD_DIN : 0;
        vfd_step(chip, s, rest | din);
        vfd_step(chip, s, rest | din | VFD_CLK);
    }
    return vfd_step(chip, s, rest);
}

static vfd_outputs latch(const vfd_chip *chip, vfd_state *s, vfd_inputs rest) {
    vfd_step(chip, s, rest | VFD_LOAD);
    return vfd_step(chip, s, rest) & VFD_DRIVERS;
}

Test(chips, found_by_id) {
    cr_assert_eq(vfd_chip_find("ds8187"), &vfd_ds8187);
    cr_assert_null(vfd_chip_find("max7219"));
    cr_assert_null(vfd_port_at(vfd_max6920.outputs, 12));
}

Test(chips, tables_fit_the_checker) {
    for (const vfd_chip *const *chip = vfd_chips; *chip; chip++) {
        for (unsigned vcc = 3300; vcc <= 5000; vcc += 1700) {
            unsigned bounds = 0;
            for (const vfd_limit *l = (*chip)->limits; l->name; l++) {
                cr_assert(l->text && l->source && l->from && (l->to || l->outputs));
                bounds += vfd_limit_applies(l, vcc) ? !!l->min + !!l->max : 0;
            }
            cr_assert_leq(bounds, VFD_MAX_CHECKS);
        }
    }
}

Test(chips, max6920_sends_its_highest_output_first) {
    vfd_state s;
    cr_assert_eq(vfd_start(&vfd_max6920, &s, 0), 0);
    cr_assert_eq(send(&vfd_max6920, &s, 0, 12, 0xA5C), VFD_DOUT);
    cr_assert_eq(latch(&vfd_max6920, &s, 0), 0xA5C);
    cr_assert_eq(vfd_step(&vfd_max6920, &s, VFD_BLANK), VFD_DOUT);
}

Test(chips, cs1089_bit_24_is_grid_3) {
    vfd_state s;
    vfd_start(&vfd_cs1089, &s, VFD_GREN);
    send(&vfd_cs1089, &s, VFD_GREN, 32, UINT64_C(1) << (32 - 24));
    cr_assert_eq(
        vfd_port_value(vfd_port_find(vfd_cs1089.outputs, "grid"), latch(&vfd_cs1089, &s, VFD_GREN)),
        4);
}

Test(chips, ds8187_takes_another_mask_pattern) {
    uint8_t in_order[33];
    for (uint8_t i = 0; i < 33; i++)
        in_order[i] = i + 1;
    vfd_chip custom = vfd_ds8187;
    custom.matrix = in_order;
    const vfd_chip *chips[] = {&vfd_ds8187, &custom};
    const vfd_outputs position_33[] = {1 << 3, UINT64_C(1) << 32}; /* Table I: OUTPUT 4 */
    for (int i = 0; i < 2; i++) {
        vfd_state s;
        vfd_start(chips[i], &s, VFD_BLANK_IN);
        send(chips[i], &s, VFD_BLANK_IN, 34, 1);
        cr_assert_eq(latch(chips[i], &s, VFD_BLANK_IN), position_33[i]);
    }
}

Test(chips, a_first_level_is_no_edge) {
    vfd_state s;
    cr_assert_eq(vfd_start(&vfd_max6920, &s, VFD_CLK | VFD_DIN | VFD_LOAD), 0);
    cr_assert_eq(vfd_start(&vfd_ca3207, &s, VFD_CLK), 1);
}

Test(chips, a_corner_with_no_figure_takes_the_nearest) {
    const vfd_limit *load = vfd_path_find(&vfd_max6920, 5000, 0, VFD_LOAD, 0, true);
    cr_assert_eq(vfd_path_delay(load, VFD_CORNER_MIN), VFD_NS(1200));
    cr_assert_eq(vfd_path_delay(load, VFD_CORNER_MAX), VFD_NS(2400));
    cr_assert_eq(vfd_path_delay(load, VFD_CORNER_ZERO), 0);
    const vfd_limit *blank = vfd_path_find(&vfd_hv5812, 5000, 0, VFD_BLANK, 0, false);
    cr_assert_eq(vfd_path_delay(blank, VFD_CORNER_MAX), VFD_NS(2000));
    cr_assert_null(vfd_path_find(&vfd_ca3207, 5000, 0, VFD_GATE2, 0, false));
}
