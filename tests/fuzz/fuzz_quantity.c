#include "fuzz/fuzz.h"

#include "base/text.h"
#include "study/value.h"

/* The first byte picks the parameter; the rest is a value, a list or a range. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const units[] = {"",    "%",   "m",     "Ohm", "F",  "K",
                                        "rad", "A/m", "Ohm*m", "m^2", "1/m"};
    if (size == 0) {
        return 0;
    }
    const size_t pick = data[0] % COUNT_OF(units);
    const Param param = {"x", pick == 0 ? PARAM_INTEGER : PARAM_QUANTITY, units[pick], -1, 1000};
    Arena arena = {0};
    Values values = {0};
    Error error;
    const bool ok = values_parse(&param, arena_substring(&arena, (const char *)data + 1, size - 1),
                                 NULL, &arena, &values, &error);
    for (size_t i = 0; ok && i < values.count; i++) {
        if (!(values.items[i].number >= param.min && values.items[i].number <= param.max)) {
            abort();
        }
    }
    vec_free(&values);
    arena_free(&arena);
    return 0;
}
