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

// What the wrapper tells of its pads, in DPI's words of 32 bits.
constexpr size_t WORDS = (PAD_COUNT + 31) / 32;
struct Watcher {
    uint32_t watched[WORDS], levels[WORDS], floats[WORDS], rises[WORDS];
    bool moved;
};

struct Model {
    glue_host *host;
    Watcher watcher{};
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

thread_local Model *running;

Model *enter(void *model) {
    auto *m = running = static_cast<Model *>(model);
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
    *pads = {bytes(top.levels),         bytes(top.floats), bytes(m->watcher.rises),
             bytes(m->watcher.watched), bytes(top.pulled), bytes(top.pulls)};
    return m;
}

// Several delays may end within one picosecond, and each gets its own eval.
[[gnu::always_inline]] inline int64_t settle(Model *m, int64_t time) {
    const auto ps = static_cast<uint64_t>(time);
    const uint64_t now =
        VL_UNLIKELY(m->ps_per_tick > 1) ? ps / m->ps_per_tick : ps * m->ticks_per_ps;
    for (uint64_t at = m->top.eventsPending() ? std::min(m->top.nextTimeSlot(), now) : now;;) {
        m->context.time(at);
        m->top.eval();
        const uint64_t next = m->top.eventsPending() ? m->top.nextTimeSlot() : UINT64_MAX;
        if (at == now && next == UINT64_MAX)
            return INT64_MAX;
        if (at == now && next > now)
            return static_cast<int64_t>(m->ticks_per_ps > 1 ? (next - 1) / m->ticks_per_ps + 1
                                                            : next * m->ps_per_tick);
        at = std::min(next, now);
    }
}

int64_t eval(void *model, int64_t time) {
    Model *m = enter(model);
    m->host->time = time;
    return settle(m, time);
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
    volatile int64_t &now = m->host->time;
    int64_t delay_due = r->delay_due;
    for (m->watcher.moved = false; steps && !m->watcher.moved; steps--) {
        int64_t time = delay_due;
        for (const glue_clock &c : clocks)
            time = std::min(time, c.due);
        if (time > until) {
            now = until;
            break;
        }
        for (glue_clock &c : clocks)
            if (c.due == time)
                tick(c);
        now = time;
        delay_due = settle(m, time);
    }
    r->delay_due = delay_due;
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

extern "C" void *vfdsim_watcher() {
    return &running->watcher;
}

extern "C" void vfdsim_watch(void *watcher, const uint32_t *levels, const uint32_t *floats) {
    auto *w = static_cast<Watcher *>(watcher);
    for (size_t i = 0; w && i < WORDS; i++) {
        if (VL_LIKELY(!(((levels[i] ^ w->levels[i]) | (floats[i] ^ w->floats[i])) & w->watched[i])))
            continue;
        w->rises[i] ^= levels[i] & ~w->levels[i];
        w->levels[i] = levels[i];
        w->floats[i] = floats[i];
        w->moved = true;
    }
}

extern "C" [[gnu::visibility("default")]] const glue_design vfdsim_design = {
    ports, __ehdr_start, __etext, create, eval, run, final, destroy, trace, HAS_PLL};
