#include "io/memory.h"
#include "unit/capture_support.h"
#include <stdlib.h>
#include <zip.h>

typedef struct {
    const char *name, *bytes; /* no zero among them */
} member;

#define DEVICE "[global]\nsigrok version=0.5.2\n[device 1]\ncapturefile=logic-1\n"
#define PROBES "probe1=CLK\nprobe2=MOSI\nprobe3=LATCH\nprobe4=BLANK\n"
#define METADATA DEVICE PROBES "samplerate=2 MHz\nunitsize=1\n"

static const char *pack(const member *members) {
    const char *path = scratch_text("t", "");
    zip_t *zip = zip_open(path, ZIP_TRUNCATE, NULL);
    if (!zip)
        abort();
    for (; members->name; members++) {
        zip_source_t *source = zip_source_buffer(zip, members->bytes, strlen(members->bytes), 0);
        if (!source)
            abort();
        zip_set_file_compression(zip, (zip_uint64_t)zip_file_add(zip, members->name, source, 0),
                                 ZIP_CM_STORE, 0);
    }
    cr_assert(zip_close(zip) == 0);
    return path;
}

#define PACK(...) pack((const member[]){__VA_ARGS__, {0}})
#define SESSION(...) record_capture_file(PACK(__VA_ARGS__), (capture_setup){0})

/* The low four bits of a digit are its value. */
Test(sr, reads_its_members_in_the_order_of_their_numbers) {
    const recording *r =
        SESSION({"logic-1-2", "1@2"}, {"metadata", METADATA}, {"logic-1-1", "0@1"});
    assert_events(r, "0:0 1000:1 2000:0 2500:2 3000:end");
    cr_assert(r->sample_period == 500000 && !r->notes[0]);
    assert_events(SESSION({"metadata", METADATA}, {"logic-1", "89"}), "0:8 500:9 1000:end");
}

Test(sr, reads_wide_samples_that_straddle_members_and_blocks) {
    const char *metadata = DEVICE "probe1=CLK\nprobe9=DIN\nprobe17=LOAD\nprobe18=BLANK\nprobe20="
                                  "\nunitsize=3\nsamplerate=1000000000\n";
    const recording *r =
        SESSION({"metadata", metadata}, {"logic-1-1", repeated("", "000", 30000, "1")},
                {"logic-1-2", "000120"});
    assert_events(r, "0:0 30000:1 30001:a 30002:end");
    assert_has(r->notes, "truncated");
}

Test(sr, takes_a_rate_from_the_flag) {
    const char *path =
        PACK({"metadata", DEVICE PROBES "samplerate=0 Hz\nunitsize=1\n"}, {"logic-1-1", "01"});
    assert_refused(record_capture_file(path, (capture_setup){0}),
                   "no time base: the session states no sample rate");
    assert_events(record_capture_file(path, (capture_setup){.hertz = 1000000}),
                  "0:0 1000:1 2000:end");
    assert_has(list_file(path, NULL), "sigrok session, 4 signals, no time base");
}

Test(sr, names_the_member_and_the_cause) {
    static const char *const cases[][2] = {
        {DEVICE PROBES, "t: member metadata: no channels"},
        {DEVICE "nonsense\n", "t: member metadata:5: this is not a section or a key=value"},
        {DEVICE "unitsize=129\n", "t: member metadata:5: the unitsize '129' is not 1 to 128 bytes"},
        {DEVICE "samplerate=fast\n", "t: member metadata:5: 'fast' is not a frequency"},
        {DEVICE "probe0=a\n", "t: member metadata:5: 'probe0' is not probe1 to probe1024"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_refused(SESSION({"metadata", cases[i][0]}, {"logic-1-1", "01"}), cases[i][1]);
    assert_refused(SESSION({"metadata", METADATA}, {"logic-1-1", "0"}, {"logic-1-3", "1"}),
                   "t: member logic-1-2: the archive is damaged: it is missing");
    assert_refused(SESSION({"notes.xml", "<a/>"}),
                   "t: wrong format: this zip archive is not a sigrok session");
    assert_refused(SESSION({"metadata", repeated("", "\n", 1 << 16, METADATA)}),
                   "larger than the limit of 64 KiB");
    assert_refused(SESSION({"metadata", DEVICE PROBES "unitsize=1\nsamplerate=0.001\n"},
                           {"logic-1-1", repeated("", "0", 5000, "1")}),
                   "t: logic-1-1: the time overflows");
}

typedef struct {
    char bytes[2048];
    size_t size;
} archive;

static archive good_archive(void) {
    archive a;
    FILE *in = fopen(PACK({"metadata", METADATA}, {"logic-1-1", "01010101"}), "rb");
    if (!in)
        abort();
    a.size = fread(a.bytes, 1, sizeof a.bytes, in);
    fclose(in);
    return a;
}

/* With `length` bytes put at `offset` from the last `anchor`. */
static const recording *patched(const char *anchor, int offset, const char *bytes, size_t length) {
    archive a = good_archive();
    char *at = a.bytes + a.size - strlen(anchor);
    while (memcmp(at, anchor, strlen(anchor)) != 0)
        at--;
    memcpy(at + offset, bytes, length);
    return record_capture_file(scratch_bytes("t", a.bytes, a.size), (capture_setup){0});
}

Test(sr, refuses_a_damaged_archive) {
    enum { METHOD = -36 }; /* from the name in a directory entry */
    assert_refused(patched("01010101", 0, "1", 1),
                   "t: member logic-1-1: the archive is damaged: CRC error");
    assert_refused(patched("CLK", 0, "X", 1),
                   "t: member metadata: the archive is damaged: CRC error");
    assert_refused(patched("logic-1-1", METHOD, "\x55", 1),
                   "t: member logic-1-1: the archive is damaged");
    assert_refused(patched("metadata", METHOD, "\x55", 1),
                   "t: member metadata: the archive is damaged");
    const archive a = good_archive();
    assert_refused(
        record_capture_file(scratch_bytes("t", a.bytes, a.size - 30), (capture_setup){0}),
        "t: the archive is damaged or cut off");
}

Test(sr, reads_an_archive_that_cannot_be_sought_in) {
    const archive a = good_archive();
    assert_has(
        record_capture_file(scratch_gzip("t", a.bytes, a.size, 0), (capture_setup){0})->events,
        "3500:1 4000:end");
}

Test(sr, refuses_a_vast_size_from_the_directory_alone) {
    enum { MEMBERS = 17, SIZE = -22 }; /* of nearly 4 GiB each */
    member members[MEMBERS + 2] = {{"metadata", METADATA}};
    char names[MEMBERS][24], bytes[4096];
    for (int i = 0; i < MEMBERS; i++) {
        snprintf(names[i], sizeof *names, "logic-1-%d", i + 1);
        members[i + 1] = (member){names[i], "0"};
    }
    FILE *in = fopen(pack(members), "rb");
    const size_t size = fread(bytes, 1, sizeof bytes, in);
    fclose(in);
    char *at = memmem(bytes, size, "PK\1\2", 4);
    while ((at = memmem(at + 1, size - (size_t)(at + 1 - bytes), "logic-1-", 8)))
        at[SIZE + 3] = '\xFF';
    assert_refused(record_capture_file(scratch_bytes("t", bytes, size), (capture_setup){0}),
                   "t: member logic-1-17: the samples unpack to more than the limit of 64 GiB");
}

Test(sr, takes_the_metadata_of_older_drivers) {
    const recording *r = SESSION(
        {"metadata", DEVICE "probe1 = CLK\n trigger1 = 1\n\tprobe2=MOSI\nprobe3=x\nprobe3=LATCH\n"
                            "probe4=BLANK\nprobe9=8\nsamplerate=2 MHz\nunitsize=1\n"},
        {"logic-1", "07"});
    assert_events(r, "0:0 500:7 1000:end");
}

/* As floats, these are 0.047 V and 5.003 V. */
#define LOW "\1\1\x41\x3D"
#define HIGH "\1\x19\xA0\x40"

Test(sr, reads_an_analog_channel_beside_the_logic) {
    const char *path = PACK({"metadata", METADATA "total analog=2\nanalog5=A0\nanalog6=A1\n"},
                            {"logic-1-1", "022000"}, {"analog-1-5-1", LOW LOW HIGH},
                            {"analog-1-5-2", HIGH LOW LOW});
    const recording *r = record_capture_file(path, (capture_setup){.pins = "clk=A0"});
    /* The levels are taken as 0.05 V and 5 V, and their middle is 49.998 % of the way up. */
    assert_events(r, "0:0 500:2 749.991:3 1500:1 1750.009:0 3000:end");
    assert_refused(record_capture_file(path, (capture_setup){.pins = "clk=A1"}), "analog-1-6");
}

Test(sr, names_another_programs_archive) {
    assert_refused(SESSION({"meta.json", "{}"}), "a Saleae Logic 2 session");
}
