#include "fuzz/fuzz.h"

#include "base/encoding.h"
#include "circuit/driven_net.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Text text = {0};
    text_add_bytes(&text, data, size);
    Spef spef;
    Error error;
    if (text_decode(&text, "fuzz", &error) &&
        spef_parse("fuzz", text_string(&text), &spef, &error)) {
        for (size_t i = 0; i < spef.nets.count; i++) {
            DrivenNet driven;
            driven_net_build(spef_find_net(&spef, spef.nets.items[i].name),
                             &(DrivenNetOptions){1e-15, 1}, &driven, &error);
            driven_net_free(&driven);
        }
        spef_free(&spef);
    }
    text_free(&text);
    return 0;
}
