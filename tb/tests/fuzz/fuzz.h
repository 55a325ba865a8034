/* What the fuzz targets share. Each is built with clang's -fsanitize=fuzzer. */
#ifndef TB_FUZZ_FUZZ_H
#define TB_FUZZ_FUZZ_H

#include "bench/events.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A file in memory. The caller closes `fd`. */
typedef struct {
    int fd;
    char path[32];
} memory_file;

memory_file memory_file_of(const void *data, size_t size);

/* Aborts if a source breaks the rules of pin_sink. */
typedef struct {
    pin_sink sink;
    uint64_t events;
    vfd_time first, now, last_inputs;
    bool ended;
} strict_sink;

strict_sink strict_sink_start(void);

/* Aborts unless the error names the file. */
void require_located(const error *err, const char *path);

/* The bench plays each edge of an oscillator, so a long time on such a board would be slow. */
bool suits_the_bench(const strict_sink *s, const board *b);

/* `flags` end on null. */
void run_on_bench(const char *path, bool is_vector, const char *const *flags);

/* Lists the capture, and plays it in several ways. Each that works is then run on the bench. */
void fuzz_capture(const void *data, size_t size);

#endif
