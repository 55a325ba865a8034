/* vfd_registers.h against the map of docs/reference/buses.md, on plain memory. */
#include "../../../rtl/display/vfd_registers.h"
#include <assert.h>

static union {
    vfd_registers display;
    uint32_t words[1024];
} bus;

static uint32_t *at(unsigned address) {
    return &bus.words[address / 4];
}

static void expect_places(uint32_t first, uint32_t second, uint32_t third) {
    assert(*at(0x800) == first && *at(0x804) == second && *at(0x808) == third);
}

int main(void) {
    static_assert(sizeof bus.display == 0x1000, "the map fills its 12 address bits");
    volatile vfd_registers *const display = &bus.display;
    *at(0x000) = 0x0e020003;
    assert(vfd_digits(display) == 3 && vfd_symbols(display) == 2 && vfd_segments(display) == 14);

    display->control = VFD_INTERRUPTS;
    display->brightness = 9;
    display->status = VFD_FRAME;
    vfd_dim(display, 1, 0x40);
    vfd_light(display, 1, 5);
    vfd_print(display, "1.2345");
    expect_places(0xb1, 0x40000032, 0x33);
    assert(*at(0x004) == 2 && *at(0x008) == 9 && *at(0x00c) == 1);
    assert(*at(0x80c) == 0 && *at(0x810) == 1);

    display->control = VFD_HOLD;
    vfd_print(display, "..");
    vfd_put(display, 2, VFD_RAW | 0x49);
    expect_places(0xa0, 0x400000a0, 0x800049);
    assert(*at(0x004) == 1);

    *at(0x000) = 0x00000003; /* dots */
    vfd_print(display, "1.\x80");
    expect_places(0x31, 0x4000002e, 0x80);
    return 0;
}
