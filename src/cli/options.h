/* The flags that every command takes. */
#pragma once

#include "report/format.h"
#include "study/runner.h"

typedef struct {
    RunSettings run;
    ReportFormat format;
    bool no_cache;
    bool seed_given;          /* and so overrides a study's own */
    VEC(const char *) checks; /* "COLUMN=TOL" */
    Arena arena;
} Options;

/* What is left for the command itself: an operand (NULL name) or one of its own flags. */
typedef struct {
    const char *name;
    const char *value; /* "1" for a switch given alone */
} Argument;

typedef struct {
    Options options;
    VEC(Argument) arguments;
} Invocation;

/* A command that is no analysis. Its flags are a parameter table, for help and completion. */
typedef struct {
    const char *name;
    const char *summary;
    const char *description;
    const char *example;
    const Param *params; /* positional ones describe the operands */
    /* Unknown flags are refused already. With a kind in `error`, main prints its message. */
    ExitStatus (*run)(const Invocation *invocation, Error *error);
} Command;

/* For --help; the table ends with {0}. */
extern const Param common_params[];

/* Sorts the words after the command's name into common options and the command's own arguments,
 * among which is --points. `params` is as in Analysis. The caller frees with invocation_free, after
 * a failure too. */
bool invocation_parse(int argc, char *const *argv, int first, const Param *const *params,
                      Invocation *invocation, Error *error);
void invocation_free(Invocation *invocation);

/* Writes to standard output; ERROR_WRITE on a full disk or a closed pipe. */
bool output_write(const Text *text, Error *error);

/* The text of each of a command's `params`, or NULL, into `texts`. Operands go to the positional
 * ones in order. Refuses a spare operand, a repeated flag and a missing required one. */
bool invocation_bind(const Invocation *invocation, const Param *params, const char **texts,
                     Error *error);
