/* The records of a GDSII stream: a big-endian length, a type, a data type and the data. */
#pragma once

#include <stdint.h>

#include "base/text.h"

/* The record type in the high byte, and its data type in the low one. */
typedef enum {
    GDS_HEADER = 0x0002,
    GDS_BGNLIB = 0x0102,
    GDS_LIBNAME = 0x0206,
    GDS_UNITS = 0x0305,
    GDS_ENDLIB = 0x0400,
    GDS_BGNSTR = 0x0502,
    GDS_STRNAME = 0x0606,
    GDS_ENDSTR = 0x0700,
    GDS_BOUNDARY = 0x0800,
    GDS_PATH = 0x0900,
    GDS_SREF = 0x0A00,
    GDS_AREF = 0x0B00,
    GDS_TEXT = 0x0C00,
    GDS_LAYER = 0x0D02,
    GDS_DATATYPE = 0x0E02,
    GDS_WIDTH = 0x0F03,
    GDS_XY = 0x1003,
    GDS_ENDEL = 0x1100,
    GDS_SNAME = 0x1206,
    GDS_COLROW = 0x1302,
    GDS_NODE = 0x1500,
    GDS_TEXTTYPE = 0x1602,
    GDS_STRING = 0x1906,
    GDS_STRANS = 0x1A01,
    GDS_MAG = 0x1B05,
    GDS_ANGLE = 0x1C05,
    GDS_PATHTYPE = 0x2102,
    GDS_BOX = 0x2D00,
    GDS_BOXTYPE = 0x2E02,
    GDS_BGNEXTN = 0x3003,
    GDS_ENDEXTN = 0x3103,
} GdsRecordType;

enum { GDS_STRING_LIMIT = 32000 };

typedef struct {
    unsigned type;
    const uint8_t *data;
    size_t size;
} GdsRecord;

bool gds_is_stream(const void *bytes, size_t length);

/* The record at `*offset`, which moves past it; false when it is cut short. */
bool gds_next_record(const void *bytes, size_t length, size_t *offset, GdsRecord *record);

/* Item `index` of the record's data, or 0 beyond it. */
unsigned gds_short(GdsRecord record, size_t index);
int32_t gds_long(GdsRecord record, size_t index);
double gds_real(GdsRecord record, size_t index);

/* Integers are written in the size that the type names. Reals must be positive. */
void gds_add_integers(Text *stream, GdsRecordType type, const int64_t *values, size_t count);
void gds_add_reals(Text *stream, GdsRecordType type, const double *values, size_t count);
void gds_add_string(Text *stream, GdsRecordType type, const char *string);
