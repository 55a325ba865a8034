// The ceiling: events through eval(), and nothing else. It has the very model that vfdsim links.
#include "Vmax6921.h"
#include <vfd/pins.h>

extern "C" vfd_outputs bare_loop(const uint8_t *events, size_t count) {
    VerilatedContext context;
    context.threads(1);
    Vmax6921 m{&context};
    for (size_t i = 0; i < count; i++) {
        m.clk = (events[i] & VFD_CLK) != 0;
        m.din = (events[i] & VFD_DIN) != 0;
        m.load = (events[i] & VFD_LOAD) != 0;
        m.blank = (events[i] & VFD_BLANK) != 0;
        m.eval();
    }
    return m.out;
}
