/* The value of a key in a tube file: "out1 out2+out3 !out0 - u1.out4..u1.out9 @g4". */
#ifndef TB_DISPLAY_ELECTRODE_LIST_H
#define TB_DISPLAY_ELECTRODE_LIST_H

#include "display/tube_layout.h"

typedef struct {
    unsigned *items, count; /* electrodes; the owner frees `items` */
    bool shares; /* an output that is wired already stands for its electrode, and is no error */
} electrode_list;

/* Adds the electrodes that `text` names to `w` and to `list`. */
bool electrode_list_read(electrode_list *list, const char *text, uint64_t line, tube_layout *w,
                         board *b, error *err);

#endif
