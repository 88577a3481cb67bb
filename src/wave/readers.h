/* What the readers behind wavefile.h share. */
#pragma once

#include "wave/wavefile.h"

typedef struct {
    const char *name;
    const char *unit;
} SampleColumn;

/* Samples as a file holds them: a row for each point, the axis first. Start from {0}. */
typedef struct {
    VEC(SampleColumn) columns;
    VEC(double) values;
    Arena arena;
} Samples;

/* Copies the name. A NULL unit is guessed from it. */
void samples_add_column(Samples *samples, const char *name, size_t length, const char *unit);
void samples_free(Samples *samples);

/* "s" for time, "V" for v(...), "A" for i(...) and branch currents; otherwise "". */
const char *samples_guess_unit(const char *name);

/* Moves the rows into the file, as one run for each pass of the axis, and keeps the columns.
 * Leading row counters and repeats of the axis are dropped. */
bool samples_flush(Samples *samples, const char *label, WaveFile *file, Error *error);

/* An unsigned integer or an IEEE number of 4 or 8 bytes. */
unsigned long long bytes_integer(const char *bytes, size_t size, bool big_endian);
double bytes_real(const char *bytes, size_t size, bool big_endian);

/* Each reader adds runs to `file`. `content` is terminated, and decoded unless it is binary. */
bool raw_is_binary(const Text *content);
bool raw_is_text(const Text *content);
bool raw_parse(const Text *content, WaveFile *file, Error *error);

bool hspice_is_binary(const Text *content);
bool hspice_is_text(const Text *content);
bool hspice_parse(const Text *content, WaveFile *file, Error *error);

bool columns_is_text(const Text *content);
bool columns_parse(const Text *content, WaveFile *file, Error *error);

bool spreadsheet_parse(const Text *content, WaveFile *file, Error *error);
