// The ceiling for a controller: its clock through eval(), and nothing else.
#include "models.h"
#include <cstdlib>

int main(int argc, char **argv) {
    VerilatedContext context;
    context.threads(1);
    Model m{&context};
    for (long cycles = argc > 1 ? std::strtol(argv[1], nullptr, 10) : 0; cycles > 0; cycles--) {
        m.clk = 1;
        m.eval();
        m.clk = 0;
        m.eval();
    }
}
