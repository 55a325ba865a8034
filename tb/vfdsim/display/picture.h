/* The tube while it showed one text. */
#ifndef TB_DISPLAY_PICTURE_H
#define TB_DISPLAY_PICTURE_H

#include "display/reading.h"

typedef struct {
    element_set lit;
    double *duty; /* by element: the share of the time for which it glows */
} picture;

void picture_open(picture *p, const tube_layout *w); /* it starts dark */
void picture_copy(const tube_layout *w, picture *to, const picture *from);
void picture_close(picture *p);

/* That of its brightest element. */
double digit_duty(const tube_layout *w, const picture *p, unsigned digit);

/* As the eye rates it: 1 for an element that has its grid's full share of the time. */
double brightness(const tube_layout *w, const picture *p, unsigned number);

/* The element of the brightest colon after a digit; `element_count` if there is none to light. */
unsigned colon_after(const tube_layout *w, const picture *p, unsigned digit);

/* Where the row of a drawing that starts at digit `first` ends. A line of more than `most` digits
 * is cut into equal rows. */
unsigned row_end(const tube_layout *w, unsigned first, unsigned most);

#endif
