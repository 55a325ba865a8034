/* What the two halves of mapping share: pin_flags.c reads each --pin, and map.c wires them up. */
#ifndef TB_SOURCES_MAPPING_MAPPER_H
#define TB_SOURCES_MAPPING_MAPPER_H

#include "sources/mapping/map.h"
#include "sources/mapping/naming.h"

/* What a pin is put on. With neither a signal nor a tie, it is left out. */
typedef struct {
    selection signal;
    bool inverted, tied;
    bool volts; /* the signal is a trace or a real number, or may be one */
    uint64_t level;
    int32_t mv;         /* of a supply or an analog input that is tied */
    selection numbered; /* the channel that a number may mean, in place of a level */
} choice;

typedef struct {
    char name[64];
    uint32_t word;
    unsigned shift, width;
    const host_pin *input; /* null for an output */
    choice choice;
    bool is_number; /* as --pin gave it */
    bool is_analog;
    supply_id supply; /* if `word` is VOLTS_WORD */
} binding;

typedef struct {
    player *player;
    const map_request *request;
    board *board;
    pin_map *map;
    naming naming;
    binding *given; /* one for each --pin */
    size_t given_count;
    uint64_t claimed[UNIT_WORD(BOARD_MAX_UNITS)]; /* the bits that those settle */
} mapper;

static inline uint64_t mask_of(const binding *b) {
    return VFD_BITS(b->width) << b->shift;
}

static inline binding input_binding(const host_pin *pin) {
    binding b = {.word = HOST_WORD, .shift = pin->shift, .width = pin->width, .input = pin};
    append(b.name, sizeof b.name, "%s", pin->name);
    return b;
}

/* Fills in `given` and `claimed`. */
bool read_pin_flags(mapper *m, error *err);

const binding *given_for(const mapper *m, const host_pin *pin); /* null if no --pin names it */

#endif
