#include "fuzz/fuzz.h"

#include "tech/library.h"

static void try_text(const char *text) {
    Error error;
    Library *library = library_parse("fuzz", text, &error);
    if (library) {
        library_free(library);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_as_text(data, size, try_text);
}
