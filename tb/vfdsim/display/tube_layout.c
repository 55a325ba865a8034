#include "display/tube_layout.h"
#include <stdlib.h>

void tube_layout_free(tube_layout *w) {
    free(w->electrodes);
    free(w->elements);
    font_free(&w->font);
}

const electrode *electrode_on(const tube_layout *w, unsigned unit, unsigned bit) {
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        for (unsigned i = 0; i < e->pin_count; i++)
            if (e->pins[i].unit == unit && e->pins[i].bit == bit)
                return e;
    return NULL;
}

host_levels wired_host_pins(const tube_layout *w) {
    host_levels pins = 0;
    for (unsigned n = 0; n < w->electrode_count; n++)
        pins |= w->electrodes[n].host;
    return pins;
}

bool has_points(const tube_layout *w) {
    for (unsigned e = 0; e < w->element_count; e++)
        if (w->elements[e].kind == ELEMENT_POINT)
            return true;
    return false;
}

label element_key(const tube_layout *w, const element *e) {
    label key = {""};
    if (e->kind == ELEMENT_DOT)
        append(key.text, sizeof key.text, "row%u", e->place / w->font.width + 1);
    else if (e->kind == ELEMENT_BAR)
        *key.text = *segment_names[e->place];
    else
        append(key.text, sizeof key.text, "%s",
               e->kind == ELEMENT_SYMBOL  ? w->symbols[e->place].name
               : e->kind == ELEMENT_POINT ? segment_names[SEGMENT_DP]
                                          : segment_names[e->place]);
    return key;
}

void element_cover(const element *e, shape *s) {
    if (e->kind == ELEMENT_POINT || e->kind == ELEMENT_SYMBOL)
        return;
    SET_ADD(*s, e->place);
    if (e->kind == ELEMENT_BAR)
        SET_ADD(*s, e->place + 1);
}
