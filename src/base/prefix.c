#include "base/prefix.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"

enum { LONGEST_UNIT = 31 };

/* Longer symbols come first, so that "Hz" is not taken for something else. */
static const struct {
    const char *unit;
    const char *spellings[5];
} units[] = {
    {"Ohm", {"Ohm", "Ohms", "\u03a9", "\u2126"}},
    {"Hz", {"Hz"}},
    {"eV", {"eV"}},
    {"m", {"m"}},
    {"s", {"s", "sec"}},
    {"V", {"V"}},
    {"A", {"A"}},
    {"F", {"F"}},
    {"H", {"H"}},
    {"J", {"J"}},
    {"W", {"W"}},
    {"S", {"S"}},
    {"C", {"C"}},
};

const char *prefix_symbol(int exponent, bool ascii) {
    static const char *const symbols[] = {"y", "z", "a", "f", "p", "n", "µ",
                                          "m", "",  "k", "M", "G", "T"};
    return ascii && exponent == -6 ? "u" : symbols[(exponent - SMALLEST_PREFIX) / 3];
}

bool prefix_exponent(const char *text, int *exponent) {
    static const struct {
        const char *text;
        int exponent;
    } prefixes[] = {{"", 0},        {"y", -24}, {"z", -21}, {"a", -18},     {"f", -15},
                    {"p", -12},     {"n", -9},  {"u", -6},  {"\u00b5", -6}, {"\u03bc", -6},
                    {"\u039c", -6}, {"m", -3},  {"c", -2},  {"k", 3},       {"meg", 6},
                    {"g", 9},       {"t", 12}};
    if (strcmp(text, "M") == 0) {
        *exponent = 6;
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        if (strcasecmp(text, prefixes[i].text) == 0) {
            *exponent = prefixes[i].exponent;
            return true;
        }
    }
    return false;
}

static const char *const *spellings_of(const char *unit) {
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strcmp(units[i].unit, unit) == 0) {
            return units[i].spellings;
        }
    }
    return NULL;
}

bool unit_takes_prefix(const char *unit) {
    return spellings_of(unit) != NULL;
}

static bool match_single(const char *text, const char *unit, int *exponent) {
    const char *const *spellings = spellings_of(unit);
    if (!spellings) {
        *exponent = 0;
        return strcasecmp(text, unit) == 0 || (strcmp(unit, "1") == 0 && text[0] == '\0');
    }
    for (; *spellings; spellings++) {
        if (string_ends_with(text, *spellings)) {
            char prefix[LONGEST_UNIT + 1] = "";
            snprintf(prefix, sizeof prefix, "%.*s", (int)(strlen(text) - strlen(*spellings)), text);
            if (prefix_exponent(prefix, exponent)) {
                /* Nobody means megametres by a header in capitals. */
                *exponent = strcmp(text, "MM") == 0 ? -3 : *exponent;
                return true;
            }
        }
    }
    return false;
}

/* Cuts `text` at the first of the marks; returns what follows it, or NULL. */
static char *cut_at(char *text, const char *const *marks) {
    for (; *marks; marks++) {
        char *mark = strstr(text, *marks);
        if (mark) {
            *mark = '\0';
            return mark + strlen(*marks);
        }
    }
    return NULL;
}

bool unit_match(const char *text, const char *unit, int *exponent) {
    if (strlen(text) > LONGEST_UNIT || strlen(unit) > LONGEST_UNIT) {
        return false;
    }
    char typed[LONGEST_UNIT + 1] = "";
    char wanted[LONGEST_UNIT + 1] = "";
    memcpy(typed, text, strlen(text) + 1);
    memcpy(wanted, unit, strlen(unit) + 1);
    if (strcmp(unit, "m^2") == 0) {
        const char *rest = cut_at(typed, (const char *const[]){"^2", "²", "2", NULL});
        const bool matched = rest && rest[0] == '\0' && match_single(typed, "m", exponent);
        *exponent = matched ? 2 * *exponent : 0;
        return matched;
    }
    const bool quotient = strchr(unit, '/') != NULL;
    const char *wanted_second = cut_at(wanted, (const char *const[]){"/", "*", NULL});
    if (!wanted_second) {
        return match_single(typed, wanted, exponent);
    }
    const char *typed_second =
        quotient ? cut_at(typed, (const char *const[]){"/", NULL})
                 : cut_at(typed, (const char *const[]){"*", "·", ".", " ", "-", NULL});
    int second = 0;
    if (!typed_second || !match_single(string_trim(typed), wanted, exponent) ||
        !match_single(typed_second, wanted_second, &second)) {
        return false;
    }
    *exponent += quotient ? -second : second;
    return true;
}

const char *unit_identify(const char *text) {
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        int exponent = 0;
        if (unit_match(text, units[i].unit, &exponent)) {
            return units[i].unit;
        }
    }
    return NULL;
}
