/* The VCD and CSV targets, which differ in their seeds and words alone: the content picks the
 * reader. */
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_capture(data, size);
    return 0;
}
