#include "reports/wave/traces.h"
#include "bench/bench.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>

const struct group_info groups[GROUPS] = {
    [INPUTS] = {NULL, "inputs"},           [RTL] = {NULL, "RTL outputs"},
    [REF] = {"ref", "C model outputs"},    [PROBED] = {"probe", "captured outputs"},
    [FLAGS] = {"violation", "violations"},
};

static void add_ports(trace_list *list, group g, const vfd_port *port, uint64_t wanted) {
    for (; port->name; port++) {
        if (!(vfd_port_mask(port) & wanted))
            continue;
        trace *t = &list->items[list->count++];
        *t = (trace){g, .shift = port->shift, .width = port->width, .mask = vfd_port_mask(port)};
        append(t->name, sizeof t->name, "%s", port->name);
        if (port->width > 1)
            append(t->range, sizeof t->range, "[%u:%u]", port->first + port->width - 1,
                   port->first);
    }
}

static void add_flag(trace_list *list, const char *name, uint64_t mask) {
    trace *t = &list->items[list->count++];
    *t = (trace){FLAGS, .width = 1, .mask = mask};
    append(t->name, sizeof t->name, "%s", name);
    for (char *dash; (dash = strchr(t->name, '-'));)
        *dash = '_';
}

void list_traces(trace_list *list, const board *b, unsigned unit) {
    const vfd_chip *chip = b->units[unit].chip;
    list->count = 0;
    add_ports(list, INPUTS, chip->inputs, UINT64_MAX);
    add_ports(list, RTL, chip->outputs, UINT64_MAX);
    add_ports(list, REF, chip->outputs, UINT64_MAX);
    add_ports(list, PROBED, chip->outputs, b->units[unit].probed);
    add_flag(list, "mismatch", MISMATCH_FLAG);

    vfd_checker *checker = allocate(1, sizeof *checker);
    const vfd_setup setup = bench_checker_setup(b, unit);
    vfd_checker_init(checker, chip, &setup);
    for (unsigned i = 0; i < checker->count; i++) {
        if (i && checker->checks[i].limit == checker->checks[i - 1].limit)
            list->items[list->count - 1].mask |= UINT64_C(1) << i;
        else
            add_flag(list, checker->checks[i].limit->name, UINT64_C(1) << i);
    }
    free(checker);
}
