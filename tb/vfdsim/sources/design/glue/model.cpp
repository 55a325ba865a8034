// One design. vfdsim writes design.h, which includes Verilator's code and names the ports in
// EACH_PORT.
#include "glue.h"
#include "verilated.h"
#include "verilated_timing.h"

// A Verilog loop that never ends would hang the run, so every loop counts its turns.
static inline bool may_turn() {
    if (VL_UNLIKELY(++glue.turns == MOST_TURNS))
        glue.host->call(glue.host, CALL_ENDLESS, "", 0, "");
    return true;
}
// clang-format off
#define while(...) while ((__VA_ARGS__) && may_turn())
// clang-format on
#include "design.h"
#undef while

namespace {

struct Model {
    glue_host *host;
    struct Context : VerilatedContext {
        Context() {
            threads(1); // or each instance would start a thread pool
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

int64_t eval(void *model, int64_t time) {
    Model *m = enter(model);
    m->context.time(static_cast<uint64_t>(time));
    m->top.eval();
    return m->top.eventsPending() ? static_cast<int64_t>(m->top.nextTimeSlot()) : INT64_MAX;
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

extern "C" [[gnu::visibility("default")]] const glue_design vfdsim_design = {ports, create, eval,
                                                                             final, destroy};
