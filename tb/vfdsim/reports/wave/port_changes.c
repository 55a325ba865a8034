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

/* Leaves the scopes of `from` that `to` does not share, and enters the rest of `to`. */
static void change_scope(FILE *vcd, const char *from, const char *to) {
    for (size_t length; *from && strncmp(from, to, length = strcspn(from, " ") + 1) == 0;) {
        from += length;
        to += length;
    }
    for (; *from; from += strcspn(from, " ") + 1)
        fputs("$upscope $end\n", vcd);
    for (; *to; to += strcspn(to, " ") + 1)
        fprintf(vcd, "$scope module %s%.*s $end\n", *to == '$' ? "\\" : "", (int)strcspn(to, " "),
                to);
}

void port_changes_open(port_changes *q, source_ports *ports, FILE *vcd) {
    *q = (port_changes){ports, .reader = {&q->list, .file = &q->file}};
    ports->change = on_change;
    ports->listener = q;

    fputs("$scope module " PORT_SCOPE " $end\n", vcd);
    const char *scope = "";
    for (size_t i = 0; i < ports->count; i++) {
        const struct source_port *p = &ports->items[i];
        change_scope(vcd, scope, p->scope ? p->scope : "");
        scope = p->scope ? p->scope : "";
        fprintf(vcd, "$var %s %u %zup %s%s", p->is_real ? "real" : "wire", p->width, i,
                *p->name == '$' ? "\\" : "", p->name);
        if (p->width > 1 && !p->is_real)
            fprintf(vcd, " [%d:%d]", p->left, p->right);
        fputs(" $end\n", vcd);
    }
    change_scope(vcd, scope, "");
    fputs("$upscope $end\n", vcd);
}

/* The codes start with a digit, which those of the units never do. */
void port_changes_pop(port_changes *q, FILE *vcd) {
    size_t index = 0;
    record_get(&q->reader, &index, sizeof index);
    const bool bus = q->ports->items[index].width > 1;
    if (bus)
        putc_unlocked(q->ports->items[index].is_real ? 'r' : 'b', vcd);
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
