// Verilator's runtime, with all that would print or end the process handed to vfdsim. Its manual
// offers VL_PRINTF and the VL_USER_ macros for that.
#include "glue.h"
#include <cstdarg>
#include <cstdio>
#include <cstdlib>

static void glue_printf(const char *format, ...) {
    va_list args;
    va_start(args, format);
    char *text = nullptr;
    if (!glue)
        std::vfprintf(stderr, format, args);
    else if (vasprintf(&text, format, args) >= 0)
        glue->print(glue, text);
    std::free(text);
    va_end(args);
}

static void hand_over(glue_call kind, const char *file, int line, const char *message) {
    if (glue)
        return glue->call(glue, kind, file, line, message);
    std::fprintf(stderr, "%s:%d: %s\n", file, line, message);
    if (kind != CALL_WARN)
        std::abort();
}

// In a design's library, the linker sends $fopen and $readmem here.
extern "C" FILE *__wrap_fopen(const char *path, const char *mode) {
    return glue->open(glue, path, mode);
}

#define VL_PRINTF glue_printf
#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL
#define VL_USER_WARN
// Standard output belongs to the report, even if the design names it in $fdisplay.
#undef stdout
#define stdout stderr

#include "verilated.cpp"
#include "verilated_dpi.cpp"
#include "verilated_probdist.cpp"
#include "verilated_threads.cpp"
#include "verilated_timing.cpp"

void vl_finish(const char *file, int line, const char *) {
    hand_over(CALL_FINISH, file, line, "$finish");
}

void vl_stop(const char *file, int line, const char *) {
    hand_over(CALL_STOP, file, line, "$stop");
}

void vl_fatal(const char *file, int line, const char *, const char *message) {
    hand_over(CALL_FATAL, file, line, message);
}

void vl_warn(const char *file, int line, const char *, const char *message) {
    hand_over(CALL_WARN, file, line, message);
}
