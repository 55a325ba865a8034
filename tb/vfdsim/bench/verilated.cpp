// Built once for each chip, around a generated models.h that holds the chip's Verilated code and
// calls it Model.
#include "bench/any_driver.h"
#include "bench/dut.h"
#include "bench/ports.h"
#include "models.h"

namespace {

struct Instance {
    struct Context : VerilatedContext {
        Context() {
            threads(1); // or each instance would start a thread pool
        }
    } context;
    Model model{&context};
};

void *create(const dut_model * /*self*/, const vfd_chip * /*chip*/) {
    return new Instance;
}

void destroy(void *dut) {
    auto *instance = static_cast<Instance *>(dut);
    Verilated::threadContextp(&instance->context);
    instance->model.final();
#if VM_COVERAGE
    // For `make coverage`, which runs one job at a time in a folder of its own.
    static unsigned count;
    const std::string name = instance->model.modelName() + ("-" + std::to_string(count++));
    instance->context.coveragep()->write((name + ".dat").c_str());
#endif
    delete instance;
}

#define SET(port, shift, width)                                                                    \
    m.port = static_cast<std::decay_t<decltype(m.port)>>(inputs >> (shift) & VFD_BITS(width));
#define GET(port, shift, width) outputs |= vfd_outputs{m.port} << (shift);

vfd_outputs eval(void *dut, vfd_time /*time*/, vfd_inputs inputs) {
    Model &m = static_cast<Instance *>(dut)->model;
    vfd_outputs outputs = 0;
    EACH_INPUT(SET)
    m.eval();
    EACH_OUTPUT(GET)
    return outputs;
}

vfd_time next(void * /*dut*/) {
    return DUT_IDLE;
}

[[gnu::flatten]] void run(void *dut, const vfd_event *events, size_t count, vfd_outputs *outputs) {
    for (size_t i = 0; i < count; i++)
        outputs[i] = eval(dut, events[i].time, events[i].inputs);
}

} // namespace

extern "C" const dut_model DUT = {create, destroy, eval, next, run};
