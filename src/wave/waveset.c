#include "wave/waveset.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/quantity.h"

double *waveset_add(WaveSet *waves, const char *name, const char *unit) {
    const Signal signal = {arena_string(&waves->arena, name), arena_string(&waves->arena, unit),
                           arena_new(&waves->arena, waves->length, sizeof(double))};
    vec_push(&waves->signals, signal);
    return signal.values;
}

const Signal *waveset_find(const WaveSet *waves, const char *name) {
    for (size_t i = 0; i < waves->signals.count; i++) {
        if (strcasecmp(waves->signals.items[i].name, name) == 0) {
            return &waves->signals.items[i];
        }
    }
    return NULL;
}

bool waveset_trace(const WaveSet *waves, const char *name, Trace *trace, Error *error) {
    const Signal *signal = waveset_find(waves, name);
    if (!signal) {
        return error_set(error, ERROR_SIMULATION, "the waveforms have no signal %s", name);
    }
    *trace = (Trace){waves->signals.items[0].values, signal->values, waves->length};
    return true;
}

void waveset_add_csv(Text *text, const WaveSet *waves) {
    enum { DIGITS = 12 };
    const size_t count = waves->signals.count;
    for (size_t i = 0; i < count; i++) {
        const char *name = waves->signals.items[i].name;
        const char *quote = strchr(name, ',') ? "\"" : "";
        text_printf(text, "%s%s%s%c", quote, name, quote, i + 1 < count ? ',' : '\n');
    }
    for (size_t sample = 0; sample < waves->length; sample++) {
        for (size_t i = 0; i < count; i++) {
            const double value = waves->signals.items[i].values[sample];
            text_add(text, isfinite(value) ? number_format(value, DIGITS).text : "");
            text_add_char(text, i + 1 < count ? ',' : '\n');
        }
    }
}

void waveset_free(WaveSet *waves) {
    vec_free(&waves->signals);
    arena_free(&waves->arena);
    waves->length = 0;
}
