#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void append(Error *error, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

static void append(Error *error, const char *format, va_list arguments) {
    const size_t used = strlen(error->message);
    vsnprintf(error->message + used, sizeof error->message - used, format, arguments);
}

/* Messages are built aside, since an argument may be the error's own message. */
void error_record(Error *error, ErrorKind kind, const char *format, ...) {
    Error built = {.kind = kind};
    va_list arguments;
    va_start(arguments, format);
    append(&built, format, arguments);
    va_end(arguments);
    *error = built;
}

void error_record_at(Error *error, const char *path, size_t line, const char *format, ...) {
    Error built = {.kind = ERROR_INPUT};
    if (line > 0) {
        snprintf(built.message, sizeof built.message, "%s:%zu: ", path, line);
    } else {
        snprintf(built.message, sizeof built.message, "%s: ", path);
    }
    va_list arguments;
    va_start(arguments, format);
    append(&built, format, arguments);
    va_end(arguments);
    *error = built;
}

void error_record_prefix(Error *error, const char *format, ...) {
    Error context = {0};
    va_list arguments;
    va_start(arguments, format);
    append(&context, format, arguments);
    va_end(arguments);
    error_record(error, error->kind, "%s: %s", context.message, error->message);
}

ExitStatus error_exit_status(ErrorKind kind) {
    static const ExitStatus statuses[] = {
        [ERROR_NONE] = EXIT_DONE,          [ERROR_INPUT] = EXIT_BAD_INPUT,
        [ERROR_NUMERIC] = EXIT_RUN_FAILED, [ERROR_SIMULATION] = EXIT_RUN_FAILED,
        [ERROR_WRITE] = EXIT_RUN_FAILED,   [ERROR_INTERRUPTED] = EXIT_INTERRUPTED,
    };
    return statuses[kind];
}

ExitStatus exit_status_worse(ExitStatus a, ExitStatus b) {
    static const ExitStatus worst_first[] = {EXIT_INTERRUPTED, EXIT_BAD_INPUT, EXIT_RUN_FAILED,
                                             EXIT_CHECK_FAILED};
    for (size_t i = 0; i < sizeof worst_first / sizeof worst_first[0]; i++) {
        if (a == worst_first[i] || b == worst_first[i]) {
            return worst_first[i];
        }
    }
    return EXIT_DONE;
}
