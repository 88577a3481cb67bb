#include "layout/layer_map.h"

#include <string.h>
#include <strings.h>

#include "base/suggest.h"
#include "layout/words.h"

enum { MAP_VERSION = 1, LAYER_MAX = 65535 };

const char *mask_name(Mask mask) {
    static const char *const names[MASK_COUNT] = {"active", "pdope",   "ndope", "undoped", "etch",
                                                  "gate",   "contact", "metal", "via",     "label"};
    return names[mask];
}

static void default_names(Names *names, const char *const *defaults) {
    for (const bool empty = names->list.count == 0; empty && *defaults != NULL; defaults++) {
        names_add(names, *defaults, strlen(*defaults));
    }
}

static void default_labels(LayerMap *map) {
    default_names(&map->rails[PULL_UP], (const char *[]){"VDD", "vdd", "Vdd", NULL});
    default_names(&map->rails[PULL_DOWN],
                  (const char *[]){"GND", "gnd", "Gnd", "VSS", "vss", "Vss", NULL});
    default_names(&map->outputs, (const char *[]){"Y", "Z", "ZN", "OUT", "out", NULL});
}

LayerMap layer_map_default(void) {
    LayerMap map = {0};
    for (Mask mask = 0; mask < MASK_COUNT; mask++) {
        vec_push(&map.rules, (LayerRule){mask, mask_default_layer(mask), 0});
    }
    default_labels(&map);
    return map;
}

static bool parse_rule(LayerMap *map, Mask mask, const char *word, Error *error) {
    char *end = NULL;
    LayerRule rule = {mask, strtol(word, &end, 10), LAYER_ANY_TYPE};
    bool ok = end > word && rule.layer >= 0 && rule.layer <= LAYER_MAX;
    if (ok && *end == '/') {
        const char *type = end + 1;
        rule.type = strtol(type, &end, 10);
        ok = end > type && rule.type >= 0 && rule.type <= LAYER_MAX;
    }
    if (!ok || *end != '\0') {
        return error_set(error, ERROR_INPUT,
                         "\"%.40s\" is not LAYER or LAYER/DATATYPE, such as 7/0, from 0 to %d",
                         word, LAYER_MAX);
    }
    vec_push(&map->rules, rule);
    return map->rules.count <= LAYER_MAP_LIMIT ||
           error_set(error, ERROR_INPUT, "more layers than the limit of %d", LAYER_MAP_LIMIT);
}

static bool parse_line(LayerMap *map, char *line, Error *error) {
    static const char *const pin_words[] = {"supply", "ground", "output"};
    Names *const pins[] = {&map->rails[PULL_UP], &map->rails[PULL_DOWN], &map->outputs};
    const char *keyword = words_next(&line);
    if (keyword == NULL) {
        return true;
    }
    if (strcasecmp(keyword, "version") == 0) {
        return words_check_version(line, MAP_VERSION, error);
    }
    Suggestion suggestion = {.typed = keyword};
    for (size_t i = 0; i < MASK_COUNT + COUNT_OF(pins); i++) {
        const char *known = i < MASK_COUNT ? mask_name((Mask)i) : pin_words[i - MASK_COUNT];
        suggestion_offer(&suggestion, known);
        if (strcasecmp(keyword, known) != 0) {
            continue;
        }
        const char *word = words_next(&line);
        bool ok = word != NULL || error_set(error, ERROR_INPUT, "%s needs a value", known);
        for (; ok && word != NULL; word = words_next(&line)) {
            if (i < MASK_COUNT) {
                ok = parse_rule(map, (Mask)i, word, error);
            } else {
                names_add(pins[i - MASK_COUNT], word, strlen(word));
            }
        }
        return ok;
    }
    return error_set(error, ERROR_INPUT,
                     "\"%.40s\" is none of active, pdope, ndope, undoped, etch, gate, contact, "
                     "metal, via, label, supply, ground and output%s",
                     keyword, suggestion_hint(&suggestion));
}

static bool check_complete(const char *path, const LayerMap *map, Error *error) {
    static const Mask needed[] = {MASK_ACTIVE, MASK_GATE, MASK_CONTACT, MASK_LABEL};
    MaskSet given = 0;
    for (size_t i = 0; i < map->rules.count; i++) {
        given |= (MaskSet)(1U << map->rules.items[i].mask);
    }
    for (size_t i = 0; i < COUNT_OF(needed); i++) {
        if (!mask_in(given, needed[i])) {
            return error_at(error, path, 0, "no line gives the %s layer", mask_name(needed[i]));
        }
    }
    return mask_in(given, MASK_PDOPE) || mask_in(given, MASK_NDOPE) ||
           error_at(error, path, 0, "no line gives the pdope or ndope layer");
}

bool layer_map_parse(const char *path, const char *text, LayerMap *map, Error *error) {
    *map = (LayerMap){0};
    char *copy = string_copy(text);
    char *cursor = copy;
    bool ok = true;
    size_t number = 0;
    for (char *line; ok && (line = words_next_line(&cursor)) != NULL;) {
        number++;
        ok = parse_line(map, line, error) || error_prefix(error, "%s:%zu", path, number);
    }
    free(copy);
    if (!ok || !check_complete(path, map, error)) {
        layer_map_free(map);
        return false;
    }
    default_labels(map);
    return true;
}

void layer_map_free(LayerMap *map) {
    vec_free(&map->rules);
    names_free(&map->rails[PULL_UP]);
    names_free(&map->rails[PULL_DOWN]);
    names_free(&map->outputs);
}

MaskSet layer_map_masks(const LayerMap *map, unsigned layer, unsigned type) {
    MaskSet masks = 0;
    for (size_t i = 0; i < map->rules.count; i++) {
        const LayerRule rule = map->rules.items[i];
        if (rule.layer == layer && (rule.type == LAYER_ANY_TYPE || rule.type == type)) {
            masks |= (MaskSet)(1U << rule.mask);
        }
    }
    return masks;
}
