/* CSV text cut into records and fields, before any meaning is given to them. */
#pragma once

#include "base/vec.h"

enum { CSV_COLUMN_LIMIT = 10000 };

typedef struct {
    size_t first; /* its first field */
    size_t count;
    size_t filled; /* fields that are not empty */
    size_t line;
} CsvRecord;

typedef struct {
    VEC(CsvRecord) list;
    VEC(const char *) fields; /* trimmed and unquoted */
} CsvRecords;

/* Reads at most `most` records, leaving out blank ones and lines that start with "# ".
 * Fields live in `arena`. Free with csv_records_free, after a failure too. */
bool csv_records_split(const char *path, const char *text, char separator, size_t most,
                       Arena *arena, CsvRecords *records, Error *error);
void csv_records_free(CsvRecords *records);
