// Clocks stuck.v with no --timing, and moves time on by argv[1] ps for each edge.
#include "Vstuck.h"
#include <cstdio>
#include <cstdlib>

int main(int /*argc*/, char **argv) {
    VerilatedContext context;
    Vstuck top{&context};
    for (int edge = 0; edge < 15; edge++) {
        top.clk = edge % 2;
        top.eval();
        context.timeInc(std::strtoull(argv[1], nullptr, 10));
    }
    std::printf("open: %u, wired: %u\n", top.open_count, top.wired_count);

    // No later change closes this one's time stamp, so only final() can report it.
    top.clk = 1;
    top.eval();
    context.timeInc(1000);
    top.clk = 0;
    top.eval();
    top.final();
}
