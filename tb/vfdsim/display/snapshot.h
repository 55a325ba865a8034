/* The tube at one chosen time. */
#ifndef TB_DISPLAY_SNAPSHOT_H
#define TB_DISPLAY_SNAPSHOT_H

#include "display/text_history.h"

typedef struct {
    vfd_time time;
    picture picture; /* of the scan that ends then; dark if there is none */
} snapshot;

snapshot *snapshot_open(const tube_layout *w, vfd_time time);
void snapshot_close(snapshot *s);

/* One scan may hold parts of two texts, or the last light of one that has gone. Makes the picture
 * agree with the list of texts. `s` may be null. */
void snapshot_finish(snapshot *s, const text_history *texts);

#endif
