#include "support/testing.h"

#include <ftw.h>
#include <gsl/gsl_errno.h>
#include <math.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "config.h"

static struct {
    Arena arena;
    VEC(Csv *) tables;
    const char *folder;
    pid_t owner;
} scratch;

_Noreturn void test_fail_at(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    _fail(file, line);
    abort();
}

void test_near(double actual, double expected, double absolute, double relative, const char *what,
               const char *file, int line) {
    const double allowed = absolute + relative * fabs(expected);
    if (!(fabs(actual - expected) <= allowed)) {
        test_fail_at(file, line, "%s is %.10g, not %.10g within %.3g", what, actual, expected,
                     allowed);
    }
}

void test_contains(const char *text, const char *part, const char *file, int line) {
    if (!text || !strstr(text, part)) {
        test_fail_at(file, line, "\"%s\" is not in:\n%.3000s", part, text ? text : "NULL");
    }
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    remove(path);
    return 0;
}

__attribute__((constructor)) static void start_testing(void) {
    gsl_set_error_handler_off();
    scratch.owner = getpid();
}

__attribute__((destructor)) static void finish_testing(void) {
    if (scratch.folder && getpid() == scratch.owner) {
        nftw(scratch.folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    }
    for (size_t i = 0; i < scratch.tables.count; i++) {
        csv_free(scratch.tables.items[i]);
    }
    vec_free(&scratch.tables);
    arena_free(&scratch.arena);
}

const char *scratch_path(const char *name) {
    if (!scratch.folder) {
        scratch.folder = mkdtemp(arena_string(&scratch.arena, P_tmpdir "/cntspice-test-XXXXXX"));
        require(scratch.folder);
    }
    return arena_format(&scratch.arena, "%s/%s", scratch.folder, name);
}

const char *scratch_file(const char *name, const char *content) {
    const char *path = scratch_path(name);
    Error error;
    require_ok(file_write(path, content, strlen(content), &error), error);
    return path;
}

const char *test_read(const char *path) {
    Text bytes;
    Error error;
    require_ok(file_read(path, &bytes, &error), error);
    const char *kept = arena_substring(&scratch.arena, bytes.data, bytes.length);
    text_free(&bytes);
    return kept;
}

const char *source_path(const char *name) {
    return arena_format(&scratch.arena, "%s/%s", SOURCE_FOLDER, name);
}

const char *shared_data_path(const char *name) {
    const char *path = arena_format(&scratch.arena, "%s/../shared/data/%s", SOURCE_FOLDER, name);
    if (access(path, R_OK) != 0) {
        print_message("skipped: ../shared/data/%s is absent\n", name);
        skip();
    }
    return path;
}

static const Execution *execute(const char *command) {
    Arena *arena = &scratch.arena;
    char *script =
        arena_format(arena,
                     "cd '%s' && export PATH='%s':\"$PATH\" XDG_CACHE_HOME=\"$PWD/.cache\" && "
                     "exec </dev/null >.stdout 2>.stderr\n%s",
                     scratch_path(""), BUILD_FOLDER, command);
    char *const arguments[] = {arena_string(arena, "bash"), arena_string(arena, "-c"), script,
                               NULL};
    pid_t child = 0;
    int status = 0;
    require(posix_spawnp(&child, "bash", NULL, NULL, arguments, environ) == 0);
    require(waitpid(child, &status, 0) == child);
    Execution *result = arena_new(arena, 1, sizeof *result);
    result->status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    result->out = test_read(scratch_path(".stdout"));
    result->err = test_read(scratch_path(".stderr"));
    /* A sanitizer's exit status could pass for an expected failure. */
    if (strstr(result->err, "Sanitizer") || strstr(result->err, "runtime error:")) {
        test_fail_at(__FILE__, __LINE__, "%s\n%s", command, result->err);
    }
    return result;
}

const Execution *run_shell(const char *format, ...) {
    Text command = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&command, format, arguments);
    va_end(arguments);
    const char *kept = arena_string(&scratch.arena, text_string(&command));
    text_free(&command);
    return execute(kept);
}

const Csv *run_table(int status, const char *format, ...) {
    Text flags = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&flags, format, arguments);
    va_end(arguments);
    const char *command =
        arena_format(&scratch.arena, "cntspice %s --format csv", text_string(&flags));
    text_free(&flags);
    const Execution *run = execute(command);
    if (run->status != status) {
        test_fail_at(__FILE__, __LINE__, "%s\nexited with %d, not %d:\n%.2000s%.2000s", command,
                     run->status, status, run->err, run->out);
    }
    Csv *table = arena_new(&scratch.arena, 1, sizeof *table);
    Error error;
    require_ok(csv_parse(command, run->out, table, &error), error);
    vec_push(&scratch.tables, table);
    return table;
}

const char *cell_text(const Csv *table, size_t row, const char *column) {
    const size_t index = csv_find(table, column);
    if (index == CSV_ABSENT || row >= table->row_count) {
        test_fail_at(__FILE__, __LINE__, "%s: no row %zu or column %s", table->path, row, column);
    }
    return csv_cell(table, row, index);
}

double cell_number(const Csv *table, size_t row, const char *column) {
    const char *text = cell_text(table, row, column);
    char *end = NULL;
    const double value = strtod(text, &end);
    require(*end == '\0');
    return text[0] ? value : NAN;
}

void test_refusal(const Execution *execution, const char *cause, const char *file, int line) {
    if (execution->status != 2) {
        test_fail_at(file, line, "exit status %d, not 2: %s", execution->status, execution->err);
    }
    test_contains(execution->err, cause, file, line);
}

double column_worst(const Csv *table, const char *column) {
    require(table->row_count > 0);
    double worst = 0;
    for (size_t row = 0; row < table->row_count; row++) {
        const double value = cell_number(table, row, column);
        require(!isnan(value));
        worst = fmax(worst, fabs(value));
    }
    return worst;
}

double ngspice_measure(const char *deck, const char *name) {
    const Execution *run = run_shell(
        "echo 'set num_threads=1' >.spiceinit; ngspice -b %s | sed -n 's/^%s *= *//p'", deck, name);
    require(run->out[0] != '\0');
    return strtod(run->out, NULL);
}
