#include "bench/catalog.h"
#include "bench/chip_file/chip_file.h"
#include "io/memory.h"
#include "io/output.h"
#include "io/suggest.h"
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The files of chips/ are part of the program, so that it finds them wherever it is. */
#define EACH_SHIPPED(X) X(74hc595) X(tpic6b595) X(cd4094)
#define EMBED(id)                                                                                  \
    __asm__(".pushsection .rodata\nshipped_" #id ": .incbin \"chips/" #id ".chip\"\n"              \
            ".byte 0\n.popsection");                                                               \
    extern const char shipped_##id[];
EACH_SHIPPED(EMBED)

#define SHIPPED(id) {#id, shipped_##id, NULL},
static struct shipped {
    const char *id, *text;
    const vfd_chip *chip; /* null until it is asked for */
} shipped[] = {EACH_SHIPPED(SHIPPED)};

static struct user_file {
    char *identity; /* or the path of a pipe */
    const vfd_chip *chip;
    char *error; /* if there is no chip */
} *files;
static size_t file_count;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

const char *catalog_id(size_t index) {
    for (const vfd_chip *const *chip = vfd_chips; *chip; chip++)
        if (!index--)
            return (*chip)->id;
    return index < COUNT(shipped) ? shipped[index].id : NULL;
}

static const char *known_id(const char *name) {
    const char *id;
    for (size_t i = 0; (id = catalog_id(i)) && strcasecmp(id, name) != 0; i++)
        continue;
    return id;
}

bool catalog_has_id(const char *name) {
    return known_id(name);
}

bool catalog_is_path(const char *name) {
    return !known_id(name) && (strpbrk(name, "/.") || is_stream(name) || access(name, F_OK) == 0);
}

static const vfd_chip *find_file(const char *path, error *err) {
    char *identity = is_stream(path) ? NULL : file_identity(path);
    if (!identity)
        identity = copy_text(path);
    size_t i = 0;
    while (i < file_count && strcmp(files[i].identity, identity) != 0)
        i++;
    if (i < file_count) {
        free(identity);
    } else {
        const vfd_chip *chip = chip_file_read(path, err);
        *PUSH(files, file_count) =
            (struct user_file){identity, chip, chip ? NULL : copy_text(err->text)};
    }
    if (!files[i].chip)
        error_set(err, NULL, 0, "%s", files[i].error);
    return files[i].chip;
}

static const vfd_chip *find_id(const char *name, error *err) {
    const char *id = known_id(name);
    for (struct shipped *s = shipped; id && s < shipped + COUNT(shipped); s++)
        if (s->id == id)
            return s->chip ? s->chip : (s->chip = chip_file_parse(id, s->text, err));
    if (id)
        return vfd_chip_find(id);

    suggestion near = {.typed = name};
    for (size_t i = 0; (id = catalog_id(i)); i++)
        suggest(&near, id);
    error_set(err, NULL, 0, "unknown chip '%s'%s%s chips are", name, near.text,
              near.text[0] ? " The" : "; the");
    for (size_t i = 0; (id = catalog_id(i)); i++)
        append(err->text, sizeof err->text, " %s", id);
    append(err->text, sizeof err->text, ", or give the path of a chip file");
    return NULL;
}

const vfd_chip *catalog_find(const char *name, error *err) {
    pthread_mutex_lock(&lock);
    const vfd_chip *chip = (catalog_is_path(name) ? find_file : find_id)(name, err);
    pthread_mutex_unlock(&lock);
    return chip;
}
