// One design. vfdsim writes design.h, which includes Verilator's code and names the ports in
// EACH_PORT.
#include "glue.h"
#include "verilated.h"
#include "verilated_timing.h"
#include <span>

// A Verilog loop that never ends would hang the run, so every loop counts its turns. Those of
// Verilator's scheduler have a limit of their own.
static inline bool may_turn() {
    if (VL_UNLIKELY(++glue.turns == MOST_TURNS))
        glue.host->call(glue.host, CALL_ENDLESS, "", 0, "");
    return true;
}
#define IS_SCHEDULERS(test) (__builtin_strstr(test, "__V") && __builtin_strstr(test, "Continue"))
// clang-format off
#define while(...) while ((__VA_ARGS__) && (IS_SCHEDULERS(#__VA_ARGS__) || may_turn()))
// clang-format on

// These pass messages between a model's threads, and it has one. In a shared library, their
// thread-local data would cost a quarter of each step. Verilated::debug() does nothing.
#define mtaskId(id) debug()
#define endOfThreadMTask(queue) debug()
#define endOfEval(queue) debug()

#include "design.h"
#undef while

namespace {

struct Model {
    glue_host *host;
    struct Context : VerilatedContext {
        Context() {
            threads(1); // or each instance would start a thread pool
            commandArgs(0, static_cast<const char **>(nullptr)); // or $test$plusargs would be fatal
        }
    } context{};
    Vdesign top{&context, ""};
};

Model *enter(void *model) {
    auto *m = static_cast<Model *>(model);
    if (VL_UNLIKELY(glue.host != m->host)) {
        glue.host = m->host;
        Verilated::threadContextp(&m->context);
    }
    glue.turns = 0;
    return m;
}

void *create(glue_host *host) {
    glue = {host, 0};
    return new Model{host};
}

inline int64_t settle(Model *m, int64_t time) {
    m->context.time(static_cast<uint64_t>(time));
    m->top.eval();
    return m->top.eventsPending() ? static_cast<int64_t>(m->top.nextTimeSlot()) : INT64_MAX;
}

int64_t eval(void *model, int64_t time) {
    return settle(enter(model), time);
}

inline void tick(glue_clock &c) {
    *c.level ^= 1;
    c.carried += c.rest;
    const bool carry = c.carried >= c.millihertz;
    c.carried -= carry ? c.millihertz : 0;
    c.due += c.half + carry;
}

template <typename Clocks>
[[gnu::always_inline]] inline unsigned step(Model *m, glue_run *r, Clocks clocks, int64_t until,
                                            unsigned steps) {
    const std::span watched{r->watched, r->watched_count};
    uint32_t *turns = &glue.turns;
    asm("" : "+r"(turns)); // or the compiler would look the address up again in each step
    for (unsigned moved = 0; steps && !moved; steps--) {
        int64_t time = r->delay_due;
        for (const glue_clock &c : clocks)
            time = std::min(time, c.due);
        if (time > until)
            break;
        for (glue_clock &c : clocks)
            if (c.due == time)
                tick(c);
        *turns = 0;
        r->time = time;
        r->delay_due = settle(m, time);
        for (const glue_byte &b : watched)
            moved |= *b.at ^ b.last;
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

#define X(name, member, direction, left, right, undriven)                                          \
    {name, direction, left, right, undriven, [](void *m) {                                         \
         return reinterpret_cast<uint8_t *>(&static_cast<Model *>(m)->top.member);                 \
     }},
const glue_port ports[] = {EACH_PORT{}};

} // namespace

extern "C" [[gnu::visibility("default")]] const glue_design vfdsim_design = {
    ports, create, eval, run, final, destroy};
