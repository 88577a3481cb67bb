#include "fuzz/fuzz.h"

#include "layout/sketch.h"

static void try_text(const char *text) {
    Error error;
    Sketch sketch = {0};
    Layout layout = {0};
    if (sketch_function(text, text[0] == '!', &sketch, &error)) {
        sketch_lay_out(&sketch, STYLE_ETCHED, 1, 32e-9, &layout, &error);
    }
    layout_free(&layout);
    sketch_free(&sketch);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_as_text(data, size, try_text);
}
