#include "layout/gds_library.h"

#include <string.h>

#include "base/encoding.h"
#include "base/suggest.h"

enum { NAMES_LISTED = 8 };

typedef struct {
    GdsLibrary *library;
    const LayerMap *map;
    size_t structure; /* or NAME_ABSENT between structures */
    GdsElement element;
    unsigned layer;
    unsigned data_type;
} Parser;

/* Names reach messages and reports, which must stay well-formed text. */
static char *record_text(Arena *arena, GdsRecord record) {
    const char *data = (const char *)record.data;
    const size_t length = strnlen(data, record.size);
    char *text = arena_substring(arena, data, length);
    for (size_t i = 0; i < length;) {
        const size_t step = utf8_length(text + i, length - i);
        if (step == 0 || (unsigned char)text[i] < ' ') {
            text[i] = '?';
        }
        i += step > 0 ? step : 1;
    }
    return string_trim(text);
}

static size_t structure_named(GdsLibrary *library, GdsRecord record) {
    const char *name = record_text(&library->arena, record);
    const size_t index = names_add(&library->names, name, strlen(name));
    if (index == library->structures.count) {
        vec_push(&library->structures, (GdsStructure){0});
    }
    return index;
}

static bool begin_structure(Parser *parser, GdsRecord record, Error *error) {
    GdsLibrary *library = parser->library;
    parser->structure = structure_named(library, record);
    GdsStructure *structure = &library->structures.items[parser->structure];
    if (structure->defined) {
        return error_set(error, ERROR_INPUT, "structure %.60s is defined twice",
                         library->names.list.items[parser->structure]);
    }
    structure->defined = true;
    structure->first = library->elements.count;
    return true;
}

static bool end_element(Parser *parser, Error *error) {
    GdsElement element = parser->element;
    parser->element = (GdsElement){0};
    const bool reference = element.type == GDS_SREF || element.type == GDS_AREF;
    if (element.type == 0 || parser->structure == NAME_ABSENT || element.points.size < 8 ||
        (reference && element.target == NAME_ABSENT)) {
        return error_set(error, ERROR_INPUT, "an element is incomplete or outside any structure");
    }
    const MaskSet label = 1U << MASK_LABEL;
    element.masks = layer_map_masks(parser->map, parser->layer, parser->data_type) &
                    (element.type == GDS_TEXT ? label : (MaskSet)~label);
    if (reference || (element.masks != 0 && element.type != GDS_NODE)) {
        vec_push(&parser->library->elements, element);
        parser->library->structures.items[parser->structure].count++;
    }
    return true;
}

static void take_attribute(Parser *parser, GdsRecord record) {
    GdsElement *element = &parser->element;
    switch (record.type) {
    case GDS_LAYER:
        parser->layer = gds_short(record, 0);
        break;
    case GDS_DATATYPE:
    case GDS_TEXTTYPE:
    case GDS_BOXTYPE:
        parser->data_type = gds_short(record, 0);
        break;
    case GDS_STRING:
        element->text = record_text(&parser->library->arena, record);
        break;
    case GDS_SNAME:
        element->target = structure_named(parser->library, record);
        parser->library->structures.items[element->target].referenced = true;
        break;
    case GDS_PATHTYPE:
        element->path_type = gds_short(record, 0);
        break;
    case GDS_WIDTH:
        element->width = gds_long(record, 0);
        break;
    case GDS_BGNEXTN:
    case GDS_ENDEXTN:
        element->extensions[record.type == GDS_ENDEXTN] = gds_long(record, 0);
        break;
    case GDS_STRANS:
        element->transform_flags = gds_short(record, 0);
        break;
    case GDS_MAG:
        element->magnification = gds_real(record, 0);
        break;
    case GDS_ANGLE:
        element->angle = gds_real(record, 0);
        break;
    case GDS_COLROW:
        element->columns = gds_short(record, 0);
        element->rows = gds_short(record, 1);
        break;
    default:
        break;
    }
}

static bool take_record(Parser *parser, GdsRecord record, Error *error) {
    switch (record.type) {
    case GDS_UNITS:
        parser->library->unit = gds_real(record, 1);
        return true;
    case GDS_STRNAME:
        return begin_structure(parser, record, error);
    case GDS_ENDSTR:
        parser->structure = NAME_ABSENT;
        return true;
    case GDS_BOUNDARY:
    case GDS_BOX:
    case GDS_PATH:
    case GDS_TEXT:
    case GDS_NODE:
    case GDS_SREF:
    case GDS_AREF:
        parser->element = (GdsElement){
            .type = record.type, .text = "", .target = NAME_ABSENT, .magnification = 1};
        return true;
    case GDS_XY:
        if (parser->element.points.size > 0) {
            return error_set(error, ERROR_INPUT,
                             "a shape has more points than the limit of 8191 in one record");
        }
        parser->element.points = record;
        return true;
    case GDS_ENDEL:
        return end_element(parser, error);
    default:
        take_attribute(parser, record);
        return true;
    }
}

bool gds_library_parse(const void *bytes, size_t length, const LayerMap *map, GdsLibrary *library,
                       Error *error) {
    *library = (GdsLibrary){0};
    if (!gds_is_stream(bytes, length)) {
        return error_set(error, ERROR_INPUT, "not a GDSII stream: it has no HEADER record");
    }
    Parser parser = {.library = library, .map = map, .structure = NAME_ABSENT};
    GdsRecord record = {0};
    for (size_t offset = 0; record.type != GDS_ENDLIB;) {
        const size_t start = offset;
        if (!gds_next_record(bytes, length, &offset, &record)) {
            return error_set(error, ERROR_INPUT, "the stream breaks off at byte %zu", start);
        }
        if (!take_record(&parser, record, error)) {
            return error_prefix(error, "byte %zu", start);
        }
    }
    return (library->unit >= 1e-15 && library->unit <= 1e-4) ||
           error_set(error, ERROR_INPUT, "UNITS gives no database unit between 1 fm and 100 µm");
}

void gds_library_free(GdsLibrary *library) {
    names_free(&library->names);
    vec_free(&library->structures);
    vec_free(&library->elements);
    arena_free(&library->arena);
}

bool gds_library_top(const GdsLibrary *library, const char *name, size_t *top, Error *error) {
    Suggestion suggestion = {.typed = name != NULL ? name : ""};
    Text listed = {0};
    size_t tops = 0;
    size_t found = 0;
    for (size_t i = 0; i < library->structures.count; i++) {
        const GdsStructure *structure = &library->structures.items[i];
        const char *known = library->names.list.items[i];
        /* KLayout keeps its own bookkeeping in a structure named $$$CONTEXT_INFO$$$. */
        if (!structure->defined || string_starts_with(known, "$$$")) {
            continue;
        }
        suggestion_offer(&suggestion, known);
        if (!structure->referenced && tops++ < NAMES_LISTED) {
            text_printf(&listed, " %.60s", known);
        }
        if (name != NULL ? strcmp(name, known) == 0 : !structure->referenced) {
            *top = i;
            found++;
        }
    }
    if (found != 1 && name != NULL) {
        error_record(error, ERROR_INPUT, "no structure %.60s; at the top are%s%s", name,
                     text_string(&listed), suggestion_hint(&suggestion));
    } else if (found != 1) {
        error_record(error, ERROR_INPUT, "%zu structures are at the top; choose with --structure%s",
                     tops, text_string(&listed));
    }
    text_free(&listed);
    return found == 1;
}
