#include "reports/wave/port_changes.h"

/* A record is a time, unless that is already in `oldest`, the port's index, and its bits as text.
 */
static void on_change(void *listener, vfd_time time, size_t index, const char *bits) {
    port_changes *q = listener;
    if (q->waiting++)
        record_put(&q->list, &q->file, &time, sizeof time);
    else
        q->oldest = time;
    record_put(&q->list, &q->file, &index, sizeof index);
    record_put(&q->list, &q->file, bits, strlen(bits) + 1);
}

void port_changes_open(port_changes *q, source_ports *ports, FILE *vcd) {
    *q = (port_changes){ports, .reader = {&q->list, .file = &q->file}};
    ports->change = on_change;
    ports->listener = q;

    fputs("$scope module " PORT_SCOPE " $end\n", vcd);
    for (size_t i = 0; i < ports->count; i++) {
        const struct source_port *p = &ports->items[i];
        fprintf(vcd, "$var wire %u %zup %s%s", p->width, i, *p->name == '$' ? "\\" : "", p->name);
        if (p->width > 1)
            fprintf(vcd, " [%d:%d]", p->left, p->right);
        fputs(" $end\n", vcd);
    }
    fputs("$upscope $end\n", vcd);
}

/* The codes start with a digit, which those of the units never do. */
void port_changes_pop(port_changes *q, FILE *vcd) {
    size_t index = 0;
    record_get(&q->reader, &index, sizeof index);
    const bool bus = q->ports->items[index].width > 1;
    if (bus)
        putc_unlocked('b', vcd);
    for (char bit; record_get(&q->reader, &bit, 1) && bit;)
        putc_unlocked(bit, vcd);
    fprintf(vcd, bus ? " %zup\n" : "%zup\n", index);
    if (--q->waiting && !record_get(&q->reader, &q->oldest, sizeof q->oldest))
        q->waiting = 0;
}

bool port_changes_check(const port_changes *q, error *err) {
    return record_file_check(&q->file, "the design's ports", err);
}

void port_changes_close(port_changes *q) {
    record_reader_free(&q->reader);
    record_list_free(&q->list);
    record_file_close(&q->file);
}
