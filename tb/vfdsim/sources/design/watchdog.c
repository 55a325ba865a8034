#include "sources/design/watchdog.h"
#include <signal.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

enum { LOOKS_PER_SECOND = 50 };

static _Thread_local struct {
    unsigned users;
    timer_t timer;
    bool has_timer;
} thread;

static _Thread_local volatile struct {
    const glue_design *design;
    const glue_host *host;
    jmp_buf *escape;
    int64_t seen;
    unsigned looks; /* that have found the time at `seen` */
} watched;

/* A jump out of the C library could leave one of its locks held. */
static bool is_in_design(const ucontext_t *context) {
#if defined(__x86_64__)
    const uintptr_t at = (uintptr_t)context->uc_mcontext.gregs[REG_RIP];
#elif defined(__aarch64__)
    const uintptr_t at = context->uc_mcontext.pc;
#else
    const uintptr_t at = (uintptr_t)watched.design->code; /* we cannot tell, and take the risk */
    (void)context;
#endif
    return at >= (uintptr_t)watched.design->code && at < (uintptr_t)watched.design->code_end;
}

static void look(int number, siginfo_t *info, void *context) {
    (void)number, (void)info;
    if (!watched.host)
        return;
    watched.looks = watched.host->time == watched.seen ? watched.looks + 1 : 0;
    watched.seen = watched.host->time;
    if (watched.looks >= WATCHDOG_SECONDS * LOOKS_PER_SECOND && is_in_design(context))
        longjmp(*watched.escape, WATCHDOG_JUMP);
}

void watchdog_start(void) {
    if (thread.users++)
        return;
    const struct sigaction action = {.sa_sigaction = look,
                                     .sa_flags = SA_SIGINFO | SA_RESTART | SA_NODEFER};
    struct sigevent event = {.sigev_notify = SIGEV_THREAD_ID, .sigev_signo = SIGVTALRM};
#ifdef sigev_notify_thread_id
    event.sigev_notify_thread_id = gettid();
#else
    event._sigev_un._tid = gettid();
#endif
    const struct timespec period = {.tv_nsec = 1000000000 / LOOKS_PER_SECOND};
    thread.has_timer = sigaction(SIGVTALRM, &action, NULL) == 0 &&
                       timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &thread.timer) == 0;
    if (thread.has_timer)
        timer_settime(thread.timer, 0, &(struct itimerspec){period, period}, NULL);
    else
        fputs("vfdsim: this system gives no timer, so a loop that never ends would hang\n", stderr);
}

void watchdog_stop(void) {
    if (!--thread.users && thread.has_timer)
        timer_delete(thread.timer);
}

void watchdog_watch(const glue_design *design, const glue_host *host, jmp_buf *escape) {
    watched.host = NULL;
    watched.design = design;
    watched.escape = escape;
    watched.looks = 0;
    watched.host = host;
}
