/* The XML files of CNFET technologies, cell models and repeater networks. */
#include "fuzz/fuzz.h"

#include "cell/fits_xml.h"
#include "repeater/surrogate.h"

static void try_text(const char *text) {
    static const Library *library;
    Error error;
    library = library ? library : library_load("standard", &error);
    if (!library) {
        abort();
    }
    CnfetTech tech;
    Surrogate surrogate;
    cnfet_tech_parse("fuzz", text, 0.5, &tech, &error);
    cell_fits_free(cell_fits_parse("fuzz", text, library, &error));
    if (surrogate_parse("fuzz", text, &surrogate, &error)) {
        surrogate_free(&surrogate);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_as_text(data, size, try_text);
}
