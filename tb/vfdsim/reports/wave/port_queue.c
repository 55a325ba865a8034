#include "reports/wave/port_queue.h"
#include "io/memory.h"
#include "io/temporary.h"
#include <stdlib.h>

/* A record is a time, unless that is already in `oldest`, and then a line of the VCD. The codes
 * start with a digit, which those of the units never do. */
static void on_change(void *listener, vfd_time time, size_t index, const char *bits) {
    port_queue *q = listener;
    if (q->waiting++)
        fwrite(&time, sizeof time, 1, q->writer);
    else
        q->oldest = time;
    fprintf(q->writer, bits[1] ? "b%s %zup\n" : "%s%zup\n", bits, index);
}

bool port_queue_open(port_queue *q, source_ports *ports, FILE *vcd, error *err) {
    *q = (port_queue){ports, .writer = temporary_stream()};
    if (q->writer) {
        /* Opening it again by name gives the reader its own place in it. */
        char *path = format_text("/proc/self/fd/%d", fileno(q->writer));
        q->reader = fopen(path, "re");
        free(path);
    }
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
    return port_queue_check(q, err);
}

void port_queue_pop(port_queue *q, FILE *vcd) {
    fflush(q->writer);
    for (int c = 0; c != '\n' && (c = getc_unlocked(q->reader)) != EOF;)
        putc_unlocked(c, vcd);
    if (--q->waiting && fread(&q->oldest, sizeof q->oldest, 1, q->reader) != 1)
        q->waiting = 0;
}

bool port_queue_check(const port_queue *q, error *err) {
    return !q->ports || (q->writer && q->reader && !ferror(q->writer) && !ferror(q->reader)) ||
           fail(err, "cannot keep the design's ports in %s; set TMPDIR to a folder that has room",
                temporary_folder());
}

void port_queue_close(port_queue *q) {
    if (q->writer)
        fclose(q->writer);
    if (q->reader)
        fclose(q->reader);
}
