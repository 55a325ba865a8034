#include "generate.h"
#include <stdarg.h>
#include <stdlib.h>

void give_up(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("generate: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(2);
}

void print_notice(const char *comment) {
    printf("%s Written by `make generate` from cmodel/chips and rtl/chips: edit those.\n", comment);
}
