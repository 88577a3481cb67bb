#include "spice/packed.h"

#include <stdint.h>
#include <string.h>

#include "base/hash.h"

/* Read in the other byte order it differs, so a cache shared between unlike hosts only misses. */
static const uint64_t magic = 0x3130766177746e63U;

typedef struct {
    uint64_t magic;
    uint64_t length;
    uint64_t signal_count;
} Header;

void packed_add(Text *bytes, const WaveSet *waves) {
    const Header header = {magic, waves->length, waves->signals.count};
    text_add_bytes(bytes, &header, sizeof header);
    for (size_t i = 0; i < waves->signals.count; i++) {
        const Signal *signal = &waves->signals.items[i];
        text_add_bytes(bytes, signal->name, strlen(signal->name) + 1);
        text_add_bytes(bytes, signal->unit, strlen(signal->unit) + 1);
        text_add_bytes(bytes, signal->values, waves->length * sizeof *signal->values);
    }
    const Hash checksum = hash_bytes(bytes->data, bytes->length);
    text_add_bytes(bytes, &checksum, sizeof checksum);
}

static const char *take_string(const char **at, const char *end) {
    const char *string = *at;
    const char *terminator = memchr(string, '\0', (size_t)(end - string));
    *at = terminator ? terminator + 1 : end;
    return terminator ? string : NULL;
}

bool packed_read(const Text *bytes, WaveSet *waves) {
    Header header;
    if (bytes->length < sizeof header + sizeof(Hash)) {
        return false;
    }
    const char *end = bytes->data + bytes->length - sizeof(Hash);
    const Hash checksum = hash_bytes(bytes->data, (size_t)(end - bytes->data));
    memcpy(&header, bytes->data, sizeof header);
    if (header.magic != magic || memcmp(checksum.hex, end, sizeof checksum.hex) != 0) {
        return false;
    }
    *waves = (WaveSet){.length = header.length};
    const char *at = bytes->data + sizeof header;
    for (uint64_t i = 0; i < header.signal_count; i++) {
        const char *name = take_string(&at, end);
        const char *unit = take_string(&at, end);
        if (!name || !unit || header.length > (size_t)(end - at) / sizeof(double)) {
            waveset_free(waves);
            return false;
        }
        memcpy(waveset_add(waves, name, unit), at, header.length * sizeof(double));
        at += header.length * sizeof(double);
    }
    return true;
}
