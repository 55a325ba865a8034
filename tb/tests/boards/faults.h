/* The faults that are planted on random boards. */
#ifndef TB_TESTS_BOARDS_FAULTS_H
#define TB_TESTS_BOARDS_FAULTS_H

#include "boards/board.h"

typedef enum { TWIN, FAULTY } variant;

/* A list of findings has their names, with spaces between. */
typedef struct {
    const char *name;
    /* Gives a correct board the fault, or makes it the twin: the correct board that is most like
     * one with the fault. Returns false if this board cannot have the fault. */
    bool (*plant)(display_board *b, variant v);
    const char *cause; /* the finding that names it; null for a habit, which has only twins */
    const char *says;  /* what that finding's text must hold, if anything */
    const char
        *symptoms;       /* findings that are true of the faulty board, and do not name the cause */
    const char *allowed; /* findings that may be true of the twin */
    unsigned may_miss_percent;
} fault;

/* Each ends with a row of zeros. */
extern const fault bus_faults[], word_faults[], light_faults[];

#endif
