#include <gsl/gsl_errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "base/interrupt.h"
#include "cli/analyse.h"
#include "cli/help.h"
#include "config.h"
#include "spice/version.h"

static bool has_word(char *const *words, const char *word) {
    for (; *words && strcmp(*words, "--") != 0; words++) {
        if (strcmp(*words, word) == 0) {
            return true;
        }
    }
    return false;
}

static ExitStatus print(Text *text, Error *error) {
    const bool ok = output_write(text, error);
    text_free(text);
    return ok ? EXIT_DONE : EXIT_RUN_FAILED;
}

/* `cntspice layout --help` has no entry of its own, and gets the overview. */
static ExitStatus show_help(const Catalogue *catalogue, char *const *words, Error *error) {
    Text text = {0};
    int word_count = 0;
    const Entry *entry = words[0] && words[0][0] != '-'
                             ? catalogue_find(catalogue, words, &word_count, error)
                             : NULL;
    if (entry) {
        help_add_entry(&text, entry);
    } else if (error->kind == ERROR_NONE || catalogue_has_family(catalogue, words[0])) {
        error->kind = ERROR_NONE;
        help_add_overview(&text, catalogue);
    } else {
        return EXIT_BAD_INPUT;
    }
    return print(&text, error);
}

static bool has_points(const Invocation *invocation) {
    bool found = false;
    for (size_t i = 0; i < invocation->arguments.count; i++) {
        const char *name = invocation->arguments.items[i].name;
        found |= name && strcmp(name, "points") == 0;
    }
    return found;
}

static ExitStatus run_entry(const Entry *entry, int argc, char *const *argv, int first,
                            Error *error) {
    const Param *const command_params[] = {entry->command ? entry->command->params : NULL, NULL};
    Invocation invocation;
    ExitStatus status = EXIT_BAD_INPUT;
    if (invocation_parse(argc, argv, first,
                         entry->command ? command_params : entry->analysis->params, &invocation,
                         error)) {
        if (!entry->command) {
            status = analyse_run(entry->analysis, &invocation, error);
        } else if (has_points(&invocation)) {
            error_record(error, ERROR_INPUT, "--points goes with an analysis, not with %s",
                         entry->name);
        } else {
            status = entry->command->run(&invocation, error);
        }
    }
    invocation_free(&invocation);
    return status;
}

static ExitStatus dispatch(const Catalogue *catalogue, int argc, char *const *argv, Error *error) {
    Text text = {0};
    if (argc < 2) {
        help_add_overview(&text, catalogue);
        fputs(text_string(&text), stderr);
        text_free(&text);
        return EXIT_BAD_INPUT;
    }
    if (strcmp(argv[1], "--version") == 0) {
        text_printf(&text, "cntspice %s (ngspice %s)\n", CNTSPICE_VERSION, spice_version());
        return print(&text, error);
    }
    const bool help_command = strcmp(argv[1], "help") == 0;
    if (help_command || has_word(argv + 1, "--help") || has_word(argv + 1, "-h")) {
        return show_help(catalogue, argv + (help_command ? 2 : 1), error);
    }
    if (argv[1][0] == '-') {
        error_record(error, ERROR_INPUT, "the command comes before %s; see cntspice --help",
                     argv[1]);
        return EXIT_BAD_INPUT;
    }
    int word_count = 0;
    const Entry *entry = catalogue_find(catalogue, argv + 1, &word_count, error);
    return entry ? run_entry(entry, argc, argv, 1 + word_count, error) : EXIT_BAD_INPUT;
}

int main(int argc, char **argv) {
    gsl_set_error_handler_off();
    interrupt_install();
    /* A closed pipe or a file size limit is then a failed write, reported as such. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    Catalogue catalogue = catalogue_new();
    Error error = {0};
    const ExitStatus status = dispatch(&catalogue, argc, argv, &error);
    if (error.kind != ERROR_NONE && status != EXIT_DONE) {
        fprintf(stderr, "cntspice: %s\n", error.message);
    }
    vec_free(&catalogue);
    return (int)status;
}
