#include "fuzz/fuzz.h"

#include "fuzz/netlist.h"

static void try_text(const char *text) {
    try_netlist("fuzz.v", text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_as_text(data, size, try_text);
}
