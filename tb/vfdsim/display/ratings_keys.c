#include "display/ratings_keys.h"
#include "io/quantity.h"
#include <inttypes.h>
#include <string.h>

const char *const rating_names[RATING_KEYS] = {"vbb",          "vcc",     "segment_current",
                                               "grid_current", "ambient", "package"};

static bool read_value(supplies *s, rating_key key, const char *value, error *err) {
    static const char *const units[RATING_PACKAGE] = {"V", "V", "mA", "mA", "C"};
    if (key == RATING_PACKAGE) {
        append(s->package, sizeof s->package, "%s", value);
        return true;
    }
    const bool frost = key == RATING_AMBIENT && *value == '-';
    if (!parse_millis(value + frost, units[key], &s->values[key], err))
        return false;
    if (frost)
        s->values[key] = -s->values[key];
    return true;
}

bool ratings_read_key(supplies *s, const char *name, const char *value, uint64_t line, error *err) {
    rating_key key = 0;
    while (key < RATING_KEYS && strcmp(rating_names[key], name) != 0)
        key++;
    if (key == RATING_KEYS) {
        error_set(err, NULL, 0, "unknown key '%s'; the keys of [ratings] are", name);
        for (key = 0; key < RATING_KEYS; key++)
            append(err->text, sizeof err->text, " %s", rating_names[key]);
        return false;
    }
    if (s->lines[key])
        return fail(err, "'%s' is set already, on line %" PRIu64, name, s->lines[key]);
    s->lines[key] = line;
    if (!s->first_line)
        s->first_line = line;
    return read_value(s, key, value, err);
}
