#include "fuzz/fuzz.h"

#include <math.h>

#include "wave/compare.h"
#include "wave/wavefile.h"

static Trace first_signal(const WaveSet *waves) {
    return (Trace){waves->signals.items[0].values, waves->signals.items[1].values, waves->length};
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    WaveFile file;
    Error error;
    if (wavefile_parse("fuzz", data, size, &file, &error)) {
        const CompareSettings settings = {0.01, 1e-6, NAN, NAN, NAN, COMPARE_AT_BOTH};
        compare_traces(first_signal(&file.runs.items[0].waves),
                       first_signal(&vec_last(&file.runs)->waves), &settings);
        wavefile_signal(&file, &file.runs.items[0].waves, "v(out)", &error);
        wavefile_free(&file);
    }
    return 0;
}
