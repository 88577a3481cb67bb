/* The flags that every command takes. */
#pragma once

#include "report/format.h"
#include "study/runner.h"

typedef struct {
    RunSettings run;
    ReportFormat format;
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

/* Writes to standard output; ERROR_WRITE on a full disk or a closed pipe. */
bool output_write(const Text *text, Error *error);
