#include "io/suggest.h"
#include "io/error.h"
#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LONGEST = 32, SHORTEST_PREFIX = 3 };

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static bool same(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* How many letters must be added, dropped, changed or swapped with their neighbour. */
static size_t edit_distance(const char *a, size_t m, const char *b, size_t n) {
    size_t d[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= m; i++) {
        for (size_t k = 0; k <= n; k++) {
            d[i][k] = i && k ? least(least(d[i - 1][k], d[i][k - 1]) + 1,
                                     d[i - 1][k - 1] + !same(a[i - 1], b[k - 1]))
                             : i + k;
            if (i > 1 && k > 1 && same(a[i - 1], b[k - 2]) && same(a[i - 2], b[k - 1]))
                d[i][k] = least(d[i][k], d[i - 2][k - 2] + 1);
        }
    }
    return d[m][n];
}

void suggest(suggestion *s, const char *name) {
    const char *a = s->typed + strspn(s->typed, "-"), *b = name + strspn(name, "-");
    const size_t m = least(strcspn(a, "="), LONGEST), n = least(strlen(b), LONGEST);
    size_t distance = edit_distance(a, m, b, n);
    /* An abbreviation, or a part number with its package's letters. */
    if (least(m, n) >= SHORTEST_PREFIX && strncasecmp(a, b, least(m, n)) == 0)
        distance = least(distance, 1);
    if (distance > (n < 6 ? 1 : 2) || (s->text[0] && distance > s->distance))
        return;
    const bool tie = s->text[0] && distance == s->distance;
    s->text[tie ? strlen(s->text) - 1 : 0] = '\0';
    append(s->text, sizeof s->text, "%s %s?", tie ? " or" : "; did you mean", name);
    s->distance = distance;
}
