#include "fuzz/fuzz.h"

#include "layout/grid_file.h"
#include "layout/immunity.h"

static void try_text(const char *text) {
    Error error;
    Layout layout;
    if (!grid_parse("fuzz", text, &layout, &error)) {
        return;
    }
    for (size_t i = 0; i < layout.networks.count; i++) {
        Regions regions = regions_find(&layout.networks.items[i]);
        Immunity verdict;
        if (immunity_check(&layout.networks.items[i], &regions, &verdict, &error)) {
            immunity_free(&verdict);
        }
        regions_free(&regions);
    }
    layout_free(&layout);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_as_text(data, size, try_text);
}
