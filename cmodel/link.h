/* tCHAIN for a link between chips of different kinds, or on different supplies. */
#ifndef VFD_LINK_H
#define VFD_LINK_H

#include <vfd/timing.h>

typedef struct {
    bool replaces; /* the receiver's own rows for a chain do not describe this link */
    const vfd_limit *limit;
    vfd_time bound;  /* 0 if there is nothing to check */
    vfd_time leeway; /* as a row's `min_leeway` */
} vfd_link;

__attribute__((visibility("hidden"))) vfd_link vfd_link_for(const vfd_chip *receiver,
                                                            const vfd_setup *setup);

#endif
