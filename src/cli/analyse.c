#include "cli/analyse.h"

#include "study/publish.h"

#include <stdio.h>
#include <string.h>

static const Param *positional(const Analysis *analysis, size_t place) {
    for (size_t i = 0;; i++) {
        const Param *param = analysis_param(analysis, i);
        if (!param || (param->positional && place-- == 0)) {
            return param;
        }
    }
}

/* One operand for each positional parameter; the last takes the rest. */
static bool set_operands(Request *request, const Invocation *invocation, Error *error) {
    const Analysis *analysis = request_analysis(request);
    VEC(const char *) operands = {0};
    for (size_t i = 0; i < invocation->arguments.count; i++) {
        if (!invocation->arguments.items[i].name) {
            vec_push(&operands, invocation->arguments.items[i].value);
        }
    }
    bool ok =
        operands.count == 0 || positional(analysis, 0) ||
        error_set(error, ERROR_INPUT, "%s takes no operand '%s'; quote a value that holds a space",
                  analysis->name, operands.items[0]);
    for (size_t i = 0; ok && i < operands.count && positional(analysis, i); i++) {
        const size_t count = positional(analysis, i + 1) ? 1 : operands.count - i;
        ok = request_set_all(request, positional(analysis, i)->name, operands.items + i, count,
                             NULL, error);
    }
    vec_free(&operands);
    return ok;
}

/* A parameter that takes a whole list may be repeated: `--signal a --signal b`. */
static bool set_flag(Request *request, const Invocation *invocation, size_t index, Error *error) {
    const Argument *arguments = invocation->arguments.items;
    const char *name = arguments[index].name;
    const Param *param = NULL;
    for (size_t i = 0; !param || strcmp(param->name, name) != 0; i++) {
        param = analysis_param(request_analysis(request), i);
    }
    if (!param->whole_list) {
        return request_set(request, name, arguments[index].value, NULL, error);
    }
    VEC(const char *) texts = {0};
    bool first = true;
    for (size_t i = 0; i < invocation->arguments.count; i++) {
        if (arguments[i].name && strcmp(arguments[i].name, name) == 0) {
            first &= i >= index;
            vec_push(&texts, arguments[i].value);
        }
    }
    const bool ok = !first || request_set_all(request, name, texts.items, texts.count, NULL, error);
    vec_free(&texts);
    return ok;
}

static bool add_check(Request *request, const char *check, Error *error) {
    char *column = string_copy(check);
    char *tolerance = strchr(column, '=');
    bool ok = tolerance ||
              error_set(error, ERROR_INPUT, "'%s' is not COLUMN=TOL, such as delay=2%%", check);
    if (ok) {
        *tolerance++ = '\0';
        ok = request_add_check(request, string_trim(column), string_trim(tolerance), error);
    }
    free(column);
    return ok || error_prefix(error, "--check");
}

static bool fill_request(Request *request, const Invocation *invocation, Error *error) {
    bool ok = set_operands(request, invocation, error);
    for (size_t i = 0; ok && i < invocation->arguments.count; i++) {
        const Argument *argument = &invocation->arguments.items[i];
        if (argument->name) {
            ok = strcmp(argument->name, "points") == 0
                     ? request_add_points(request, argument->value, error)
                     : set_flag(request, invocation, i, error);
        }
    }
    for (size_t i = 0; ok && i < invocation->options.checks.count; i++) {
        ok = add_check(request, invocation->options.checks.items[i], error);
    }
    return ok;
}

void analyse_print_messages(const Outcome *outcome) {
    for (size_t i = 0; i < outcome->remarks.count; i++) {
        fprintf(stderr, "%s\n", outcome->remarks.items[i]);
    }
    for (size_t i = 0; i < outcome->summary.count; i++) {
        fprintf(stderr, "%s\n", outcome->summary.items[i]);
    }
    if (outcome->simulated_count + outcome->cached_count > 0) {
        fprintf(stderr, "%zu simulated, %zu from the cache\n", outcome->simulated_count,
                outcome->cached_count);
    }
}

/* Either destination still gets the results when the other fails. An interrupted run leaves an
 * earlier report in place. */
static ExitStatus present(const Outcome *outcome, const Options *options, Error *error) {
    const bool published = !options->run.out_folder || outcome->status == EXIT_INTERRUPTED ||
                           publish_outcome(outcome, &options->run, error);
    Text table = {0};
    report_add_table(&table, outcome->table, options->format);
    const bool printed = output_write(&table, error);
    text_free(&table);
    analyse_print_messages(outcome);
    if (published && printed) {
        error->kind = ERROR_NONE;
    }
    return exit_status_worse(outcome->status, error_exit_status(error->kind));
}

ExitStatus analyse_run(const Analysis *analysis, const Invocation *invocation, Error *error) {
    Request *request = request_new(analysis);
    Outcome outcome = {0};
    const bool ran = fill_request(request, invocation, error) &&
                     runner_run(request, &invocation->options.run, &outcome, error);
    const ExitStatus status =
        ran ? present(&outcome, &invocation->options, error) : error_exit_status(error->kind);
    outcome_free(&outcome);
    request_free(request);
    return status;
}
