/* The words of a command line, sorted into flags and operands. */
#include "cli/options.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/suggest.h"
#include "cli/common.h"
#include "study/value.h"

static const Param *find_param(const Param *table, Suggestion *suggestion) {
    for (const Param *param = table; param && param->name; param++) {
        if (string_same_name(param->name, suggestion->typed)) {
            return param;
        }
        suggestion_offer(suggestion, param->name);
    }
    return NULL;
}

/* A switch stands alone, unless truth values follow it: `--refine 0,1`. */
static bool is_truth_list(const Param *param, const char *word, Arena *arena) {
    Values values = {0};
    Error ignored;
    const bool ok = values_parse(param, word, NULL, arena, &values, &ignored);
    vec_free(&values);
    return ok;
}

/* Takes the flag at `*words`, and its value, leaving `*words` on the last word used. */
static bool take_flag(char *const **words, const Param *const *params, Invocation *invocation,
                      Error *error) {
    Arena *arena = &invocation->options.arena;
    const char *word = **words;
    char *value = arena_string(arena, word + strspn(word, "-"));
    Suggestion suggestion = {.typed = strsep(&value, "=")};
    const Param *common = find_param(common_params, &suggestion);
    const Param *param = common;
    for (; !param && *params; params++) {
        param = find_param(*params, &suggestion);
    }
    if (!param || !string_starts_with(word, "--")) {
        const char *nearest = param ? param->name : suggestion.nearest;
        return error_set(error, ERROR_INPUT, "unknown flag %.*s; %s%s%s", (int)strcspn(word, "="),
                         word, nearest ? "did you mean --" : "see --help", nearest ? nearest : "",
                         nearest ? "?" : "");
    }
    const char *next = (*words)[1];
    const char *text = value;
    if (!text && param->kind == PARAM_SWITCH && !(next && is_truth_list(param, next, arena))) {
        text = "1";
    } else if (!text && (!next || string_starts_with(next, "--"))) {
        return error_set(error, ERROR_INPUT, "--%s needs a value", param->name);
    } else if (!text) {
        text = *++*words;
    }
    if (!common || strcmp(param->name, "points") == 0) {
        vec_push(&invocation->arguments, (Argument){param->name, text});
        return true;
    }
    return options_set(&invocation->options, param, text, error) ||
           error_prefix(error, "--%s", param->name);
}

static const char *shell_command(int argc, char *const *argv, Arena *arena) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,:/%@";
    Text command = {0};
    text_add(&command, "cntspice");
    for (int i = 1; i < argc; i++) {
        const char *quote = argv[i][0] && strspn(argv[i], plain) == strlen(argv[i]) ? "" : "'";
        text_printf(&command, " %s", quote);
        for (const char *at = argv[i]; *at; at++) {
            text_add(&command, *at == '\'' ? "'\\''" : (const char[]){*at, '\0'});
        }
        text_add(&command, quote);
    }
    const char *kept = arena_string(arena, command.data);
    text_free(&command);
    return kept;
}

bool invocation_parse(int argc, char *const *argv, int first, const Param *const *params,
                      Invocation *invocation, Error *error) {
    *invocation = (Invocation){.options = options_default()};
    Options *options = &invocation->options;
    options->run.command = shell_command(argc, argv, &options->arena);
    bool only_operands = false;
    for (char *const *words = argv + first; *words; words++) {
        const char *word = *words;
        if (only_operands || word[0] != '-' ||
            (word[1] != '-' && !isalpha((unsigned char)word[1]))) {
            vec_push(&invocation->arguments, (Argument){NULL, word});
        } else if (strcmp(word, "--") == 0) {
            only_operands = true;
        } else if (!take_flag(&words, params, invocation, error)) {
            return false;
        }
    }
    return options_finish(options, error);
}

void invocation_free(Invocation *invocation) {
    vec_free(&invocation->arguments);
    vec_free(&invocation->options.checks);
    arena_free(&invocation->options.arena);
}

bool output_write(const Text *text, Error *error) {
    return descriptor_write(STDOUT_FILENO, text->data, text->length) ||
           error_set(error, ERROR_WRITE, "cannot write to standard output: %s", strerror(errno));
}

static const Param *param_for(const Argument *argument, const Param *params,
                              const char *const *texts) {
    for (const Param *param = params; param->name; param++) {
        if (argument->name ? strcmp(argument->name, param->name) == 0
                           : param->positional && !texts[param - params]) {
            return param;
        }
    }
    return NULL;
}

bool invocation_bind(const Invocation *invocation, const Param *params, const char **texts,
                     Error *error) {
    for (size_t i = 0; i < invocation->arguments.count; i++) {
        const Argument *argument = &invocation->arguments.items[i];
        const Param *param = param_for(argument, params, texts);
        if (!param) {
            return error_set(error, ERROR_INPUT, "'%s' is one operand too many", argument->value);
        }
        if (texts[param - params]) {
            return error_set(error, ERROR_INPUT, "--%s is given twice", param->name);
        }
        texts[param - params] = argument->value;
    }
    for (const Param *param = params; param->name; param++) {
        if (param->required && !texts[param - params]) {
            return error_set(error, ERROR_INPUT, "the operand is missing: %s", param->help);
        }
    }
    return true;
}
