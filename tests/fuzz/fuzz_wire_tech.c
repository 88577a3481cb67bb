#include "fuzz/fuzz.h"

#include <math.h>

#include "base/encoding.h"
#include "wire/wire.h"

static bool is_physical(const Line *line) {
    return line->resistance > 0 && line->inductance > 0 && line->capacitance > 0 &&
           isfinite(line_total_resistance(line) + line->inductance + line->capacitance);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Text text = {0};
    text_add_bytes(&text, data, size);
    WireTech tech;
    Error error;
    if (text_decode(&text, "fuzz", &error) &&
        wire_tech_parse("fuzz", text_string(&text), &tech, &error)) {
        for (int material = WIRE_COPPER; material <= WIRE_TUBE; material++) {
            const WireSpec spec = wire_spec_default(&tech, (WireMaterial)material, 1e-3);
            Wire wire;
            if (wire_compute(&tech, &spec, &wire, &error) && !is_physical(&wire.line)) {
                abort();
            }
        }
    }
    text_free(&text);
    return 0;
}
