#include "boards/judge.h"
#include "io/error.h"
#include "io/strings.h"
#include <cJSON.h>
#include <err.h>
#include <limits.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    char text[PATH_MAX];
} path;

static path path_of(const char *stem, const char *extension) {
    path p;
    snprintf(p.text, sizeof p.text, "%s.%s", stem, extension);
    return p;
}

static FILE *open_file(const path *p, const char *mode) {
    FILE *file = fopen(p->text, mode);
    if (!file)
        err(2, "%s", p->text);
    return file;
}

static void write_board(display_board *b, const path *vcd, const path *tube) {
    FILE *capture = open_file(vcd, "w"), *wiring = open_file(tube, "w");
    board_write_capture(b, capture);
    board_write_tube(b, wiring);
    fprintf(wiring, "; for --chip %s --chain %u\n", b->chip->id, b->chain);
    if (fclose(capture) | fclose(wiring))
        err(2, "%s", vcd->text);
}

static cJSON *run(const char *vfdsim, const char *stem, display_board *b) {
    const path vcd = path_of(stem, "vcd"), tube = path_of(stem, "tube");
    const path json = path_of(stem, "json");
    write_board(b, &vcd, &tube);

    const char chain[] = {(char)('0' + b->chain), 0};
    const char *const arguments[] = {vfdsim, "run",    vcd.text,  "--chip", b->chip->id, "--chain",
                                     chain,  "--tube", tube.text, "--json", "-",         NULL};
    FILE *report = open_file(&json, "w+");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(report), STDOUT_FILENO);
    pid_t child;
    int status;
    if (posix_spawn(&child, vfdsim, &actions, NULL, (char *const *)arguments, environ) ||
        waitpid(child, &status, 0) < 0 || !WIFEXITED(status) || WEXITSTATUS(status) > 1)
        errx(2, "%s could not judge %s", vfdsim, vcd.text);
    posix_spawn_file_actions_destroy(&actions);

    char *text = NULL;
    cJSON *parsed = fseek(report, 0, SEEK_SET) == 0 && getdelim(&text, &(size_t){0}, 0, report) > 0
                        ? cJSON_Parse(text)
                        : NULL;
    free(text);
    fclose(report);
    if (!parsed)
        errx(2, "%s is not JSON", json.text);
    return parsed;
}

static const char *text_of(const cJSON *object, const char *key) {
    return cJSON_GetStringValue(cJSON_GetObjectItem(object, key));
}

static double number_of(const cJSON *object, const char *key) {
    return cJSON_GetNumberValue(cJSON_GetObjectItem(object, key));
}

/* Exactly the texts that were sent, each dated from soon after that. */
static bool shows_its_texts(const cJSON *result, const display_board *b, marked_run *r) {
    const ns scan = board_turns(b) * b->turn;
    unsigned count = 0, right = 0;
    const cJSON *span;
    cJSON_ArrayForEach(span, cJSON_GetObjectItem(result, "display")) {
        const ns from = (ns)number_of(span, "from_ns");
        append(r->seen, sizeof r->seen, " \"%s\" at %.1f ms", text_of(span, "text"),
               (double)from / 1e6);
        right += count < TEXTS && strcmp(text_of(span, "text"), b->texts[count]) == 0 &&
                 from >= b->sent[count] && from - b->sent[count] < 2 * (scan + b->pwm_period);
        count++;
    }
    return count == TEXTS && right == TEXTS;
}

typedef struct {
    unsigned causes, symptoms, untrue;
} tally;

/* A repair says what the tube would show, which must be a text that was sent. */
static bool promises_truly(const char *text, const display_board *b) {
    bool true_text = !strstr(text, "would show");
    for (unsigned n = 0; n < TEXTS; n++) {
        char quoted[MOST_DIGITS + 3];
        snprintf(quoted, sizeof quoted, "\"%s\"", b->texts[n]);
        true_text |= strstr(text, quoted) != NULL;
    }
    return true_text;
}

static void count_finding(const char *name, const char *text, const display_board *b,
                          const fault *f, variant v, tally *t, marked_run *r) {
    const char *true_ones = v == FAULTY ? f->symptoms : f->allowed;
    append(r->seen, sizeof r->seen, " %s", name);
    if (v == FAULTY && strcmp(name, f->cause) == 0 && (!f->says || strstr(text, f->says)) &&
        promises_truly(text, b))
        t->causes++;
    else if (true_ones && name_place(true_ones, name) >= 0)
        t->symptoms++;
    else
        t->untrue++;
}

marked_run judge(const char *vfdsim, const char *stem, display_board *b, const fault *f,
                 variant v) {
    cJSON *report = run(vfdsim, stem, b);
    const cJSON *result = cJSON_GetArrayItem(cJSON_GetObjectItem(report, "results"), 0), *item;
    marked_run r = {0};
    tally t = {0};
    cJSON_ArrayForEach(item, cJSON_GetObjectItem(result, "warnings"))
        count_finding(text_of(item, "name"), text_of(item, "text"), b, f, v, &t, &r);
    cJSON_ArrayForEach(item, cJSON_GetObjectItem(result, "failures"))
        count_finding(text_of(item, "name"), text_of(item, "text"), b, f, v, &t, &r);
    cJSON_ArrayForEach(item, cJSON_GetObjectItem(result, "limits")) {
        if (number_of(item, "violations") > 0)
            count_finding(text_of(item, "name"), "", b, f, v, &t, &r);
    }
    const bool shown = shows_its_texts(result, b, &r);
    cJSON_Delete(report);

    if (v == TWIN)
        r.mark = shown && !t.untrue ? QUIET : FALSE_ALARM;
    else
        r.mark = t.untrue ? WRONG : !t.causes ? MISSED : t.causes + t.symptoms > 1 ? NOISY : RIGHT;
    return r;
}

void remove_run(const char *stem) {
    unlink(path_of(stem, "vcd").text);
    unlink(path_of(stem, "tube").text);
    unlink(path_of(stem, "json").text);
}
