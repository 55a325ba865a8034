/* A checker or a timed model holds its own copy of the RTL. Were it to name the module `max6920`,
 * a user's replica of that name would become the reference, and agree with itself. */
#include "generate.h"
#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    const char *owner;
    word modules[16]; /* the chip, then what it uses */
    size_t count;
} copy;

static word file_of(const char *module) {
    return words("rtl/chips/%s.v", module);
}

static void print_name(copy *c, word name) {
    size_t i = 0;
    while (i < c->count && strcmp(c->modules[i].text, name.text) != 0)
        i++;
    if (i == c->count && access(file_of(name.text).text, F_OK) != 0) {
        fputs(name.text, stdout);
        return;
    }
    if (i == sizeof c->modules / sizeof *c->modules)
        give_up("%s uses too many modules", c->modules[0].text);
    if (i == c->count)
        c->modules[c->count++] = name;
    printf("%s_%s", c->owner, i ? name.text : "model");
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

void print_private_copy(const vfd_chip *chip, const char *owner) {
    copy c = {owner, {words("%s", chip->id)}, 1};
    printf("\n// A copy of rtl/chips/%s.v, under names that no module of yours can take over.\n"
           "// verilator lint_off DECLFILENAME\n",
           chip->id);
    for (size_t i = 0; i < c.count; i++) {
        const word path = file_of(c.modules[i].text);
        FILE *file = fopen(path.text, "re");
        if (!file)
            give_up("%s: %s", path.text, strerror(errno));
        for (char line[1024]; fgets(line, sizeof line, file);)
            print_line(&c, line);
        fclose(file);
    }
}
