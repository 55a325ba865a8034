/* The top module's ports: finding one by its name, and reading and driving its bits. */
#ifndef TB_SOURCES_DESIGN_PORTS_H
#define TB_SOURCES_DESIGN_PORTS_H

#include "bench/board.h"
#include "sources/design/instance.h"

/* A whole port, or some of its bits. */
typedef struct {
    const glue_port *port;
    unsigned low, width; /* counted from the port's right */
} port_part;

static inline unsigned port_width(const glue_port *p) {
    return (unsigned)(p->left > p->right ? p->left - p->right : p->right - p->left) + 1;
}

static inline port_part whole_port(const glue_port *p) {
    return (port_part){p, 0, port_width(p)};
}

static inline bool parts_overlap(port_part a, port_part b) {
    return a.port == b.port && a.low < b.low + b.width && b.low < a.low + a.width;
}

/* The port of that name, or else of that name in another case; null if there is none. */
const glue_port *find_port(const rtl *r, const char *name);

/* Appends the names of all the ports but those of one direction, as " a, b". */
void append_port_names(const rtl *r, port_direction left_out, error *err);

/* Reads "port", "port[3]" or "port[7:4]" from the first `length` bytes of `text`. */
bool find_part(const rtl *r, const char *text, size_t length, port_part *part, error *err);
bool find_input_part(const rtl *r, const char *text, size_t length, port_part *part, error *err);

/* Reads the PORT=VALUE of a --set. */
bool read_setting(const rtl *r, const char *text, port_part *part, uint64_t *value, error *err);

/* Whether Verilator would show 0 for a z on some bit of the part, and what to do about that. */
bool part_hides_z(port_part part);
#define HIDDEN_Z_ADVICE                                                                            \
    "Drive the whole port from one continuous assignment, as in assign gpio = {a, enable ? b : "   \
    "1'bz}."

label part_label(port_part part); /* "gpio[3]" */

/* Some bits of a model. */
typedef struct {
    uint8_t *bytes;
    unsigned first, width;
} bit_range;

/* Where to write the levels that the board gives a part. A pad takes them from now on. */
bit_range part_drive(const instance *in, port_part part);

/* A part's bits in one of the vectors of glue_pads. */
static inline bit_range part_pads(const uint8_t *vector, port_part part) {
    return (bit_range){(uint8_t *)vector, part.port->first_pad + part.low, part.width};
}

static inline bool bit_at(bit_range r, unsigned bit) {
    return r.bytes[(r.first + bit) / 8] >> (r.first + bit) % 8 & 1;
}

/* The lowest 64 bits. */
uint64_t load_bits(bit_range r);

/* The bits above those become 0. */
void store_bits(bit_range r, uint64_t value);

void fill_bits(bit_range r, bool level);

#endif
