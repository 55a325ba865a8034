#include "display/rated_chips.h"
#include <strings.h>

bool drives_tube(const tube_layout *w, unsigned unit) {
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        for (unsigned i = 0; i < e->pin_count; i++)
            if (e->pins[i].unit == unit)
                return true;
    return false;
}

const vfd_package *named_package(const tube_layout *w, const vfd_chip *chip) {
    for (const vfd_package *p = chip->electrical->packages; p->name; p++)
        if (strcasecmp(p->name, w->ratings.package) == 0)
            return p;
    return NULL;
}

static bool check_package(const tube_layout *w, const board *b, const char *path, error *err) {
    const vfd_chip *chip = b->units->chip;
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        if (drives_tube(w, unit) && named_package(w, chip = b->units[unit].chip))
            return true;
    error_set(err, path, w->ratings.lines[RATING_PACKAGE],
              "the %s has no package '%s'; it comes in", chip->id, w->ratings.package);
    for (const vfd_package *p = chip->electrical->packages; p->name; p++)
        append(err->text, sizeof err->text, " %s", p->name);
    return false;
}

bool ratings_complete(const tube_layout *w, const board *b, const char *path, error *err) {
    if (!w->ratings.first_line)
        return true;
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        if (drives_tube(w, unit) && !b->units[unit].chip->electrical->drives->name)
            return fail_at(
                err, path, w->ratings.first_line,
                "the %s is a chip file, which has no ratings to check: leave out [ratings]",
                b->units[unit].chip->id);
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        if (drives_tube(w, unit) && !b->units[unit].chip->electrical->drives->name)
            return fail_at(err, path, w->ratings.first_line,
                           "[ratings] cannot be checked, as the %s's file has no currents",
                           b->units[unit].chip->id);
    bool needed[RATING_KEYS] = {[RATING_VBB] = true, [RATING_SEGMENT_CURRENT] = true};
    for (const electrode *e = w->electrodes; e < w->electrodes + w->electrode_count; e++)
        needed[RATING_GRID_CURRENT] |= e->is_grid && e->pin_count;
    for (rating_key key = 0; key < RATING_KEYS; key++)
        if (needed[key] && !w->ratings.lines[key])
            return fail_at(err, path, w->ratings.first_line, "[ratings] needs '%s' too",
                           rating_names[key]);
    return !w->ratings.lines[RATING_PACKAGE] || check_package(w, b, path, err);
}
