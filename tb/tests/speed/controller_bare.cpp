// The ceiling for a controller: its clock through eval(), and nothing else. With DELAYS, the clock
// is of 12 MHz, and the design's delays end between its edges.
#include "models.h"
#include <cstdlib>

int main(int argc, char **argv) {
    VerilatedContext context;
    context.threads(1);
    Model m{&context};
    const uint64_t edges = argc > 1 ? 2 * std::strtoull(argv[1], nullptr, 10) : 0;
    m.clk = 0;
    m.eval();
    for (uint64_t edge = 1; edge <= edges; edge++) {
#ifdef DELAYS
        const uint64_t picoseconds = edge * 1000000 / 24;
        while (m.eventsPending() && m.nextTimeSlot() < picoseconds) {
            context.time(m.nextTimeSlot());
            m.eval();
        }
        context.time(picoseconds);
#endif
        m.clk = edge & 1;
        m.eval();
    }
}
