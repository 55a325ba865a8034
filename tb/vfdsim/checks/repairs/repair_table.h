/* The repairs that are tried. */
#ifndef TB_CHECKS_REPAIRS_REPAIR_TABLE_H
#define TB_CHECKS_REPAIRS_REPAIR_TABLE_H

#include "checks/repairs/trial.h"

/* What repairs are tried on. */
typedef struct {
    trial_setup setup;
    const pin_record *pins;
    const word_record *words;
    const text_history *texts; /* null with no tube */
    vfd_time end;
} run_record;

typedef struct repair repair;

/* One way to try repairs, with the warning that it gives. A repair has variants, such as the number
 * of bits to move by, which count from 0. */
typedef struct {
    finding_id warning;
    const char *otherwise;                                        /* the warning's last line */
    unsigned (*variants)(const run_record *run, const repair *r); /* 0 if it cannot be tried */
    trial (*unrepaired)(const run_record *run);
    /* False if that variant does not apply, or if `after` is too little to be sure of. */
    bool (*attempt)(const run_record *run, const repair *r, unsigned variant, const trial *before,
                    trial *after);
    /* What it changes, as in "its bits were reversed", and a line of advice. */
    void (*describe)(const run_record *run, const repair *r, unsigned variant, error *change,
                     error *advice);
    const char *subject; /* of the warning's first sentence */
} repair_method;

struct repair {
    const repair_method *method;
    const unsigned *mends; /* the symptoms for which it is tried */
    vfd_role roles[2];     /* of the pins that it exchanges */
    word_order *order;
    unsigned most_by;            /* how far that order may move the word; 0 if it has no number */
    const char *change, *advice; /* for such an order */
};

/* The repairs of one method stand together, and the earlier of two equal cures is named first. It
 * ends on a null method. */
extern const repair repair_table[];

#endif
