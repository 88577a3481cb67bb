/* What `regress` found in one study. */
#pragma once

#include "table/table.h"

typedef enum {
    EVENT_MOVED,   /* a cell or a status */
    EVENT_MISSING, /* a row, column, analysis or file */
    EVENT_EXTRA,
    EVENT_ROW,     /* it failed, or is a mismatch that nobody expected */
    EVENT_FINDING, /* a published number, a claim or an expectation */
    EVENT_NOTICE,
    EVENT_ERROR,
} EventKind;

/* Strings are "" and numbers NAN where they do not apply. */
typedef struct {
    EventKind kind;
    bool passed;
    const char *analysis;
    const char *row;
    const char *column;
    double stored;
    double current;
    const char *message; /* a whole statement, naming the row and column again */
} Event;

typedef struct {
    const char *name; /* the study's path below the folder */
    ExitStatus status;
    bool updated;
    size_t cell_count;
    double seconds;
    VEC(const char *) analyses;
    VEC(Event) events;
    Arena arena;
} Verdict;

/* Adds an event, which may be filled in further until the next. A failed one worsens the status. */
Event *verdict_add(Verdict *verdict, EventKind kind, bool passed, const char *analysis,
                   const char *format, ...) PRINTF_LIKE(5);
void verdict_add_error(Verdict *verdict, const Error *error);
void verdict_free(Verdict *verdict);

typedef VEC(Verdict) Verdicts;

/* For the terminal: a line for the study and one for each event. */
void verdict_add_text(Text *out, const Verdict *verdict);
/* A row for each study and for each event. The caller frees the table. */
Table *verdicts_table(const Verdicts *verdicts);
/* A test suite for each study and a test case for each analysis. */
void verdicts_add_junit(Text *out, const Verdicts *verdicts);
