/* The first changes of the host's pins, kept so that they can be played again. */
#ifndef TB_CHECKS_REPAIRS_PIN_RECORD_H
#define TB_CHECKS_REPAIRS_PIN_RECORD_H

#include "bench/events.h"
#include "bench/result.h"

typedef struct {
    observer observer;
    struct input_change *changes; /* the first has the first levels */
    size_t count;
    vfd_time end; /* where it was cut short; INT64_MAX until then */
    bool running; /* the chips already hold data at its start */
} pin_record;

void pin_record_open(pin_record *r, bool running);
void pin_record_close(pin_record *r);

/* The pins that have had two edges. */
host_levels pin_record_pulsing(const pin_record *r);

#endif
