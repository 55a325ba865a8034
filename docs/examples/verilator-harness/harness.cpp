// Your harness, with libvfd standing in for the chip. Usage: Vsender CLOCK-PERIOD-NS
#include "Vsender.h"
#include <cstdio>
#include <cstdlib>
#include <vfd/vfd.h>

int main(int argc, char **argv) {
    const vfd_time period = VFD_NS(argc > 1 ? std::atoi(argv[1]) : 100);
    VerilatedContext context;
    Vsender top{&context};
    top.word = 0xA5C;

    static vfd_checker checker;
    vfd_state chip;
    vfd_checker_init(&checker, &vfd_max6920, nullptr);
    vfd_outputs outputs = vfd_start(&vfd_max6920, &chip, 0);

    for (vfd_time time = 0; time < 64 * period; time += period / 2) {
        top.sys_clk = time % period != 0;
        top.eval();
        const vfd_inputs pins =
            top.vfd_clk * VFD_CLK | top.vfd_din * VFD_DIN | top.vfd_load * VFD_LOAD;
        vfd_checker_step(&checker, time, chip.inputs, pins);
        outputs = vfd_step(&vfd_max6920, &chip, pins);
    }
    top.final();

    std::printf("the tube sees 0x%03X\n", static_cast<unsigned>(outputs & VFD_DRIVERS));
    for (const vfd_check *c = checker.checks; c < checker.checks + checker.count; c++)
        if (c->violations)
            std::printf("%s: %s %g ns, needs %g ns\n", c->limit->name, c->limit->text,
                        static_cast<double>(c->worst) / 1000, static_cast<double>(c->bound) / 1000);
    return checker.fired || (outputs & VFD_DRIVERS) != top.word;
}
