/* The stored results of a study: STUDY.expected.json beside STUDY.xml. */
#pragma once

#include "study/file/study.h"

#define BASELINE_SUFFIX ".expected.json"

enum { BASELINE_VERSION = 1 };

/* A table for each analysis, named by its id. */
typedef VEC(Table *) Baseline;

/* The caller frees it. */
char *baseline_path(const char *study_path) NEVER_NULL;

/* Free with baseline_free after success. `text` is decoded already. */
bool baseline_read(const char *path, Baseline *baseline, Error *error);
bool baseline_parse(const char *path, const char *text, Baseline *baseline, Error *error);
void baseline_free(Baseline *baseline);

bool baseline_write(const char *path, const Study *study, Error *error);
