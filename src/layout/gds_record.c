#include "layout/gds_record.h"

#include <math.h>
#include <string.h>

/* A real is a sign, a power of 16 in excess 64, and a fraction of 56 bits. */
enum { HEAD_SIZE = 4, DATA_LONG = 3, EXPONENT_BIAS = 64, FRACTION_BITS = 56 };

static uint64_t item(GdsRecord record, size_t index, size_t size) {
    uint64_t value = 0;
    for (size_t i = 0; (index + 1) * size <= record.size && i < size; i++) {
        value = value << 8 | record.data[index * size + i];
    }
    return value;
}

bool gds_is_stream(const void *bytes, size_t length) {
    return length >= HEAD_SIZE && memcmp(bytes, "\0\6\0\2", HEAD_SIZE) == 0;
}

bool gds_next_record(const void *bytes, size_t length, size_t *offset, GdsRecord *record) {
    const GdsRecord rest = {0, (const uint8_t *)bytes + *offset, length - *offset};
    const size_t size = gds_short(rest, 0);
    if (size < HEAD_SIZE || size > rest.size) {
        return false;
    }
    *record = (GdsRecord){gds_short(rest, 1), rest.data + HEAD_SIZE, size - HEAD_SIZE};
    *offset += size;
    return true;
}

unsigned gds_short(GdsRecord record, size_t index) {
    return (unsigned)item(record, index, 2);
}

int32_t gds_long(GdsRecord record, size_t index) {
    return (int32_t)(uint32_t)item(record, index, 4);
}

double gds_real(GdsRecord record, size_t index) {
    const uint64_t bits = item(record, index, 8);
    const int exponent = (int)(bits >> FRACTION_BITS & 0x7F) - EXPONENT_BIAS;
    const uint64_t fraction = bits & (((uint64_t)1 << FRACTION_BITS) - 1);
    return (bits >> 63 ? -1 : 1) * ldexp((double)fraction, 4 * exponent - FRACTION_BITS);
}

static void add_item(Text *stream, uint64_t value, size_t size) {
    while (size-- > 0) {
        const uint8_t byte = (uint8_t)(value >> 8 * size);
        text_add_bytes(stream, &byte, 1);
    }
}

static void add_head(Text *stream, GdsRecordType type, size_t data_size) {
    add_item(stream, HEAD_SIZE + data_size, 2);
    add_item(stream, type, 2);
}

void gds_add_integers(Text *stream, GdsRecordType type, const int64_t *values, size_t count) {
    const size_t size = (type & 0xFF) == DATA_LONG ? 4 : 2;
    add_head(stream, type, count * size);
    for (size_t i = 0; i < count; i++) {
        add_item(stream, (uint64_t)values[i], size);
    }
}

void gds_add_reals(Text *stream, GdsRecordType type, const double *values, size_t count) {
    add_head(stream, type, count * 8);
    for (size_t i = 0; i < count; i++) {
        int binary_exponent = 0;
        (void)frexp(values[i], &binary_exponent);
        const int exponent = (int)ceil(binary_exponent / 4.0);
        const uint64_t fraction = (uint64_t)ldexp(values[i], FRACTION_BITS - 4 * exponent);
        add_item(stream, (uint64_t)(exponent + EXPONENT_BIAS) << FRACTION_BITS | fraction, 8);
    }
}

/* A record's length is even, so an odd string keeps its terminator. */
void gds_add_string(Text *stream, GdsRecordType type, const char *string) {
    const size_t size = (strlen(string) + 1) / 2 * 2;
    add_head(stream, type, size);
    text_add_bytes(stream, string, size);
}
