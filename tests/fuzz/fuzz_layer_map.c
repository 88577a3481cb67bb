#include "fuzz/fuzz.h"

#include "layout/layer_map.h"

static void try_text(const char *text) {
    Error error;
    LayerMap map;
    if (layer_map_parse("fuzz", text, &map, &error)) {
        layer_map_free(&map);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_as_text(data, size, try_text);
}
