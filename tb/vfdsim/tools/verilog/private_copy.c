#include "tools/verilog/private_copy.h"
#include "tools/verilog/words.h"
#include <assert.h>
#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *rtl, *name, *owner;
    word modules[16]; /* the model, then what it uses */
    size_t count;
} copy;

/* Null if there is no such model. */
static FILE *open_model(const char *rtl, const char *module) {
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/chips/%s.v", rtl, module);
    FILE *file = fopen(path, "re");
    snprintf(path, sizeof path, "%s/generic/%s.v", rtl, module);
    return file ? file : fopen(path, "re");
}

bool has_model(const char *rtl, const char *module) {
    FILE *file = open_model(rtl, module);
    return file && fclose(file) == 0;
}

static void print_name(copy *c, word name) {
    size_t i = 0;
    while (i < c->count && strcmp(c->modules[i].text, name.text) != 0)
        i++;
    if (i == c->count && !has_model(c->rtl, name.text)) {
        fputs(name.text, stdout);
        return;
    }
    assert(i < sizeof c->modules / sizeof *c->modules);
    if (i == c->count)
        c->modules[c->count++] = name;
    fputs(i ? words("%s_%s", c->owner, name.text).text : c->name, stdout);
}

/* Leaves out the comments, which the original has, but for those that Verilator reads. */
static void print_line(copy *c, char *line) {
    if (strstr(line, "`default_nettype") || strstr(line, "TIMESCALEMOD"))
        return;
    char *end = strstr(line, "// verilator") ? NULL : strstr(line, "//");
    for (end = end ? end : strchr(line, '\0'); end > line && isspace((unsigned char)end[-1]);)
        end--;
    for (const char *at = line; at < end;) {
        int length = 0;
        while (isalnum((unsigned char)at[length]) || at[length] == '_')
            length++;
        if (length)
            print_name(c, words("%.*s", length, at));
        else
            putchar(*at);
        at += length ? length : 1;
    }
    if (end > line)
        putchar('\n');
}

void print_private_copy(const char *rtl, const char *module, const char *name, const char *owner) {
    copy c = {rtl, name, owner, {words("%s", module)}, 1};
    for (size_t i = 0; i < c.count; i++) {
        FILE *file = open_model(rtl, c.modules[i].text);
        assert(file);
        for (char line[1024]; fgets(line, sizeof line, file);)
            print_line(&c, line);
        fclose(file);
    }
}
