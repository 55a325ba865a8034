/* A trial plays pins or words to the checks again, and gives what they then find. Repairs are
 * tested by it, and so are the guesses of `vfdsim signals`. */
#ifndef TB_CHECKS_REPAIRS_TRIAL_H
#define TB_CHECKS_REPAIRS_TRIAL_H

#include "checks/bus/bus.h"
#include "checks/repairs/pin_record.h"
#include "checks/repairs/word_record.h"
#include "display/legibility.h"
#include "display/tube_result.h"

/* A symptom is a finding_id, or one of these. */
enum {
    BREAKS_LIMIT = FINDING_TYPES,
    NO_WORDS,       /* what is latched is too short or too irregular to be words */
    BLANKS_IN_VAIN, /* see bus_traffic */
    DATA_IN_VAIN,   /* the data moves for each word, and the clock takes hardly any of that */
    ILLEGIBLE,      /* the tube has no text, or a shape that is no usual character */
    FEW_DIGITS,     /* it spells nothing, or little while many of its digits stay dark */
    END_OF_SYMPTOMS /* ends a list of them */
};

/* The faults that words on the right pins do not have. A word may be short on purpose. */
extern const unsigned bus_faults[];

bit_set symptom_set(const unsigned *list);
bool has_any(const bit_set *symptoms, const unsigned *list);

typedef struct {
    const board *b;
    const tube_layout *w; /* null if there is no tube */
    vfd_time sample_period;
} trial_setup;

typedef struct {
    bit_set symptoms;
    bus_traffic traffic;
    legibility text;
    unsigned evidence; /* of those texts that have only usual characters */
    unsigned lit_digits;
    tube_text longest;
} trial;

/* Sums up a run. `s` and `texts` may be null. A finding that a vector expected is no symptom. */
trial trial_of_run(const findings *found, const bus *s, const text_history *texts);

/* The legibility and the longest text, once `change` has had each text's elements. Gives up at the
 * first text that is then not usual. */
typedef void text_change(const tube_layout *w, element_set *lit, const void *how);
trial trial_of_texts(const text_history *texts, unsigned bank, text_change *change,
                     const void *how);

/* Plays the record until `end`, with the two pins of `exchanged` on each other's places. That may
 * be 0. */
trial trial_of_pins(const trial_setup *setup, const pin_record *r, vfd_time end,
                    host_levels exchanged);

/* Shows the words on the tube, which is never blanked. `shown` starts zeroed, and gets the texts.
 */
trial trial_of_words(const trial_setup *setup, const word_record *r, vfd_time end,
                     word_order *order, int by, tube_result *shown);

#endif
