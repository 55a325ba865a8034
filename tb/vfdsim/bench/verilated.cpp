// Built once for each chip, around a generated models.h that holds the chip's Verilated code and
// calls it Model.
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

void *create(const dut_model *) {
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

template <class Ports, class Settle> vfd_outputs step(Ports &m, vfd_inputs inputs, Settle settle) {
    vfd_outputs outputs = 0;
    EACH_INPUT(SET)
    settle();
    EACH_OUTPUT(GET)
    return outputs;
}

vfd_outputs eval(void *dut, vfd_time /*time*/, vfd_inputs inputs) {
    Model &model = static_cast<Instance *>(dut)->model;
    return step(model, inputs, [&] { model.eval(); });
}

vfd_time next(void * /*dut*/) {
    return DUT_IDLE;
}

// After its first call, eval() only wraps the top module's evaluation in the bookkeeping of threads
// and messages. Our models have neither, and that is two fifths of their time.
[[gnu::flatten]] void run(void *dut, const vfd_event *events, size_t count, vfd_outputs *outputs) {
    auto *top = static_cast<Instance *>(dut)->model.rootp;
    for (size_t i = 0; i < count; i++)
        outputs[i] = step(*top, events[i].inputs, [&] { EVAL_TOP(top); });
}

} // namespace

extern "C" const dut_model DUT = {create, destroy, eval, next, run};
