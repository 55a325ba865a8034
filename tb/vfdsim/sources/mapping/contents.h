/* What a capture's header declares: wires, which carry values, and channels, which name them. */
#ifndef TB_SOURCES_MAPPING_CONTENTS_H
#define TB_SOURCES_MAPPING_CONTENTS_H

#include "io/error.h"

enum {
    CHANNEL_LIMIT = 2000000,
    WIDTH_LIMIT = 1 << 20,
    NESTING_LIMIT = 256,
    NAME_LIMIT = 4096,       /* bytes in a dotted path */
    NAMES_LIMIT = 256 << 20, /* and in all of them */
};

typedef enum { WIRE_LOGIC, WIRE_REAL, WIRE_STRING, WIRE_EVENT } wire_kind;

typedef struct {
    wire_kind kind;
    uint32_t width;
} wire;

typedef struct {
    char *path;       /* dotted, less its range */
    const char *name; /* the last part of the path */
    wire_kind kind;
    uint32_t width;
    bool ranged;         /* the file states `left` and `right` */
    int64_t left, right; /* the indices of the first and last bits as a value is written */
    bool alias;          /* a second name for the channel before it, which a listing leaves out */
    uint32_t wire;
    uint32_t *wires; /* in place of `wire`, from the left, for a bus that is declared bit by bit */
} channel;

typedef struct {
    wire *wires;
    channel *channels;
    uint32_t wire_count, channel_count;
    size_t declared, name_bytes;
} contents;

uint32_t contents_add_wire(contents *c, wire_kind kind, uint32_t width);

/* `scope` is empty or ends in a dot. `name` may end in a range. */
bool contents_add_channel(contents *c, const char *scope, const char *name, uint32_t wire_index,
                          error *err);

/* Gives the last wire another name. */
bool contents_add_alias(contents *c, const char *name, error *err);

const char *contents_name(const contents *c, uint32_t wire_index); /* the first path that it has */

void contents_free(contents *c);

/* Reads the "[7:0]" or "[3]" that ends `text`, and returns the length of what precedes it; 0 if
 * there is none. */
size_t split_range(const char *text, int64_t *left, int64_t *right);

static inline uint64_t range_width(int64_t left, int64_t right) {
    return (uint64_t)(left > right ? left - right : right - left) + 1;
}

#endif
