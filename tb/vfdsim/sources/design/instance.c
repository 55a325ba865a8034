#include "sources/design/instance.h"
#include "io/memory.h"
#include "sources/design/watchdog.h"
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A vendor's part prints such a line before it stops the run. */
static const char refusal[] = "vfdsim: ";
static bool is_refusal(const char *line) {
    return g_str_has_prefix(line, refusal) && strstr(line, ": the model does not cover ");
}

/* Takes a line of tb/vendor/vfd_notice.v for the report: "WARN top.pll: pll-input  the input is".
 */
static bool take_pll_warning(instance *in, const char *line) {
    static const char start[] = "WARN ", name[] = " pll-input  ";
    const char *mark = g_str_has_prefix(line, start) ? strstr(line, name) : NULL;
    if (!mark || *in->wrong_pll)
        return false;
    const char *owner = line + strlen(start);
    snprintf(in->wrong_pll, sizeof in->wrong_pll, "%.*s %s", (int)(mark - owner), owner,
             mark + strlen(name));
    g_strchomp(in->wrong_pll);
    in->wrong_pll_at = in->host.time;
    return true;
}

/* Standard output belongs to the report. */
static void on_print(glue_host *host, const char *text) {
    instance *in = (instance *)host;
    g_autofree char *restored = search_restore(&in->rtl->search, text);
    if (is_refusal(in->said) || take_pll_warning(in, restored))
        return;
    if (!is_refusal(restored))
        fputs(restored, stderr);
    g_strlcpy(in->said, restored, sizeof in->said);
}

static FILE *on_open(glue_host *host, const char *path, const char *mode) {
    if (strcmp(path, "/dev/stdout") == 0) {
        const int copy = dup(STDERR_FILENO);
        return copy < 0 ? NULL : fdopen(copy, "w");
    }
    return search_open(&((instance *)host)->rtl->search, path, mode);
}

/* Verilator turns $fatal, $error and a failed assertion into a line of text and a $stop. Returns
 * the design's own message in that line, or null if the $stop is a plain one. */
static const char *assertion_message(instance *in) {
    const char *mark = strstr(g_strchomp(in->said), "Assertion failed in ");
    const char *colon = mark ? strstr(mark, ": ") : NULL;
    return colon ? colon + 2 : mark ? "" : NULL;
}

/* The standard makes a violation of `unique` or `priority` a warning. One is usual before reset. */
static bool is_violation_report(const char *message) {
    return strstr(message, "case, but") || strstr(message, "'unique if'");
}

PRINTF_LIKE(3) static void end(instance *in, instance_state state, const char *format, ...) {
    va_list args;
    va_start(args, format);
    char why[sizeof in->why];
    vsnprintf(why, sizeof why, format, args);
    va_end(args);
    char *restored = search_restore(&in->rtl->search, why);
    g_strlcpy(in->why, restored, sizeof in->why);
    g_free(restored);
    in->state = state;
    longjmp(in->escape, 1);
}

static void on_stop(instance *in, const char *file, int line) {
    const char *message = assertion_message(in);
    if (is_refusal(in->said))
        end(in, REFUSED, "%s", in->said + strlen(refusal));
    else if (!message)
        end(in, STOPPED, "called $stop at %s:%d", file, line);
    else if (!is_violation_report(message))
        end(in, STOPPED, "called $fatal or $error, or failed an assertion, at %s:%d%s%s", file,
            line, *message ? ": " : "", message);
    in->said[0] = '\0';
}

static void on_call(glue_host *host, glue_call kind, const char *file, int line,
                    const char *message) {
    instance *in = (instance *)host;
    if (kind == CALL_STOP)
        on_stop(in, file, line);
    else if (kind == CALL_FINISH)
        end(in, FINISHED, "called $finish at %s:%d", file, line);
    else if (strstr(message, "did not converge"))
        end(in, UNSETTLED,
            "never settles: its signals keep changing while no time passes\nLook for a "
            "combinational loop under the module at %s:%d. `verilator --lint-only` names the "
            "signal in its UNOPTFLAT warning.",
            file, line);
    else if (strstr(message, "file not found")) /* or a memory of zeros would pass for the data */
        end(in, STOPPED, "cannot open %s for $readmem\nName its folder with -I.", file);
    else if (kind == CALL_FATAL)
        end(in, STOPPED, "stopped at %s:%d: %s", file, line, message);
    else
        fprintf(stderr, "%%Warning: %s:%d: %s\n", file, line, message);
}

instance *instance_create(const rtl *r) {
    instance *in = allocate(1, sizeof *in);
    in->host = (glue_host){.print = on_print, .call = on_call, .open = on_open};
    in->rtl = r;
    in->model = r->design->create(&in->host, &in->pads);
    watchdog_start();
    return in;
}

/* A model that the watchdog left may be halfway through any change, and is never touched again. */
void instance_destroy(instance *in) {
    if (!in)
        return;
    if (in->state != HUNG)
        in->rtl->design->destroy(in->model);
    watchdog_stop();
    free(in);
}

bool instance_run(instance *in, void (*work)(void *), void *argument) {
    switch (setjmp(in->escape)) {
    case 0:
        watchdog_watch(in->rtl->design, &in->host, &in->escape);
        work(argument);
        break;
    case WATCHDOG_JUMP:
        in->state = HUNG;
        snprintf(in->why, sizeof in->why,
                 "never settles: its loops ran for %d s while no time passed\nLook for a loop with "
                 "no delay, or one whose counter is too narrow to reach its end.",
                 WATCHDOG_SECONDS);
        break;
    default:
        break;
    }
    watchdog_watch(NULL, NULL, NULL);
    return in->state == RUNNING;
}

void instance_finish(instance *in, const char *who, severity if_finished, vfd_time time,
                     findings *list) {
    static const finding_id endings[] = {[FINISHED] = FINDING_RTL_FINISHED,
                                         [STOPPED] = FINDING_RTL_STOPPED,
                                         [UNSETTLED] = FINDING_RTL_UNSETTLED,
                                         [HUNG] = FINDING_RTL_UNSETTLED,
                                         [REFUSED] = FINDING_RTL_STOPPED};
    if (in->state == RUNNING || in->state == FINISHED)
        instance_run(in, in->rtl->design->final, in->model);
    if (*in->wrong_pll)
        findings_add(list, FINDING_PLL_INPUT, in->wrong_pll_at, "%s", in->wrong_pll);
    if (in->state != RUNNING)
        findings_add_about(list, endings[in->state], who, time, "%s %s", who, in->why)->fails |=
            if_finished == FAILS;
}
