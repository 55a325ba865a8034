/* The files and folders that Verilator may read. It cuts a name at a space, and expands $NAME in
 * it, so it is given plain aliases, which are links in the folder that it runs in. */
#ifndef TB_SOURCES_DESIGN_COMPILE_SEARCH_H
#define TB_SOURCES_DESIGN_COMPILE_SEARCH_H

#include "sources/design/rtl.h"
#include <glib.h>

/* A library is a file whose modules count only where they are used. */
typedef enum { PLACE_FILE, PLACE_LIBRARY, PLACE_FOLDER } place_kind;

typedef struct {
    char *path; /* as the user knows it */
    char *real, *alias;
    place_kind kind;
} place;

typedef struct {
    place *items; /* the files, then the folders in the order that they are searched */
    size_t count;
} search_path;

bool search_start(search_path *s, const rtl_request *request, error *err);
void search_free(search_path *s);

bool search_link(const search_path *s, const char *folder, error *err);

/* `text` with the user's paths in place of the aliases, and without the wrapper in the paths of
 * instances. The caller frees it. */
char *search_restore(const search_path *s, const char *text);

/* Adds a file that Verilator read to `sum`: its content, and which of the files that could be read
 * in its place exist. */
void search_digest(const search_path *s, const char *aliased, GChecksum *sum);

/* As fopen, but a file to read may also be in one of the folders. */
FILE *search_open(const search_path *s, const char *path, const char *mode);

#endif
