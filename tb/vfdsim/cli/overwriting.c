/* Which files an output may replace. With the report's name left out, `--json *.vcd` names an input
 * in its place. */
#include "bench/chip_file/chip_file.h"
#include "cli/commands.h"
#include "io/memory.h"
#include "io/strings.h"
#include <ctype.h>
#include <string.h>
#include <sys/stat.h>

/* What the file of each option has near its start. */
static const struct {
    const char *option, *marks[2];
} outputs[] = {
    {"--json", {"{\"results\": ["}},
    {"--junit", {"<testsuite name=\"vfdsim\""}},
    {"--words", {"time_ns,unit,bits,value\n"}},
    {"--vcd", {"$version vfdsim "}},
    {SAVE_FILE, {"[dumpfile]", "[timestart]"}},
    {"--plot", {"<svg ", "\x89PNG"}},
    {"--png", {"\x89PNG"}},
};

bool holds_anything(const char *path) {
    struct stat status;
    return !is_stream(path) && stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
           status.st_size;
}

enum { START_SIZE = 256 };

/* Returns how many bytes there are, and ends them with a 0. */
static size_t read_start(const char *path, char start[START_SIZE]) {
    FILE *in = holds_anything(path) ? fopen(path, "re") : NULL;
    const size_t size = in ? fread(start, 1, START_SIZE - 1, in) : 0;
    if (in)
        fclose(in);
    start[size] = '\0';
    return size;
}

/* Many instruments save samples in a form of their own, with nothing to know it by. */
static bool is_binary(const char *path) {
    char start[START_SIZE];
    const size_t size = read_start(path, start);
    for (size_t i = 0; i < size; i++)
        if (iscntrl((unsigned char)start[i]) && !isspace((unsigned char)start[i]) &&
            start[i] != '\033')
            return true;
    return false;
}

bool holds_output_of(const char *option, const char *path) {
    char start[START_SIZE];
    read_start(path, start);
    for (size_t i = 0; i < COUNT(outputs); i++)
        for (size_t k = 0; k < COUNT(outputs[i].marks) && outputs[i].marks[k]; k++)
            if (strcmp(option, outputs[i].option) == 0 && strstr(start, outputs[i].marks[k]))
                return true;
    return false;
}

/* A design's includes and data files are not on the command line at all. */
static bool has_an_inputs_name(const char *path) {
    static const char *const suffixes[] = {".vec", ".vec.gz", ".tube", ".chip", ".f",
                                           ".sr",  ".fst",    ".hex",  ".mem"};
    for (size_t i = 0; i < COUNT(suffixes); i++)
        if (has_extension(path, suffixes[i]))
            return true;
    return is_verilog(path);
}

bool may_replace(const char *option, const char *path, error *err) {
    if (!holds_anything(path))
        return true;
    if (has_an_inputs_name(path))
        return fail_at(err, path, 0, "this output would overwrite an input, to judge by its name");
    if (holds_chip_file(path)) /* which a vector may name */
        return fail_at(err, path, 0, "this output would overwrite an input: it is a chip file");
    return holds_output_of(option, path) || (!is_capture(path) && !is_binary(path)) ||
           fail_at(
               err, path, 0,
               "%s would overwrite this %s; give it a file of its own, or delete this one first",
               option, is_capture(path) ? "capture" : "binary file, which may be a capture");
}
