#include "sources/capture/sigrok.h"
#include <stdlib.h>
#include <string.h>

bool is_sigrok_reading(const char *line) {
    const char *at = line;
    while (*at && *at != '\n' && (*at != ':' || at[1] != ' '))
        at++;
    if (*at != ':')
        return *line == 'F' && (strncmp(line, "FRAME-BEGIN", strlen("FRAME-BEGIN")) == 0 ||
                                strncmp(line, "FRAME-END", strlen("FRAME-END")) == 0);
    char *end;
    (void)strtod(at + 1, &end);
    if (end == at + 1 || *end != ' ')
        return false;
    end += 1 + strspn(end + 1, "pnmk\u00b5");
    return (*end == 'V' || *end == 'A') && (unsigned char)end[1] <= ' ';
}
