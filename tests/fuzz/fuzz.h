/* A fuzz target defines this. libFuzzer calls it, and so does replay.c for the kept inputs. */
#pragma once

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
