/* cmocka, and what most tests need beside it. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/csv.h"
#include "base/text.h"

/* Unlike cmocka's own failures, analysers know that this one does not return. */
_Noreturn void test_fail_at(const char *file, int line, const char *format, ...) PRINTF_LIKE(3);

#define require(condition) \
    ((condition) ? (void)0 : test_fail_at(__FILE__, __LINE__, "%s is false", #condition))
/* For a call that returns false or NULL and fills `error`, an Error. */
#define require_ok(call, error) \
    ((call) ? (void)0 : test_fail_at(__FILE__, __LINE__, "%s", (error).message))

/* NAN fails both. */
#define assert_near(actual, expected, absolute) \
    test_near(actual, expected, absolute, 0, #actual, __FILE__, __LINE__)
#define assert_close(actual, expected, relative) \
    test_near(actual, expected, 0, relative, #actual, __FILE__, __LINE__)
#define assert_contains(text, part) test_contains(text, part, __FILE__, __LINE__)

void test_near(double actual, double expected, double absolute, double relative, const char *what,
               const char *file, int line);
void test_contains(const char *text, const char *part, const char *file, int line);

/* Strings and results from here on last until the test program ends. */

/* A path in this program's scratch folder, which is removed at exit; and a file written there. */
const char *scratch_path(const char *name);
const char *scratch_file(const char *name, const char *content);
const char *test_read(const char *path);
/* A path below the checkout. */
const char *source_path(const char *name);
/* A file of ../shared/data. Skips the test, saying so, when it is absent. */
const char *shared_data_path(const char *name);

typedef struct {
    int status; /* 128 + the signal, if one ended it */
    const char *out;
    const char *err;
} Execution;

/* Runs a shell command in the scratch folder, with the built cntspice first on PATH and a cache of
 * its own: run_shell("cntspice wire --length %s --format csv", "1mm"). */
const Execution *run_shell(const char *format, ...) PRINTF_LIKE(1);

/* Runs `cntspice ARGUMENTS --format csv`, which must exit with `status`, and parses the table. */
const Csv *run_table(int status, const char *format, ...) PRINTF_LIKE(2);
/* The command exits with 2 and names the cause. */
#define assert_refused_with(cause, ...) \
    test_refusal(run_shell(__VA_ARGS__), cause, __FILE__, __LINE__)
void test_refusal(const Execution *execution, const char *cause, const char *file, int line);

/* The largest magnitude in a column, none of whose cells may be empty. */
double column_worst(const Csv *table, const char *column);

/* What ngspice -b prints for a .meas of that deck, which is in the scratch folder. */
double ngspice_measure(const char *deck, const char *name);

const char *cell_text(const Csv *table, size_t row, const char *column);
double cell_number(const Csv *table, size_t row, const char *column); /* NAN when empty */
