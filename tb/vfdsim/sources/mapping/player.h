/* Turns the value changes that a reader finds into pin events, or else counts them. */
#ifndef TB_SOURCES_MAPPING_PLAYER_H
#define TB_SOURCES_MAPPING_PLAYER_H

#include "bench/events.h"
#include "bench/finding.h"
#include "sources/mapping/contents.h"

/* The last two are x and z. */
typedef enum { LEVEL_INVALID, LEVEL_LOW, LEVEL_HIGH, LEVEL_UNKNOWN, LEVEL_FLOATING } logic_level;

/* By character: 0, 1, x and z, and the rest of VHDL's std_logic. */
extern const uint8_t logic_levels[256];

/* Joins one bit of a wire to one bit of a word. */
typedef struct {
    uint32_t bit;  /* from the right */
    uint32_t word; /* HOST_WORD, UNIT_WORD or VOLTS_WORD */
    uint64_t mask;
    bool inverted;
    uint64_t port;  /* all the bits of the pin that it is on */
    uint32_t owner; /* which item of the pin map made it */
    uint32_t next;  /* of the same wire, from 1 */
} pin_binding;

/* The host pin of a wire that has no other binding; all 0 for any other wire. */
typedef struct {
    uint64_t mask, inverted;
} shortcut;

#define HOST_WORD 0U
#define UNIT_WORD(unit) ((unit) + 1U)
/* No word: `mask` is a supply_id, and `port` has the host's pin if that is an analog input. */
#define VOLTS_WORD UINT32_MAX

typedef struct {
    uint64_t bound;
    uint64_t levels, unknown;
    uint64_t open;  /* outputs that no --pin asked for, and that have been z all along */
    bool pulled_up; /* high counts as z there, as on a checker's open port under Verilator */
    uint64_t sent_levels, sent_unknown;
    bool sent;
} pin_word;

typedef struct {
    uint64_t value, settled; /* digests; 0 before the first */
    vfd_time time;
    uint64_t changes;
    /* The rhythm of those changes, by which a clock is known. */
    vfd_time first_edge, last_edge, shortest, longest;
    vfd_time gaps[2]; /* the last two, high and low */
    uint64_t even;    /* the gaps that were about as long as the last at that level */
    /* The first of them, for a 1-bit wire. */
    vfd_time *edges;
    size_t kept;
    bool starts_high;
    bool is_level; /* a trace that stays near one voltage, whose edges are noise */
} tally;

enum { KEPT_GAPS = 61 }; /* a prime, so that round times fill every place */

typedef struct {
    const contents *contents;
    uint32_t *first_pin_binding; /* for each wire, from 1 */
    shortcut *shortcuts;         /* for each wire */
    pin_binding *pin_bindings;
    uint32_t pin_binding_count, word_count;
    pin_word words[UNIT_WORD(BOARD_MAX_UNITS)];
    tally *tallies;    /* for each wire, when counting in place of playing */
    size_t kept_edges; /* in all of those */

    pin_sink *sink;
    findings *notes;
    vfd_time time, first_time;
    bool timed, started, outputs_moved;
    bool paused;       /* nothing is being recorded */
    bool resumed;      /* the values at this time end a gap */
    bool began_unseen; /* the first levels follow one */
    vfd_time paused_at, known_since;
    host_levels clocks, pulled_low, pulled_high;
    host_levels floating;         /* those of the last that are z, and so both high and unknown */
    host_levels known;            /* the pins that have had a level */
    host_levels flipped;          /* those that changed at this time */
    host_levels moved;            /* and those that have had an edge */
    bool steady;                  /* there is nothing to send but changes of the host's levels */
    vfd_time last_edge;           /* of any host pin */
    vfd_time closest, closest_at; /* the least time between two such edges, and its end */
    vfd_time gaps[KEPT_GAPS];     /* a sample of the different times between them */

    unsigned supplies_bound, supplies_known; /* a bit for each supply_id */
    supply_levels supplies, sent_supplies;
    bool supplies_moved;  /* at this time, from a level that one had */
    int32_t logic_vcc_mv; /* what a logic signal on vcc means by high */
    int32_t highest_vcc_mv;
} player;

void player_init(player *p, const contents *c, findings *notes);
void player_add_pin_binding(player *p, uint32_t wire_index, pin_binding t);
void player_free(player *p);

/* A reader may skip the values of a wire that is not wanted. */
static inline bool player_wants(const player *p, uint32_t wire_index) {
    return p->first_pin_binding[wire_index] || p->tallies;
}

/* What the next two leave over. They take the common case inline, as it is most of a run's work. */
bool player_advance_slowly(player *p, vfd_time time, error *err);
void player_level_slowly(player *p, uint32_t wire_index, logic_level level);

static inline void player_count_edges(player *p, host_levels edges) {
    if (p->moved && p->time - p->last_edge < p->closest && p->time > p->last_edge) {
        p->closest = p->time - p->last_edge;
        p->closest_at = p->time;
    }
    if (p->moved)
        p->gaps[(uint64_t)(p->time - p->last_edge) % KEPT_GAPS] = p->time - p->last_edge;
    p->last_edge = p->time;
    p->moved |= edges;
}

/* The values that follow are at `time`. */
static inline bool player_advance(player *p, vfd_time time, error *err) {
    if (!p->steady || time <= p->time)
        return player_advance_slowly(p, time, err);
    pin_word *host = &p->words[HOST_WORD];
    if (p->flipped) {
        player_count_edges(p, p->flipped);
        p->flipped = 0;
        host->sent_levels = host->levels;
        p->sink->inputs(p->sink, p->time, host->levels);
    }
    p->time = time;
    return true;
}

/* The value of a 1-bit wire. */
static inline void player_level(player *p, uint32_t wire_index, logic_level level) {
    const shortcut s = p->shortcuts[wire_index];
    if (p->steady && level <= LEVEL_HIGH &&
        s.mask & ~p->flipped) { /* a plain change of one host pin */
        uint64_t *levels = &p->words[HOST_WORD].levels;
        const uint64_t change = (*levels ^ s.inverted ^ -(uint64_t)(level == LEVEL_HIGH)) & s.mask;
        *levels ^= change;
        p->flipped |= change;
    } else if (!p->steady || p->first_pin_binding[wire_index]) {
        player_level_slowly(p, wire_index, level);
    }
}

/* The value of any logic wire, as VCD writes it: left bit first, and perhaps short. */
bool player_bits(player *p, uint32_t wire_index, const char *bits, size_t count, error *err);

/* A value that is not logic, which can only be counted. */
void player_text(player *p, uint32_t wire_index, const char *text, size_t length);

/* player_volts.c. The binding is null unless the wire is on a supply or an analog input. */
const pin_binding *player_volts_binding(const player *p, uint32_t wire_index);
void player_supply(player *p, const pin_binding *t, int32_t mv);
bool player_real(player *p, const pin_binding *t, const char *text, size_t length, error *err);

/* A stretch that was not recorded begins, or ends, at the present time. */
void player_pause(player *p);
void player_resume(player *p);

/* Such a stretch, of a length that is not known, lies just before the present time. */
void player_break(player *p);

/* Sends on what is pending at the last time. */
void player_finish(player *p);

#endif
