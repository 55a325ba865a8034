// One design. vfdsim writes design.h, which includes Verilator's code for the wrapper round the
// user's top module, and names the ports in EACH_PORT.
#include "design.h"
#include "glue.h"
#include <climits>
#include <span>
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

extern "C" const char __ehdr_start[], __etext[]; // the linker puts these round the library's code

namespace {

#if VM_TRACE
struct Trace : VerilatedVcdFile {
    glue_writer *writer = nullptr;
    void *self = nullptr;
    uint64_t dumps = 0;
    VerilatedVcdC vcd{this};

    bool open(const std::string &) override {
        return true;
    }
    void close() override {}
    ssize_t write(const char *text, ssize_t length) override {
        if (writer)
            writer(self, text, static_cast<size_t>(length));
        return length;
    }
};
#endif

uint64_t power_of_ten(int exponent) {
    return exponent > 0 ? 10 * power_of_ten(exponent - 1) : 1;
}

struct Model {
    glue_host *host;
    struct Context : VerilatedContext {
        Context() {
            threads(1); // or each instance would start a thread pool
            commandArgs(0, static_cast<const char **>(nullptr)); // or $test$plusargs would be fatal
            traceEverOn(VM_TRACE);
        }
    } context{};
    Vdesign top{&context, ""};
    // The design counts time in ticks of its own precision. One of these two is 1.
    const uint64_t ticks_per_ps = power_of_ten(-12 - context.timeprecision());
    const uint64_t ps_per_tick = power_of_ten(12 + context.timeprecision());
#if VM_TRACE
    Trace trace{};
#endif
};

Model *enter(void *model) {
    auto *m = static_cast<Model *>(model);
    if (glue != m->host) {
        glue = m->host;
        Verilated::threadContextp(&m->context);
    }
    return m;
}

template <typename Port> uint8_t *bytes(Port &port) {
    return reinterpret_cast<uint8_t *>(&port);
}

void *create(glue_host *host, glue_pads *pads) {
    glue = host;
    auto *m = new Model{host};
    Vdesign &top = m->top;
    *pads = {bytes(top.levels),  bytes(top.floats), bytes(top.rises),
             bytes(top.watched), bytes(top.pulled), bytes(top.pulls)};
    return m;
}

inline void eval_at(Model *m, uint64_t ticks) {
    m->context.time(ticks);
    m->host->now = ticks;
    m->top.eval();
}

// Several delays may end within one picosecond, and each gets its own eval.
inline int64_t settle(Model *m, int64_t time) {
    const auto ps = static_cast<uint64_t>(time);
    const uint64_t now = m->ps_per_tick > 1 ? ps / m->ps_per_tick : ps * m->ticks_per_ps;
    for (bool done = false;;) {
        const uint64_t next = m->top.eventsPending() ? m->top.nextTimeSlot() : UINT64_MAX;
        if (done && next == UINT64_MAX)
            return INT64_MAX;
        if (done && next > now)
            return static_cast<int64_t>(m->ticks_per_ps > 1 ? (next - 1) / m->ticks_per_ps + 1
                                                            : next * m->ps_per_tick);
        done = next >= now;
        eval_at(m, std::min(next, now));
    }
}

int64_t eval(void *model, int64_t time) {
    return settle(enter(model), time);
}

inline void tick(glue_clock &c) {
    *c.byte ^= c.mask;
    c.carried += c.rest;
    const bool carry = c.carried >= c.millihertz;
    c.carried -= carry ? c.millihertz : 0;
    c.due += c.half + carry;
}

template <typename Clocks>
[[gnu::always_inline]] inline unsigned step(Model *m, glue_run *r, Clocks clocks, int64_t until,
                                            unsigned steps) {
    const uint8_t &moves = m->top.moves;
    for (const uint8_t before = moves; steps && moves == before; steps--) {
        int64_t time = r->delay_due;
        for (const glue_clock &c : clocks)
            time = std::min(time, c.due);
        r->time = std::min(time, until);
        if (time > until)
            break;
        for (glue_clock &c : clocks)
            if (c.due == time)
                tick(c);
        r->delay_due = settle(m, time);
    }
    return steps;
}

// A lone clock is the usual case, and is faster as a local copy.
unsigned run(void *model, glue_run *r, int64_t until, unsigned steps) {
    if (r->clock_count != 1)
        return step(enter(model), r, std::span{r->clocks, r->clock_count}, until, steps);
    glue_clock only[] = {*r->clocks};
    steps = step(enter(model), r, std::span{only}, until, steps);
    *r->clocks = *only;
    return steps;
}

void final(void *model) {
    enter(model)->top.final();
}

void destroy(void *model) {
    delete enter(model);
}

#if VM_TRACE
void trace(void *model, glue_writer *writer, void *self) {
    Model *m = enter(model);
    Trace &t = m->trace;
    t.writer = writer;
    t.self = self;
    if (t.vcd.isOpen()) {
        t.vcd.dump(t.dumps++);
    } else {
        m->top.trace(&t.vcd, INT_MAX);
        t.vcd.open("design.vcd");
    }
    t.vcd.flush();
    t.writer = nullptr;
}
#else
constexpr auto trace = nullptr;
#endif

#define INPUT(member) [](void *m) { return bytes(static_cast<Model *>(m)->top.member); }
const glue_port ports[] = {EACH_PORT{}};

} // namespace

extern "C" [[gnu::visibility("default")]] const glue_design vfdsim_design = {
    ports, __ehdr_start, __etext, create, eval, run, final, destroy, trace};
