// Verilator's runtime, with all that would print or end the process handed to vfdsim.
#include "glue.h"
#include <cstdarg>
#include <cstdlib>

static void glue_printf(const char *format, ...) {
    va_list args;
    va_start(args, format);
    char *text = nullptr;
    if (vasprintf(&text, format, args) >= 0)
        glue.host->print(glue.host, text);
    std::free(text);
    va_end(args);
}

// The linker sends $fopen and $readmem here.
extern "C" FILE *__wrap_fopen(const char *path, const char *mode) {
    return glue.host->open(glue.host, path, mode);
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
    glue.host->call(glue.host, CALL_FINISH, file, line, "");
}

void vl_stop(const char *file, int line, const char *) {
    glue.host->call(glue.host, CALL_STOP, file, line, "");
}

void vl_fatal(const char *file, int line, const char *, const char *message) {
    glue.host->call(glue.host, CALL_FATAL, file, line, message);
}

void vl_warn(const char *file, int line, const char *, const char *message) {
    glue.host->call(glue.host, CALL_WARN, file, line, message);
}
