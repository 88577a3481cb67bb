/* A study file: analyses with their sweeps, and what to derive, compare, tabulate and plot.
 * docs/studies.md describes the format. */
#pragma once

#include "base/xml.h"
#include "report/document.h"
#include "study/file/tolerance.h"
#include "study/runner.h"

enum { STUDY_VERSION = 1, STUDY_ANALYSIS_LIMIT = 1000 };

typedef struct {
    size_t column;
    Tolerance tolerance;
} ColumnTolerance;

/* One analysis of a study. Its children are applied twice: on reading, to a table without rows,
 * so that a slip is found before anything is simulated; and again to the results. */
typedef struct StudyPart {
    const xmlNode *node;
    const char *id;
    VEC(const xmlAttr *) attributes; /* those taken from `like`, then its own */
    Request *request;
    bool simulates;
    bool withheld; /* it would simulate, but the run was told not to */
    bool wanted;   /* by --only */
    bool needed;   /* it is wanted, or a needed one refers to it */
    VEC(struct StudyPart *) needs;

    Table *table; /* the results, with the derived and published columns */
    size_t swept_count;
    size_t own_count; /* the analysis's columns, swept ones included */
    bool has_run;
    Outcome outcome;
    ExitStatus status;
    bool *expected; /* for each row, whether a mismatch is its right answer */

    VEC(ColumnTolerance) tolerances;
    VEC(Finding) findings;
    VEC(StyledTable) tables;
    VEC(Plot *) plots;
    VEC(const char *) files; /* that the study itself reads for it */
    Arena arena;
} StudyPart;

typedef struct {
    xmlDoc *document;
    const char *path;
    const char *title;
    const char *description; /* or NULL */
    uint64_t seed;
    VEC(StudyPart *) parts;
    Names table_ids;
    Names plot_ids;
    Arena arena;
} Study;

/* `analyses` ends with NULL. Without `simulate`, checks against simulation are left out.
 * Free with study_free after success. `text` is decoded already. */
bool study_read(const char *path, const Analysis *const *analyses, bool simulate, Study *study,
                Error *error);
bool study_parse(const char *path, const char *text, const Analysis *const *analyses, bool simulate,
                 Study *study, Error *error);
void study_free(Study *study);

/* The element that stands for an analysis: "layout-check". The caller frees it. */
char *study_element_name(const Analysis *analysis) NEVER_NULL;

/* Wants only the analyses of this comma-separated list of ids. */
bool study_choose(Study *study, const char *ids, Error *error);

/* Runs the wanted analyses and those that they refer to. Failed rows and findings are no error:
 * they are in the parts and in study_status. */
bool study_run(Study *study, const RunSettings *settings, Error *error);
ExitStatus study_status(const Study *study);
