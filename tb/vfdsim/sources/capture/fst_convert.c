#include "sources/capture/fst_convert.h"

#ifdef HAVE_FSTAPI
#include <fcntl.h>
#include <fstapi.h>
#include <sys/param.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static void confine(int input) {
    struct stat status = {0};
    fstat(input, &status);
    /* A few bytes of FST can stand for a great many changes, hence the generous time. */
    const rlim_t seconds = 3 + (rlim_t)status.st_size / 1000;
    setrlimit(RLIMIT_CPU, &(struct rlimit){seconds, seconds});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    /* A damaged length would have it fill the disk with a scratch file. */
    const rlim_t room = MIN((1 << 24) + 2000 * (rlim_t)status.st_size, UNPACKED_LIMIT);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, room});
    const int null = open("/dev/null", O_WRONLY);
    if (null >= 0) {
        dup2(null, STDOUT_FILENO);
        dup2(null, STDERR_FILENO);
    }
}

/* The reader can write VCD itself, but spends most of its time in printf. */
typedef struct {
    void *reader;
    const vcd *header;
    FILE *out;
    uint64_t time;
    bool timed;
    uint32_t pauses; /* the $dumpoff and $dumpon commands so far */
} writer;

static void write_stamp(writer *w, uint64_t time) {
    if (w->timed && time == w->time)
        return;
    w->timed = true;
    w->time = time;
    char line[24], *at = line + sizeof line;
    *--at = '\n';
    do
        *--at = (char)('0' + time % 10);
    while (time /= 10);
    *--at = '#';
    fwrite_unlocked(at, 1, (size_t)(line + sizeof line - at), w->out);
}

static void write_time(writer *w, uint64_t time) {
    for (; w->pauses < fstReaderGetNumberDumpActivityChanges(w->reader) &&
           fstReaderGetDumpActivityChangeTime(w->reader, w->pauses) <= time;
         w->pauses++) {
        write_stamp(w, fstReaderGetDumpActivityChangeTime(w->reader, w->pauses));
        const bool on = fstReaderGetDumpActivityChangeValue(w->reader, w->pauses);
        fputs(on ? "$dumpon $end\n" : "$dumpoff $end\n", w->out);
    }
    write_stamp(w, time);
}

/* A handle counts from 1, in the order in which the header declares the wires. */
static void write_value(void *user, uint64_t time, fstHandle handle, const unsigned char *value,
                        uint32_t length) {
    writer *w = user;
    const wire *declared = &w->header->capture->contents.wires[handle - 1];
    const bool bit = declared->kind == WIRE_LOGIC && length == 1;
    write_time(w, time);
    if (!bit)
        putc_unlocked(declared->kind == WIRE_LOGIC ? 'b' : 's', w->out);
    for (uint32_t i = 0; i < length; i++)
        putc_unlocked(value[i] > ' ' ? value[i] : '_', w->out);
    if (!bit)
        putc_unlocked(' ', w->out);
    for (const char *code = w->header->codes[handle - 1]; *code; code++)
        putc_unlocked(*code, w->out);
    putc_unlocked('\n', w->out);
}

static void write_text(void *user, uint64_t time, fstHandle handle, const unsigned char *value) {
    write_value(user, time, handle, value, (uint32_t)strlen((const char *)value));
}

static bool write_changes(void *reader, const vcd *v, FILE *out) {
    const player *p = &v->capture->player;
    fstReaderClrFacProcessMaskAll(reader);
    for (uint32_t i = 0; i < p->contents->wire_count; i++)
        if (player_wants(p, i))
            fstReaderSetFacProcessMask(reader, i + 1);
    writer w = {reader, v, out, .timed = false};
    write_time(&w, fstReaderGetStartTime(reader));
    if (!fstReaderIterBlocks2(reader, write_text, write_value, &w, NULL) ||
        fstReaderGetFseekFailed(reader))
        return false;
    write_time(&w, fstReaderGetEndTime(reader));
    return true;
}

bool fst_convert(int input, int output, const vcd *v) {
    confine(input);
    /* The reader puts its scratch files beside its input if it can. By this name it cannot. */
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", input);
    static char buffer[READ_SIZE];
    FILE *out = fdopen(output, "w");
    void *reader = fstReaderOpen(path);
    const bool ok = out && reader && setvbuf(out, buffer, _IOFBF, sizeof buffer) == 0 &&
                    fstReaderProcessHier(reader, v ? NULL : out) &&
                    (!v || write_changes(reader, v, out));
    return out && fclose(out) == 0 && ok;
}
#endif
