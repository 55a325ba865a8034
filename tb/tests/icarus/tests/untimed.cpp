// Drives a Verilated checker by hand, with no --timing.
#include "Vca3208_checker.h"
#include <cstdio>

int main() {
    VerilatedContext context;
    Vca3208_checker check{&context};
    const auto eval_at = [&](uint64_t ns) {
        context.time(ns * 1000);
        check.eval();
    };
    eval_at(0);
    check.ce = 1;
    eval_at(1000);
    check.clk = 1;
    eval_at(1799);
    check.out = 1 << 13;
    eval_at(2000);
    check.clk = 0;
    eval_at(3000);
    std::printf("%u violations\n", check.violations);
    check.final();
}
