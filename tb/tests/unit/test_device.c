/* The opaque handle. The figures are those of the MAX6920's and the DS8187's datasheets. */
#include "unit/support.h"
#include <string.h>
#include <vfd/device.h>

static vfd_device *device;

static void close_device(void) {
    vfd_device_close(device);
    device = NULL;
}

TestSuite(device, .fini = close_device);

static int64_t drive(int64_t ns, const char *pin, int level) {
    vfd_device_set(device, pin, level);
    return vfd_device_step(device, ns * 1000);
}

/* All inputs start low. `enable` is the chip's name for its fourth. */
static void begin(const char *chip, int vcc_mv, const char *enable) {
    close_device();
    device = vfd_device_open(chip, vcc_mv);
    vfd_device_set(device, "clk", 0);
    vfd_device_set(device, "din", 0);
    vfd_device_set(device, "load", 0);
    drive(0, enable, 0);
}

static int64_t figure(const char *check, const char *name) {
    int index = 0;
    while (*vfd_device_check(device, index) && strcmp(vfd_device_check(device, index), check) != 0)
        index++;
    return vfd_device_figure(device, index, name);
}

static void fails_with(const char *text) {
    cr_assert_not(vfd_device_passed(device));
    cr_assert(strstr(vfd_device_report(device), text), "%s", vfd_device_report(device));
}

/* A clock pulse that is high for `high_ns`, and shifts a 1. */
static void shift_one(int64_t high_ns) {
    drive(100, "din", 1);
    drive(200, "clk", 1);
    drive(200 + high_ns, "clk", 0);
}

Test(device, shifts_latches_and_passes) {
    begin("max6920", 0, "blank");
    shift_one(90);
    cr_assert_eq(vfd_device_get(device, "out"), 0);
    cr_assert_eq(drive(400, "load", 1), 0);
    cr_assert_eq(vfd_device_get(device, "out"), 1);
    cr_assert_eq(vfd_device_get(device, "dout"), 0);
    cr_assert(vfd_device_passed(device));
    cr_assert_str_empty(vfd_device_report(device));
    cr_assert_eq(figure("tCSH", "worst_ps"), 200000);
    cr_assert_eq(figure("tCSH", "first_ps"), -1);
    cr_assert_eq(figure("tCSW", "worst_ps"), -1);
}

Test(device, reports_a_violation) {
    begin("max6920", 0, "blank");
    shift_one(89);
    cr_assert_eq(drive(400, "din", 0), 1);
    fails_with("FAIL tCH  clock high for 89 ns, needs at least 90 ns   1 time, first at 289 ns\n");
    cr_assert_eq(figure("tCH", "bound_ps"), 90000);
    cr_assert_eq(figure("tCH", "is_max"), 0);
    cr_assert_eq(figure("tCH", "checked"), 1);
    cr_assert_eq(figure("tCH", "violations"), 1);
    cr_assert_eq(figure("tCH", "first_ps"), 289000);
}

Test(device, takes_the_supply) {
    begin("max6920", 0, "blank");
    cr_assert_eq(figure("tDH", "bound_ps"), 15000);
    begin("max6920", 3300, "blank");
    cr_assert_eq(figure("tDH", "bound_ps"), 20000);
}

Test(device, steps_at_one_time_are_one) {
    begin("max6920", 0, "blank");
    drive(0, "din", 1);
    drive(0, "clk", 1); /* still a first level */
    drive(10, "clk", 0);
    drive(500, "clk", 1); /* a glitch of no width */
    drive(500, "clk", 0);
    cr_assert_eq(drive(510, "load", 1), 0);
    cr_assert_eq(vfd_device_get(device, "out"), 0);

    drive(1000, "clk", 1);
    cr_assert_eq(drive(1000, "din", 0), 1);
    fails_with("tDS  data set up for 0 ns");
}

Test(device, a_warning_passes) {
    begin("ds8187", 0, "blank_in");
    drive(10000, "clk", 1);
    drive(20000, "load", 1);
    cr_assert_eq(drive(30000, "load", 0), 0);
    cr_assert(vfd_device_passed(device));
    cr_assert_str_eq(vfd_device_report(device), "WARN load-while-clk-high  load rises while the "
                                                "clock is high   1 time, first at 20000 ns\n");
    cr_assert_eq(figure("load-while-clk-high", "is_warning"), 1);
}

Test(device, still_pins_do_not_pass) {
    begin("max6920", 0, "blank");
    drive(1000, "clk", 0);
    fails_with("nothing was measured");
}

Test(device, a_pin_that_is_needed_must_be_set) {
    begin("max6920", 0, "load");
    fails_with("blank was never set");
    begin("ds8187", 0, "blank_in");
    cr_assert_eq(drive(100, "vk", 1), -1);
    fails_with("osc was never set");
}

static void pass(void) {
    begin("max6920", 0, "blank");
    shift_one(100);
    cr_assert(vfd_device_passed(device));
}

Test(device, a_wrong_call_is_remembered) {
    pass();
    cr_assert_eq(vfd_device_set(device, "strobe", 1), -1);
    cr_assert_eq(drive(1000, "clk", 1), -1);
    fails_with("the max6920 has no input named 'strobe'");
    pass();
    cr_assert_eq(vfd_device_set(device, "clk", 2), -1);
    fails_with("clk cannot be 2");
    pass();
    cr_assert_eq(drive(299, "clk", 1), -1);
    fails_with("time goes back");
    pass();
    cr_assert_eq(vfd_device_get(device, NULL), -1);
    fails_with("no output named ''");
    pass();
    cr_assert_eq(figure("tCH", "best_ps"), -1);
    fails_with("no figure named 'best_ps'");
    pass();
    cr_assert_eq(figure("tDO", "checked"), -1);
    fails_with("no check number 7");
    begin("max6929", 0, "blank");
    fails_with("no chip named 'max6929'");
    begin("max6920", 5, "blank");
    fails_with("supply of 5 mV");
    close_device();
    cr_assert_eq(drive(0, "clk", 0), -1);
    fails_with("out of memory");
}

Test(device, opens_every_chip_that_it_lists) {
    int count = 0;
    for (; *vfd_device_chip(count); count++) {
        device = vfd_device_open(vfd_device_chip(count), 0);
        cr_assert_gt(vfd_device_figure(device, 0, "bound_ps"), 0);
        close_device();
    }
    cr_assert_geq(count, 7);
    cr_assert_str_empty(vfd_device_chip(-1));
}
