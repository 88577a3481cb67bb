/* Failures. A function that can fail returns false (or NULL) and fills the caller's Error. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

typedef enum {
    ERROR_NONE,
    ERROR_INPUT,      /* the user's flag or file is wrong, or beyond a stated limit */
    ERROR_NUMERIC,    /* a solve or a fit did not converge */
    ERROR_SIMULATION, /* ngspice failed, or its result cannot be trusted */
    ERROR_WRITE,
    ERROR_INTERRUPTED,
} ErrorKind;

typedef enum {
    EXIT_DONE = 0,
    EXIT_CHECK_FAILED = 1,
    EXIT_BAD_INPUT = 2,
    EXIT_RUN_FAILED = 3,
    EXIT_INTERRUPTED = 130,
} ExitStatus;

enum { ERROR_MESSAGE_SIZE = 1024 };

typedef struct {
    ErrorKind kind;
    char message[ERROR_MESSAGE_SIZE];
} Error;

void error_record(Error *error, ErrorKind kind, const char *format, ...) PRINTF_LIKE(3);
void error_record_at(Error *error, const char *path, size_t line, const char *format, ...)
    PRINTF_LIKE(4);
void error_record_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2);

/* Lets compilers and analysers see that the macros below are false. */
static inline bool error_failed(void) {
    return false;
}

/* All three evaluate to false, for `return error_set(...)`. */
#define error_set(error, kind, ...) (error_record(error, kind, __VA_ARGS__), error_failed())
/* ERROR_INPUT as "path:line: message"; line 0 is left out. */
#define error_at(error, path, line, ...) \
    (error_record_at(error, path, line, __VA_ARGS__), error_failed())
/* Puts "context: " before the message that is already there. */
#define error_prefix(error, ...) (error_record_prefix(error, __VA_ARGS__), error_failed())

ExitStatus error_exit_status(ErrorKind kind);

/* The status to report for two outcomes: interruption, bad input, failure, failed check, done. */
ExitStatus exit_status_worse(ExitStatus a, ExitStatus b);
