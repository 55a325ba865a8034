/* Verilator's errors, and what to do about them. */
#include "io/memory.h"
#include "sources/design/compile/top.h"
#include "sources/design/compile/verilate.h"
#include <string.h>

/* The first pattern that is found counts. */
static const struct {
    const char *pattern, *advice;
} advice[] = {
    {"module: '(vfd_\\w+_(is|has|holds)|\\w+_must)_",
     "A parameter cannot work, and the missing module's name is the reason."},
    {"Interfaced port on top level module", interface_advice},
    {"Cannot find file containing module",
     "Name that module's file as well, or its folder with -y. A part of the FPGA itself that "
     "vfdsim does not know needs a model that you supply."},
    {"Cannot find include file", "Name that file's folder with -I."},
    {"Illegal character in decimal constant",
     "If that is a --param, a number takes no unit, and a string that starts like a number needs "
     "quotes, as in --param 'TEXT=\"12:34\"'."},
    {"%Error-NOTIMING",
     "A replica runs without delays, so each `always` may wait only at its top."},
    {"%Error.*[Tt]ristate",
     "Verilator takes z only from a continuous assignment, and not in a register. Keep the level "
     "and an enable in registers, and write: assign pin = enable ? level : 1'bz;"},
};

/* Each error comes with the lines that follow it. The warnings are left out, and so is the long
 * list of the places where Verilator looked. */
bool verilate_explain(const search_path *s, const char *said, error *err) {
    g_autofree char *restored = search_restore(s, said);
    g_auto(GStrv) lines = g_strsplit(restored, "\n", 0);
    error_set(err, NULL, 0, "Verilator cannot build the design:");
    if (strstr(said, "%Error-MULTITOP"))
        error_set(err, NULL, 0, "several modules could be the top; choose one with --top NAME");
    bool shown = true;
    for (char **line = lines; *line; line++) {
        if (**line == '%')
            shown = !g_str_has_prefix(*line, "%Warning") && !strstr(*line, "Exiting due to");
        shown &= !strstr(*line, "... Looked in:");
        if (shown)
            append(err->text, sizeof err->text, "\n%s", *line);
    }
    size_t i = 0;
    while (i < COUNT(advice) && !g_regex_match_simple(advice[i].pattern, said, G_REGEX_RAW, 0))
        i++;
    if (i < COUNT(advice)) {
        err->text[sizeof err->text - strlen(advice[i].advice) - 2] = '\0'; /* room for it */
        append(err->text, sizeof err->text, "\n%s", advice[i].advice);
    }
    return false;
}
