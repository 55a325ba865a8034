/* Random bytes would never pass a zip's checksums, so the input is packed first: up to a '~' it is
 * the metadata, and each further '~' starts a member: two of logic, and then analog ones. */
#include "fuzz/fuzz.h"
#include "io/memory.h"
#include <stdlib.h>
#include <string.h>
#include <zip.h>

static void pack(zip_source_t *archive, const uint8_t *data, size_t size) {
    static const char *const names[] = {"metadata",     "logic-1-1",    "logic-1-2",
                                        "analog-1-9-1", "analog-1-9-2", "analog-1-10-1"};
    zip_t *zip = zip_open_from_source(archive, ZIP_TRUNCATE, NULL);
    if (!zip)
        abort();
    for (unsigned member = 0;; member++) {
        const uint8_t *mark = member + 1 < COUNT(names) ? memchr(data, '~', size) : NULL;
        const size_t length = mark ? (size_t)(mark - data) : size;
        zip_source_t *source = zip_source_buffer(zip, data, length, 0);
        if (!source)
            abort();
        const zip_int64_t index = zip_file_add(zip, names[member], source, 0);
        zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0);
        if (!mark)
            break;
        data += length + 1;
        size -= length + 1;
    }
    zip_source_keep(archive);
    if (zip_close(zip) != 0)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    zip_source_t *archive = zip_source_buffer_create(NULL, 0, 0, NULL);
    if (!archive)
        abort();
    pack(archive, data, size);
    const size_t room = size + 4096;
    void *bytes = malloc(room);
    zip_source_open(archive);
    const zip_int64_t length = zip_source_read(archive, bytes, room);
    zip_source_close(archive);
    zip_source_free(archive);
    fuzz_capture(bytes, (size_t)length);
    free(bytes);
    return 0;
}
