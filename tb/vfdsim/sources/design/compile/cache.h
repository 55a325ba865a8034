/* The folder where builds are kept. An entry is named by a digest of all that went into it, and is
 * put in place by a rename, so runs in parallel never see half of one. It ends on the digest of
 * its content, which a loader and a linker pass over. */
#ifndef TB_SOURCES_DESIGN_COMPILE_CACHE_H
#define TB_SOURCES_DESIGN_COMPILE_CACHE_H

#include "io/error.h"
#include <glib.h>

GChecksum *digest_start(void);
void digest_text(GChecksum *sum, const char *text);
void digest_file(GChecksum *sum, const char *path); /* its content, or that it has none */

/* The path of an entry. The caller frees it. */
char *cache_entry(const char *kind, const char *digest);

/* Whether the entry is there, and whole. If so, it counts as used today. */
bool cache_has(const char *entry);

/* Its content as text; null if it is not there, or not whole. The caller frees it. */
char *cache_read(const char *entry);

/* Moves the file `name` of a scratch folder into the cache. */
bool cache_put(const char *scratch, const char *name, const char *entry, error *err);

/* Waits until no other run holds the lock. Closing the descriptor gives it back. */
int cache_lock(void);

/* An empty folder to build in; null on failure. Entries that are long unused go at this time. */
char *scratch_make(error *err);
bool scratch_write(const char *scratch, const char *name, const char *text, error *err);
char *scratch_read(const char *scratch, const char *name); /* empty if there is no such file */
void scratch_remove(const char *scratch);

#endif
