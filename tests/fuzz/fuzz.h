/* A fuzz target defines this. libFuzzer calls it, and so does replay.c for the kept inputs. */
#pragma once

#include "base/encoding.h"

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Hands the input on as a reader of text files would get it. */
static inline int fuzz_as_text(const uint8_t *data, size_t size, void (*try_text)(const char *)) {
    Text text = {0};
    Error error;
    text_add_bytes(&text, data, size);
    if (text_decode(&text, "fuzz", &error)) {
        try_text(text_string(&text));
    }
    text_free(&text);
    return 0;
}
