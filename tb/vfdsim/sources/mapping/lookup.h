/* Finds the signal that a name means. */
#ifndef TB_SOURCES_MAPPING_LOOKUP_H
#define TB_SOURCES_MAPPING_LOOKUP_H

#include "bench/board.h"
#include "sources/mapping/contents.h"

/* All or some of the bits of a channel. */
typedef struct {
    const channel *channel; /* null for nothing */
    int64_t high, low;      /* the indices of those that go to a pin's top and bottom bits */
} selection;

typedef struct {
    uint32_t wire, bit; /* the bit counts from the right */
} wire_bit;

typedef struct {
    char text[3 * NAME_LIMIT + 32]; /* cleaning may have made a byte into three */
} selection_name;

/* The lowest index is the lowest bit, whichever way the range runs. */
selection select_whole(const channel *c);

/* The last part of a path. Vivado parts one with slashes, and Quartus with bars. */
const char *own_name(const channel *c);

wire_bit selected_bit(selection s, unsigned bit);
bool same_signal(selection a, selection b);
selection_name name_of(selection s);

/* The best of the signals that were offered. Names for one and the same signal do not compete. */
typedef struct {
    selection best;
    int rank;
    bool ambiguous;
    size_t count;
    char names[640]; /* of the first few of that rank */
} shortlist;

void offer(shortlist *list, selection s, int rank);

/* What `text` could mean: a path or its end, in any case, perhaps with "[3]" or "[11:0]". */
shortlist find_named(const contents *all, const char *text);

/* The logic signals that an instrument would call by this number: "Channel 3", "CH3" or "D3". */
shortlist find_numbered(const contents *all, uint64_t number);
bool is_channel_name(const char *name, uint64_t *number);

/* The logic signals of `width` bits, as " a, b and 7 more", or " none". */
void append_candidates(error *err, const contents *all, unsigned width);

/* Channels sorted by path, to look in one scope. */
typedef struct {
    const channel **sorted;
    size_t count;
} scope_index;

scope_index index_scopes(const contents *all); /* the caller frees `sorted` */

/* The one logic signal of `width` at this path, in any case; null if there is not just one. */
const channel *find_path(const scope_index *index, const char *path, unsigned width);

/* Likewise for the one called `name` in the scope of `neighbour`. */
const channel *find_beside(const scope_index *index, const channel *neighbour, const char *name,
                           unsigned width);

#endif
