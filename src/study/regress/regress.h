/* Finds the studies below a folder, and reruns one against its stored results. */
#pragma once

#include "base/file.h"
#include "study/regress/verdict.h"
#include "study/runner.h"

enum { REGRESS_DEPTH_LIMIT = 64 };

/* Adds the paths of the studies, relative to `folder` and sorted. Other XML files are passed over.
 * Stored results whose study is gone are listed under that study's name, so that they fail. */
bool regress_find_studies(const char *folder, PathList *names, Error *error);

typedef struct {
    const Analysis *const *analyses;
    RunSettings run; /* with an output folder, each study gets a report in a folder below it */
    bool update;
} RegressSettings;

/* Whatever goes wrong is in the verdict, which the caller frees with verdict_free. */
Verdict regress_study(const char *path, const char *name, const RegressSettings *settings);
