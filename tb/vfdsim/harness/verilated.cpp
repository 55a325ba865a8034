// The one piece of C++. Built once for each chip, around a generated models.h that holds the chip's
// Verilated code and calls it Model.
#include "harness/dut.h"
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

// Ports are found by name, so a new chip needs a line here only if it has a new pin.
#define INPUT(port, mask)                                                                          \
    if constexpr (requires { m.port; })                                                            \
    m.port = (inputs & (mask)) != 0
#define OUTPUT(port, shift)                                                                        \
    if constexpr (requires { m.port; })                                                            \
    outputs |= vfd_outputs{m.port} << (shift)

template <class M> inline vfd_outputs step(M &m, vfd_inputs inputs) {
    INPUT(clk, VFD_CLK);
    INPUT(din, VFD_DIN);
    INPUT(load, VFD_LOAD);
    INPUT(strobe, VFD_STROBE);
    INPUT(stb, VFD_STB);
    INPUT(blank, VFD_BLANK);
    INPUT(gren, VFD_GREN);
    INPUT(vk, VFD_VK);
    INPUT(blank_in, VFD_BLANK_IN);
    INPUT(osc, VFD_OSC);
    INPUT(sync, VFD_SYNC);
    INPUT(gate1, VFD_GATE1);
    INPUT(gate2, VFD_GATE2);
    INPUT(ce, VFD_CE);
    INPUT(ce_n, VFD_CE_N);
    if constexpr (requires { m.vd_mv; })
        m.vd_mv = static_cast<SData>(inputs >> VFD_VD_SHIFT);

    m.eval();

    vfd_outputs outputs = 0;
    OUTPUT(out, 0);
    OUTPUT(an, 0);
    OUTPUT(grid, 29);
    OUTPUT(dout, VFD_DOUT_BIT);
    OUTPUT(pwm_out, VFD_PWM_OUT_BIT);
    return outputs;
}

vfd_outputs eval(void *dut, vfd_time /*time*/, vfd_inputs inputs) {
    return step(static_cast<Instance *>(dut)->model, inputs);
}

vfd_time next(void * /*dut*/) {
    return DUT_IDLE;
}

void run(void *dut, const vfd_event *events, size_t count, vfd_outputs *outputs) {
    for (size_t i = 0; i < count; i++)
        outputs[i] = step(static_cast<Instance *>(dut)->model, events[i].inputs);
}

} // namespace

extern "C" const dut_model DUT = {create, destroy, eval, next, run};
