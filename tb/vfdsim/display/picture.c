#include "display/picture.h"
#include "io/memory.h"
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#define GAMMA 2.2

void picture_open(picture *p, const tube_layout *w) {
    *p = (picture){.duty = allocate(w->element_count + 1, sizeof *p->duty)};
}

void picture_copy(const tube_layout *w, picture *to, const picture *from) {
    elements_copy(w, &to->lit, &from->lit);
    memcpy(to->duty, from->duty, w->element_count * sizeof *to->duty);
}

void picture_close(picture *p) {
    free(p->duty);
}

double digit_duty(const tube_layout *w, const picture *p, unsigned digit) {
    double duty = 0;
    for (unsigned e = w->digits[digit].first; e < w->digits[digit].end; e++)
        duty = MAX(duty, p->duty[e]);
    return duty;
}

double brightness(const tube_layout *w, const picture *p, unsigned number) {
    return pow(fmin(1, p->duty[number] * w->grid_count), 1 / GAMMA);
}

unsigned colon_after(const tube_layout *w, const picture *p, unsigned digit) {
    unsigned found = w->element_count;
    for (unsigned i = 0; i < w->symbol_count; i++) {
        const unsigned e = symbol_element(w, i);
        if (w->symbols[i].colon == digit + 1 &&
            (found == w->element_count || p->duty[e] > p->duty[found]))
            found = e;
    }
    return found;
}

unsigned row_end(const tube_layout *w, unsigned first, unsigned most) {
    const unsigned line = line_length(w), length = howmany(line, howmany(line, most));
    return MIN(MIN(first + length, (first / line + 1) * line), digit_count(w));
}
