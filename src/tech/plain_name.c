#include "tech/plain_name.h"

#include <string.h>
#include <strings.h>

#include "base/suggest.h"

#define LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
#define SEPARATORS " \t\n,"

bool plain_name_check(const xmlNode *node, const char *name, Error *error) {
    if (strlen(name) > PLAIN_NAME_LIMIT) {
        return xml_error(error, node, "a name is longer than the limit of %d characters",
                         PLAIN_NAME_LIMIT);
    }
    if (strspn(name, LETTERS) == 0 || name[strspn(name, LETTERS "0123456789_")] != '\0') {
        return xml_error(error, node,
                         "'%s' is no name: use a letter, then letters, digits and underscores",
                         name);
    }
    return true;
}

bool plain_name_list(const xmlNode *node, const char *attribute, size_t limit, Arena *arena,
                     const char **names, size_t *count, Error *error) {
    const char *text = xml_attribute(node, attribute);
    *count = 0;
    while (text && *(text += strspn(text, SEPARATORS))) {
        if (*count == limit) {
            return xml_error(error, node, "more %s than the limit of %zu", attribute, limit);
        }
        size_t length = strcspn(text, SEPARATORS);
        names[*count] = arena_substring(arena, text, length);
        if (!plain_name_check(node, names[(*count)++], error)) {
            return false;
        }
        text += length;
    }
    return true;
}

size_t plain_name_find(const char *const *names, size_t count, const char *name) {
    size_t place = 0;
    while (place < count && strcasecmp(names[place], name) != 0) {
        place++;
    }
    return place;
}

bool plain_name_unknown(const xmlNode *node, const char *what, const char *name,
                        const char *const *names, size_t count, Error *error) {
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < count; i++) {
        suggestion_offer(&suggestion, names[i]);
    }
    return xml_error(error, node, "unknown %s '%s'%s", what, name, suggestion_hint(&suggestion));
}
