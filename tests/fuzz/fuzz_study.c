#include "fuzz/fuzz.h"

#include "analysis/registry.h"
#include "study/file/study.h"

static void try_text(const char *text) {
    Error error;
    Study study;
    if (study_parse("fuzz", text, analysis_registry, true, &study, &error)) {
        study_free(&study);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_as_text(data, size, try_text);
}
