#include "cli/user_rtl.h"
#include "io/clean.h"
#include "io/memory.h"
#include "sources/design/replica.h"
#include <fnmatch.h>
#include <glib.h>
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

bool names_a_design(const options *o) {
    for (size_t i = 0; i < o->operand_count; i++)
        if (is_verilog(o->operands[i]))
            return true;
    return false;
}

static bool refuse_vhdl(text_list files, error *err) {
    for (size_t i = 0; i < files.count; i++)
        if (fnmatch("*.vhd?(l)", files.items[i], FNM_CASEFOLD | FNM_EXTMATCH) == 0)
            return fail_at(err, files.items[i], 0,
                           "vfdsim cannot run VHDL; simulate it with `ghdl run --vcd=FILE` and "
                           "check that dump, or convert it with `ghdl synth --out=verilog`");
    return true;
}

bool check_rtl_options(const options *o, error *err) {
    const rtl_request *r = &o->rtl;
    if (!refuse_vhdl((text_list){o->operands, o->operand_count}, err) ||
        !refuse_vhdl(r->files, err))
        return false;
    if (!names_a_design(o)) {
        const bool describes = r->top || r->folders.count || r->params.count || r->defines.count ||
                               o->design.settings.count;
        return !describes || r->files.count ||
               fail(err, "--top, --param, --set, -D, -I and -y need a design, or --rtl FILE");
    }
    for (size_t i = 0; i < o->operand_count; i++)
        if (!is_verilog(o->operands[i]))
            return fail_at(err, o->operands[i], 0,
                           "a design's files end in .v or .sv; to run a vector or a capture on "
                           "your own model of the chip, name the model with --rtl FILE");
    if (r->trace && !o->vcd && !o->waves)
        return fail(err, "--trace needs a waveform: give --vcd OUT");
    return o->design.duration || o->design.stimulus ||
           fail(err, "say how long to run the design, as in --clock clk=12MHz --for 20ms");
}

/* A module that all the jobs share. The first to need it loads it, and it lasts to the end. */
typedef struct {
    bool tried;
    rtl *rtl;
    error err;
} shared_module;

static const rtl *load_once(shared_module *m, rtl_request request, error *err) {
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&lock);
    request.progress = isatty(STDERR_FILENO) ? stderr : NULL;
    if (!m->tried)
        m->rtl = rtl_load(&request, &m->err);
    m->tried = true;
    pthread_mutex_unlock(&lock);
    if (!m->rtl)
        *err = m->err;
    return m->rtl;
}

bool open_design(job *j) {
    static shared_module shared;
    const options *o = j->options;
    report *r = j->report;
    rtl_request request = o->rtl;
    request.files = (text_list){o->operands, o->operand_count};
    const rtl *module = load_once(&shared, request, &j->err);
    if (!module || !(j->design = design_open(module, r->file, &o->design, &o->capture, &r->board,
                                             &r->map, &j->err)))
        return false;
    j->ports = design_ports(j->design);
    r->stimulus = o->design.stimulus;
    return o->tube || !design_tube_line(j->design) ||
           fail_at(&j->err, r->stimulus, design_tube_line(j->design),
                   "this is about the tube: give its file with --tube FILE");
}

bool play_design(job *j, pin_sink *sink) {
    return design_play(j->design, sink, &j->report->result.findings, &j->err);
}

void close_design(job *j) {
    design_close(j->design);
}

bool open_replica(job *j) {
    static shared_module shared;
    const options *o = j->options;
    report *r = j->report;
    if (!o->rtl.files.count)
        return true;
    rtl_request request = o->rtl;
    request.is_replica = true;
    request.trace = false;
    text_list settings = o->design.settings;
    if (j->source->is_design) { /* these flags are the design's then */
        request.top = NULL;
        request.params = settings = (text_list){0};
    }
    const rtl *module = load_once(&shared, request, &j->err);
    if (!module)
        return false;
    j->replica = replica_open(module, &settings, &r->board, &j->setup, &r->result, &j->err);
    r->replica = request.files.items[0];
    r->replica_of = j->setup.replica_of;
    return j->replica || error_locate(&j->err, r->replica, 0);
}

void close_replica(job *j) {
    replica_close(j->replica);
}

char *replica_flags(const options *o) {
    const char *top = o->rtl.top;
    const struct {
        const char *flag;
        text_list words;
    } flags[] = {{"--rtl", o->rtl.files},      {"--top", {&top, top != NULL}},
                 {"--param", o->rtl.params},   {"--set", o->design.settings},
                 {"--define", o->rtl.defines}, {"-I", o->rtl.folders}};
    GString *text = g_string_new(NULL);
    for (size_t k = 0; k < COUNT(flags); k++) {
        for (size_t i = 0; i < flags[k].words.count; i++) {
            char *word = shell_word(flags[k].words.items[i]);
            g_string_append_printf(text, " %s %s", flags[k].flag, word);
            free(word);
        }
    }
    return g_string_free(text, false);
}
