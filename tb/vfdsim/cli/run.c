/* `run` and `random`: a list of jobs, taken by a few threads and reported in order. */
#include "cli/commands.h"
#include "cli/user_rtl.h"
#include "io/memory.h"
#include "io/stream.h"
#include "io/strings.h"
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

typedef struct {
    options options;
    unsigned kinds; /* of run, in all shards */
    report *reports;
    struct run {
        const source_row *source;
        bool done;
    } *runs;
    char **vcds;
    size_t count, taken, shown;
    bool prints_text;
    text_style style;
    pthread_mutex_t lock;
} batch;

static void show(batch *b, const report *r) {
    if (r->error) {
        /* Each corner of a bad file has the same cause. */
        if (r == b->reports || !r[-1].error || strcmp(r[-1].error, r->error) != 0)
            complain(r->error);
    } else if (b->prints_text && (!b->options.summary || report_verdict(r) != VERDICT_PASS)) {
        write_text(stdout, r, b->style);
    } else if (b->prints_text) {
        caveats d = {0};
        add_caveats(&d, r);
        if (d.warnings || d.undecided)
            write_heading(stdout, r, b->style.colour);
    }
    if (b->prints_text)
        fflush(stdout);
}

static void *work(void *shared) {
    batch *b = shared;
    pthread_mutex_lock(&b->lock);
    while (b->taken < b->count) {
        const size_t i = b->taken++;
        pthread_mutex_unlock(&b->lock);
        run_job(&b->options, b->runs[i].source, &b->reports[i], b->vcds[i]);
        pthread_mutex_lock(&b->lock);
        b->runs[i].done = true;
        while (b->shown < b->count && b->runs[b->shown].done)
            show(b, &b->reports[b->shown++]);
    }
    pthread_mutex_unlock(&b->lock);
    return NULL;
}

static void run_all(batch *b) {
    const uint64_t wanted =
        b->options.jobs ? b->options.jobs : (uint64_t)sysconf(_SC_NPROCESSORS_ONLN);
    const size_t most = wanted < b->count ? (size_t)wanted : b->count;
    if (most == 1 && isatty(STDERR_FILENO))
        b->options.capture.progress = stderr;
    pthread_t *threads = allocate(most, sizeof *threads);
    size_t started = 0;
    while (started + 1 < most && pthread_create(&threads[started], NULL, work, b) == 0)
        started++;
    work(b);
    while (started)
        pthread_join(threads[--started], NULL);
    free(threads);
}

static bool check_options(const batch *b, error *err) {
    const options *o = &b->options;
    if (!check_rtl_options(o, err))
        return false;
    const char *unused = options_unused(o, b->kinds);
    if (unused)
        return fail(err, "%s would have no effect on %s; leave it out", unused,
                    b->kinds == VECTORS    ? "a vector"
                    : b->kinds == CAPTURES ? "a capture"
                    : b->kinds == DESIGNS  ? "a design"
                                           : "such a run");
    if (o->png && !o->tube)
        return fail(err, "--png needs --tube FILE");
    if (o->png_at && !o->png)
        return fail(err, "--png-at needs --png OUT");
    if (o->plot_at && !o->plot)
        return fail(err, "--plot-at needs --plot OUT");
    if (o->displays.count && !o->tube)
        return fail(err, "--expect-display needs --tube FILE");
    if (o->vcd && o->waves)
        return fail(err, "give --vcd or --waves, not both");
    if (b->count > 1 && o->vcd)
        return fail(err, "--vcd takes one run; for several, use --waves DIR");
    for (size_t i = 0; i < o->file_count; i++)
        if (b->count > 1 && o->files[i].use == WRITES_ONE_RUN)
            return fail(err, "%s takes one run", o->files[i].option);
    return check_paths(o, b->vcds, b->count, err);
}

/* A pipe gives its bytes once, and several runs may each need them. */
static bool keep_pipes(const batch *b, error *err) {
    const options *o = &b->options;
    for (size_t i = 0; i < b->count; i++)
        if (b->reports[i].corner == o->first_corner + 1 && !keep_input(b->reports[i].file, err))
            return false;
    for (size_t i = 0; b->count > 1 && i < o->file_count; i++)
        if (o->files[i].use == READS && !keep_input(o->files[i].path, err))
            return false;
    return true;
}

static void carry_on(int signal_number) {
    (void)signal_number;
}

static verdict run_and_report(batch *b, report_files *files, error *err) {
    const options *o = &b->options;
    /* The reports are still wanted after `| head`. Unlike SIG_IGN, a handler is not inherited. */
    if (b->prints_text && (o->json || o->junit))
        sigaction(SIGPIPE, &(struct sigaction){.sa_handler = carry_on}, NULL);
    if (!check_options(b, err) || !reports_open(files, o, err) || !keep_pipes(b, err))
        return VERDICT_ERROR;
    run_all(b);

    const verdict_counts verdicts = count_verdicts(b->reports, b->count);
    const size_t errors = verdicts.of[VERDICT_ERROR];
    const verdict worst = errors                      ? VERDICT_ERROR
                          : verdicts.of[VERDICT_FAIL] ? VERDICT_FAIL
                                                      : VERDICT_PASS;
    err->text[0] = '\0';
    if (o->summary && b->prints_text && (!errors || errors < b->count))
        write_summary(stdout, b->reports, b->count);
    fflush(stdout); /* a report may follow it into the same log */
    return reports_write(files, o, b->reports, b->count, err) ? worst : VERDICT_ERROR;
}

static verdict run_batch(batch *b, error *err) {
    const options *o = &b->options;
    b->vcds = wave_paths(o, b->reports, b->count);
    b->prints_text = !is_stream(o->vcd);
    for (size_t i = 0; i < o->file_count; i++)
        b->prints_text &= o->files[i].use == READS || !is_stream(o->files[i].path);
    b->style = (text_style){o->verbose, isatty(STDOUT_FILENO) && !getenv("NO_COLOR")};

    report_files files = {0};
    const verdict v = run_and_report(b, &files, err);
    reports_close(&files);
    for (size_t i = 0; i < b->count; i++) {
        report_free(&b->reports[i]);
        free(b->vcds[i]);
    }
    free(b->reports);
    free(b->runs);
    free(b->vcds);
    return v;
}

static void add_corners(batch *b, const source_row *source, report r) {
    r.variant = b->options.variant;
    r.margin = b->options.margin;
    for (r.corner = b->options.first_corner; r.corner <= b->options.last_corner; r.corner++) {
        size_t count = b->count;
        PUSH(b->runs, count)->source = source;
        *PUSH(b->reports, b->count) = r;
    }
}

static bool is_vector(const char *path) {
    return has_extension(path, ".vec") || has_extension(path, ".vec.gz");
}

verdict command_run(const options *o, error *err) {
    if (!o->operand_count) {
        error_set(err, NULL, 0, "run needs a vector or a capture, or a design; see vfdsim --help");
        return VERDICT_ERROR;
    }
    batch b = {*o, .lock = PTHREAD_MUTEX_INITIALIZER};
    const bool design = names_a_design(o); /* all its files make one run */
    for (size_t i = 0; i < (design ? 1 : input_count(o)); i++) {
        const bool vector = is_vector(o->operands[i]);
        b.kinds |= design ? DESIGNS : vector ? VECTORS : CAPTURES;
        if (i % o->shards == o->shard - 1)
            add_corners(&b,
                        design   ? &design_source
                        : vector ? &vector_source
                                 : &capture_source,
                        (report){.file = o->operands[i]});
    }
    if (!b.count)
        complain("this shard has no files, as there are fewer files than shards");
    return run_batch(&b, err);
}

verdict command_random(const options *o, error *err) {
    if (o->operand_count) {
        error_set(err, NULL, 0, "random takes no '%s'; name the chip with --chip", o->operands[0]);
        return VERDICT_ERROR;
    }
    batch b = {*o, RANDOM, .lock = PTHREAD_MUTEX_INITIALIZER};
    add_corners(&b, &random_source, (report){"random", .seed = o->seed});
    return run_batch(&b, err);
}
