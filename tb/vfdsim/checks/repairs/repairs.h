/* Names the cause of a run's symptoms, by trying each repair of one table on the run's record. A
 * repair is offered only if it takes the symptom away, brings no new one, and lets every lit digit
 * read as a usual character. */
#ifndef TB_CHECKS_REPAIRS_REPAIRS_H
#define TB_CHECKS_REPAIRS_REPAIRS_H

#include "checks/repairs/trial.h"

typedef struct repairs repairs;

/* Listens to the words of `s`. That, what `setup` points to, and `found` outlive the repairs. */
repairs *repairs_open(trial_setup setup, bool running, bus *s, findings *found);
observer *repairs_observer(repairs *r);

/* The run ended at `time`, and the bus and the tube have finished. `texts` is null with no tube. */
void repairs_finish(repairs *r, vfd_time time, const text_history *texts);

void repairs_close(repairs *r);

#endif
