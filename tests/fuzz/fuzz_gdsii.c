#include "fuzz/fuzz.h"

#include "layout/gds_read.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    LayerMap map = layer_map_default();
    Layout layout;
    Error error;
    if (gds_parse("fuzz", data, size, &(GdsOptions){&map}, &layout, &error)) {
        layout_free(&layout);
    }
    layer_map_free(&map);
    return 0;
}
