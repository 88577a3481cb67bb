#include "study/file/element.h"

#include <ctype.h>
#include <string.h>

#include "base/suggest.h"

enum { ID_LENGTH_LIMIT = 100, COLUMN_LIMIT = 1000 };

#define ID_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

const char *element_attribute(const Element *element, const char *name) {
    const char *value = xml_attribute(element->node, name);
    return value ? string_trim(arena_string(&element->part->arena, value)) : NULL;
}

const char *element_text(const Element *element) {
    const char *cursor = xml_content(element->node);
    Text paragraph = {0};
    Text all = {0};
    while (paragraph_next(&cursor, &paragraph)) {
        text_printf(&all, "%s%s", all.length ? " " : "", text_string(&paragraph));
    }
    const char *text = arena_string(&element->part->arena, text_string(&all));
    text_free(&paragraph);
    text_free(&all);
    return text;
}

bool element_choice(const Element *element, const char *name, const char *choices, int *choice,
                    Error *error) {
    const char *value = element_attribute(element, name);
    if (!value) {
        return true;
    }
    Words words = words_split(&element->part->arena, choices, "|");
    size_t place = 0;
    while (place < words.count && !string_same_name(words.items[place], value)) {
        place++;
    }
    const bool known = place < words.count;
    vec_free(&words);
    *choice = (int)place;
    return known ||
           error_set(error, ERROR_INPUT, "%s is one of %s, not '%s'", name, choices, value);
}

bool element_refuse(const Element *element, const char *const *names, const char *reason,
                    Error *error) {
    for (; *names; names++) {
        if (xml_attribute(element->node, *names)) {
            return error_set(error, ERROR_INPUT, "%s %s", *names, reason);
        }
    }
    return true;
}

bool study_check_id(const char *id, Names *taken, Error *error) {
    const size_t length = strlen(id);
    if (length > ID_LENGTH_LIMIT) {
        return error_set(error, ERROR_INPUT, "the id is beyond the limit of %d characters",
                         ID_LENGTH_LIMIT);
    }
    if (strspn(id, ID_CHARACTERS) == 0 || strspn(id, ID_CHARACTERS "-.") < length) {
        return error_set(error, ERROR_INPUT,
                         "id '%s' names files, so it takes only letters, digits and _, and after "
                         "the first also - and .",
                         id);
    }
    /* Some file systems ignore letter case. */
    char folded[ID_LENGTH_LIMIT + 1];
    for (size_t i = 0; i <= length; i++) {
        folded[i] = (char)tolower((unsigned char)id[i]);
    }
    const size_t count = taken->list.count;
    return names_add(taken, folded, length) == count ||
           error_set(error, ERROR_INPUT, "id '%s' is used twice; give each its own id", id);
}

bool study_parse_truth(const char *text, bool *truth, Error *error) {
    static const char *const spellings[] = {"false", "true", "no", "yes", "0", "1"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (string_same_name(text, spellings[i])) {
            *truth = i % 2 == 1;
            return true;
        }
    }
    return error_set(error, ERROR_INPUT, "'%s' is neither true nor false", text);
}

bool element_id(const Element *element, Names *taken, const char **id, Error *error) {
    *id = element_attribute(element, "id");
    return element->part->has_run || study_check_id(*id, taken, error);
}

bool element_rows(const Element *element, const StudyPart *source, Indices *rows, Error *error) {
    const char *where = element_attribute(element, "where");
    if (!rows_select(source->table, where, rows, NULL, error)) {
        return error_prefix(error, "where");
    }
    if (element->part->has_run && rows->count == 0) {
        Arena *arena = &element->part->arena;
        element_give_up(element,
                        arena_format(arena, "<%s> on line %zu", xml_name(element->node),
                                     xml_line(element->node)),
                        where ? arena_format(arena, "no row has %s", where) : "there are no rows");
    }
    return true;
}

static bool same_id(const char *id, const char *typed) {
    for (; *id && *typed; id++, typed++) {
        if (tolower((unsigned char)*id) != tolower((unsigned char)*typed) &&
            !(*typed == '_' && (*id == '-' || *id == '.'))) {
            return false;
        }
    }
    return *id == *typed;
}

bool element_earlier_part(const Element *element, const char *id, const StudyPart **part,
                          Error *error) {
    Suggestion suggestion = {.typed = id};
    StudyPart *found = NULL;
    for (StudyPart *const *earlier = element->study->parts.items; *earlier != element->part;
         earlier++) {
        if (strcmp((*earlier)->id, id) == 0 || (!found && same_id((*earlier)->id, id))) {
            found = *earlier;
        }
        suggestion_offer(&suggestion, (*earlier)->id);
    }
    if (!found) {
        return error_set(error, ERROR_INPUT, "no analysis before this one has the id '%s'%s", id,
                         suggestion_hint(&suggestion));
    }
    if (!element->part->has_run) {
        vec_push(&element->part->needs, found);
    }
    *part = found;
    return true;
}

bool element_add_column(const Element *element, const Column *column, size_t *index, Error *error) {
    Table *table = element->part->table;
    const char *name = column->name;
    if (!element->part->has_run) {
        if (!isalpha((unsigned char)name[0]) || strspn(name, ID_CHARACTERS) < strlen(name)) {
            return error_set(error, ERROR_INPUT,
                             "'%s' cannot name a column: use a letter, then letters, digits and _",
                             name);
        }
        Error absent;
        if (column_find(table, name, index, &absent) || string_same_name(name, "status") ||
            string_same_name(name, "note")) {
            return error_set(error, ERROR_INPUT, "there is a column '%s' already", name);
        }
        if (table->columns.count >= COLUMN_LIMIT) {
            return error_set(error, ERROR_INPUT, "beyond the limit of %d columns", COLUMN_LIMIT);
        }
        table_add_column(table, column);
    }
    return column_find(table, name, index, error);
}

void element_conclude(const Element *element, Finding finding) {
    finding.reason = element_attribute(element, "reason");
    if (finding.reason && !*finding.reason) {
        finding.reason = NULL;
    }
    finding.passed = finding.agrees == (finding.reason == NULL);
    if (finding.agrees && finding.reason) {
        finding.detail =
            arena_format(&element->part->arena, "%s, so the reason on line %zu is out of date",
                         finding.detail, xml_line(element->node));
    }
    vec_push(&element->part->findings, finding);
}

void element_give_up(const Element *element, const char *subject, const char *detail) {
    StudyPart *part = element->part;
    bool withheld = part->withheld;
    for (size_t n = 0; n < part->needs.count; n++) {
        withheld |= part->needs.items[n]->withheld;
    }
    const Finding finding = {
        .subject = subject,
        .verdict = "not evaluated",
        .detail = withheld ? arena_format(&part->arena, "%s under --no-spice", detail) : detail,
        .passed = withheld,
    };
    vec_push(&part->findings, finding);
}
