// The one piece of C++. Built once for each chip, around a generated models.h that holds the chip's
// Verilated code and names its models in EACH_MODEL.
#include "harness/dut.h"
#include "models.h"

namespace {

template <class Model> struct Instance {
    struct Context : VerilatedContext {
        Context() {
            threads(1); // or each instance would start a thread pool
        }
    } context;
    Model model{&context};
};

template <class Model> void *create() {
    return new Instance<Model>;
}

template <class Model> void destroy(void *dut) {
    auto *instance = static_cast<Instance<Model> *>(dut);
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

template <class Model, bool timed>
inline vfd_outputs eval(void *dut, vfd_time time, vfd_inputs inputs) {
    auto *instance = static_cast<Instance<Model> *>(dut);
    Model &m = instance->model;
    if constexpr (timed) {
        Verilated::threadContextp(&instance->context);
        instance->context.time(static_cast<uint64_t>(time));
    }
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

template <class Model>
void run(void *dut, const vfd_event *events, size_t count, vfd_outputs *outputs) {
    for (size_t i = 0; i < count; i++)
        outputs[i] = eval<Model, false>(dut, 0, events[i].inputs);
}

template <class Model> vfd_time next(void *dut) {
    Model &m = static_cast<Instance<Model> *>(dut)->model;
    return m.eventsPending() ? static_cast<vfd_time>(m.nextTimeSlot()) : DUT_IDLE;
}

template <class Model, vfd_corner corner> constexpr dut_model describe(bool low_vcc) {
    constexpr bool timed = corner != VFD_CORNER_ZERO;
    dut_model d{corner,      low_vcc, create<Model>, destroy<Model>, eval<Model, timed>,
                next<Model>, nullptr};
    if constexpr (!timed)
        d.run = run<Model>;
    return d;
}

} // namespace

#define X(Model, corner, low_vcc) describe<Model, corner>(low_vcc),
extern "C" const dut_model DUT_TABLE[] = {EACH_MODEL{}};
