#include "tools/verilog/words.h"
#include <ctype.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

word words(const char *format, ...) {
    word w;
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(w.text, sizeof w.text, format, arguments);
    va_end(arguments);
    if (length >= (int)sizeof w.text)
        abort();
    return w;
}

word upper(const char *name) {
    word w = words("%s", name);
    for (char *c = w.text; *c; c++)
        *c = (char)(*c == '-' ? '_' : toupper((unsigned char)*c));
    return w;
}

word by_supply(const char *size, int64_t high_vcc, int64_t low_vcc) {
    if (high_vcc == low_vcc)
        return words("%s%" PRId64, size, high_vcc);
    return words("((vcc_mv) < %d ? %s%" PRId64 " : %s%" PRId64 ")", VFD_VCC_SPLIT_MV, size, low_vcc,
                 size, high_vcc);
}
