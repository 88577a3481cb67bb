#include "cli/catalogue.h"

#include <string.h>

#include "analysis/registry.h"
#include "base/suggest.h"
#include "cli/cache_command.h"
#include "cli/manual.h"
#include "cli/study_commands.h"

static const Command *const commands[] = {&run_command, &init_command, &regress_command,
                                          &cache_command, &manual_command};

Catalogue catalogue_new(void) {
    Catalogue catalogue = {0};
    for (const Analysis *const *each = analysis_registry; *each; each++) {
        const Analysis *analysis = *each;
        Entry entry = {analysis->name, analysis->summary, analysis->description, analysis->example,
                       .analysis = analysis};
        vec_push(&catalogue, entry);
    }
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        const Command *command = commands[i];
        Entry entry = {command->name, command->summary, command->description, command->example,
                       .command = command};
        vec_push(&catalogue, entry);
    }
    return catalogue;
}

const Param *entry_param(const Entry *entry, size_t index) {
    if (entry->analysis) {
        return analysis_param(entry->analysis, index);
    }
    const Param *params = entry->command->params;
    return params && params[index].name ? &params[index] : NULL;
}

const Entry *catalogue_find(const Catalogue *catalogue, char *const *words, int *word_count,
                            Error *error) {
    char *pair = string_format("%s %s", words[0], words[1] ? words[1] : "");
    const size_t first_length = strlen(words[0]) + 1;
    Suggestion suggestion = {.typed = words[0]};
    Text family = {0};
    const Entry *found = NULL;
    for (size_t i = 0; i < catalogue->count; i++) {
        const Entry *entry = &catalogue->items[i];
        const bool two_words = string_same_name(entry->name, pair);
        if (two_words || (!found && string_same_name(entry->name, words[0]))) {
            found = entry;
            *word_count = two_words ? 2 : 1;
        }
        if (strncmp(entry->name, pair, first_length) == 0) {
            text_printf(&family, "%s%s", family.length > 0 ? ", " : "", entry->name + first_length);
        }
        suggestion_offer(&suggestion, entry->name);
    }
    if (!found && family.length > 0) {
        error_record(error, ERROR_INPUT, "%s is followed by one of: %s", words[0], family.data);
    } else if (!found) {
        error_record(error, ERROR_INPUT, "unknown command '%s'%s", words[0],
                     suggestion.nearest ? suggestion_hint(&suggestion) : "; see cntspice --help");
    }
    text_free(&family);
    free(pair);
    return found;
}

bool catalogue_has_family(const Catalogue *catalogue, const char *word) {
    bool found = false;
    for (size_t i = 0; word && i < catalogue->count; i++) {
        const char *name = catalogue->items[i].name;
        found |= string_starts_with(name, word) && name[strlen(word)] == ' ';
    }
    return found;
}
