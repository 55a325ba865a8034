#include "bench/catalog.h"
#include "cli/commands.h"
#include "io/clean.h"
#include "io/memory.h"
#include "io/suggest.h"
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const struct command_row {
    const char *name, *operands, *help;
    command command;
    verdict (*run)(const options *o, error *err);
} commands[] = {
    {"run", "FILE...", "check vectors (.vec), captures or your RTL (.v .sv)", RUN, command_run},
    {"random", "--chip ID", "compare the RTL and the C model on seeded random pins", RANDOM,
     command_random},
    {"limits", "ID", "list a chip's limits, and where its datasheet has them", LIMITS,
     command_limits},
    {"signals", "FILE", "list what a capture holds, and suggest --pin flags", SIGNALS,
     command_signals},
    {"learn", "FILE", "print the tube file under which a capture shows --text", LEARN,
     command_learn},
    {"export", "TUBE", "print a Verilog module that shows text on that tube", EXPORT,
     command_export},
};

void complain(const char *cause) {
    char *clean = clean_text(cause, KEEP_NEWLINES);
    fprintf(stderr, "vfdsim: %s\n", clean);
    free(clean);
}

/* All commands, or only `one`. */
static void put_usage(FILE *out, const struct command_row *one) {
    unsigned shown = 0;
    for (const struct command_row *c = commands; c < commands + COUNT(commands); c++) {
        if (one && one != c)
            continue;
        fprintf(out, "%s vfdsim %-7s %-10s %s\n", shown ? "      " : "usage:", c->name, c->operands,
                c->help);
        shown |= c->command;
    }
    if (!one)
        fputs("       vfdsim --version\n", out);
    options_describe(out, (command)shown);
    fputs("\nchips:", out);
    for (size_t i = 0; catalog_id(i); i++)
        fprintf(out, " %s", catalog_id(i));
    fputs("\nexit status: 0 passed, 1 failed, 2 could not run\n", out);
}

static verdict run_command(const struct command_row *c, char *const *args, error *err) {
    options o;
    verdict v = options_parse(&o, c->command, args, err) ? VERDICT_PASS : VERDICT_ERROR;
    if (v == VERDICT_PASS && o.help)
        put_usage(stdout, c);
    else if (v == VERDICT_PASS)
        v = c->run(&o, err);
    if (v == VERDICT_ERROR && err->text[0])
        reports_withdraw(&o, err->text);
    options_free(&o);
    return v;
}

static void refuse_command(const char *word, error *err) {
    suggestion near = {.typed = word};
    for (const struct command_row *c = commands; c < commands + COUNT(commands); c++)
        suggest(&near, c->name);
    suggest(&near, "--help");
    suggest(&near, "--version");
    const char *hint = near.text[0]              ? near.text
                       : access(word, R_OK) == 0 ? "; to check that file, use vfdsim run FILE"
                                                 : "; see vfdsim --help";
    error_set(err, NULL, 0, "unknown command '%s'%s", word, hint);
}

static verdict dispatch(char *const *args, error *err) {
    if (!*args) {
        put_usage(stderr, NULL);
        return VERDICT_ERROR;
    }
    for (const struct command_row *c = commands; c < commands + COUNT(commands); c++)
        if (strcmp(*args, c->name) == 0)
            return run_command(c, args + 1, err);
    if (strcmp(*args, "--version") == 0) {
        puts("vfdsim " VFDSIM_VERSION);
    } else if (strcmp(*args, "--help") == 0 || strcmp(*args, "-h") == 0 ||
               strcmp(*args, "help") == 0) {
        put_usage(stdout, NULL);
    } else {
        refuse_command(*args, err);
        return VERDICT_ERROR;
    }
    return VERDICT_PASS;
}

int main(int argc, char **argv) {
    error err = {""};
    verdict v = dispatch(argv + (argc > 0), &err);
    if (v == VERDICT_ERROR && err.text[0]) {
        complain(err.text);
    } else if (fflush(stdout) != 0 || ferror(stdout)) {
        complain("cannot write to standard output");
        v = VERDICT_ERROR;
    }
    return (int)v;
}
