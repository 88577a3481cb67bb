/* Reads a study into requests, and checks all of it. */
#include <string.h>

#include "base/file.h"
#include "base/suggest.h"
#include "study/file/element.h"

static const XmlFormat study_format = {"study", STUDY_VERSION, "schema/study.xsd"};

char *study_element_name(const Analysis *analysis) {
    char *name = string_copy(analysis->name);
    for (char *blank = name; (blank = strchr(blank, ' '));) {
        *blank = '-';
    }
    return name;
}

static const Analysis *find_analysis(Study *study, const xmlNode *node,
                                     const Analysis *const *analyses, Error *error) {
    Suggestion suggestion = {.typed = xml_name(node)};
    for (; *analyses; analyses++) {
        if (string_same_name((*analyses)->name, xml_name(node))) {
            return *analyses;
        }
        char *name = study_element_name(*analyses);
        suggestion_offer(&suggestion, arena_string(&study->arena, name));
        free(name);
    }
    (void)xml_error(error, node,
                    "<%s> is no analysis, and only analyses and a description stand in <study>%s",
                    xml_name(node), suggestion_hint(&suggestion));
    return NULL;
}

static const char *attribute_name(const xmlAttr *attribute) {
    return (const char *)attribute->name;
}

static void override_attribute(StudyPart *part, const xmlAttr *attribute) {
    for (size_t i = 0; i < part->attributes.count; i++) {
        if (string_same_name(attribute_name(part->attributes.items[i]),
                             attribute_name(attribute))) {
            part->attributes.items[i] = attribute;
            return;
        }
    }
    vec_push(&part->attributes, attribute);
}

static bool gather_attributes(const Element *element, Error *error) {
    StudyPart *part = element->part;
    const char *like = element_attribute(element, "like");
    if (like) {
        const StudyPart *model = NULL;
        if (!element_earlier_part(element, like, &model, error)) {
            return error_prefix(error, "like");
        }
        /* Its settings are wanted, not its results. */
        part->needs.count = 0;
        for (size_t i = 0; i < model->attributes.count; i++) {
            vec_push(&part->attributes, model->attributes.items[i]);
        }
    }
    for (const xmlAttr *attribute = part->node->properties; attribute;
         attribute = attribute->next) {
        const char *name = attribute_name(attribute);
        if (strcmp(name, "id") != 0 && strcmp(name, "title") != 0 && strcmp(name, "like") != 0) {
            override_attribute(part, attribute);
        }
    }
    return true;
}

static bool apply_attribute(const Element *element, const xmlAttr *attribute, Error *error) {
    StudyPart *part = element->part;
    const char *name = attribute_name(attribute);
    const Element holder = {element->study, part, attribute->parent};
    const char *value = element_attribute(&holder, name);
    if (!*value && xml_attribute(attribute->parent, "like")) {
        return true;
    }
    if (string_same_name(name, "no-spice")) {
        bool no_spice = false;
        const bool ok = study_parse_truth(value, &no_spice, error);
        part->simulates = !no_spice;
        return ok || error_prefix(error, "no-spice");
    }
    if (strcmp(name, "points") == 0) {
        char *path = path_beside(element->study->path, value);
        vec_push(&part->files, arena_string(&part->arena, path));
        const bool ok = request_add_points(part->request, path, error);
        free(path);
        return ok;
    }
    return request_set(part->request, name, value, element->study->path, error);
}

static bool read_settings(const Element *element, bool simulate, Error *error) {
    StudyPart *part = element->part;
    const char *id = element_attribute(element, "id");
    part->id = id ? id : xml_name(part->node);
    if (!study_check_id(part->id, &element->study->table_ids, error) ||
        !gather_attributes(element, error)) {
        return false;
    }
    for (size_t i = 0; i < part->attributes.count; i++) {
        if (!apply_attribute(element, part->attributes.items[i], error)) {
            return false;
        }
    }
    part->withheld = part->simulates && !simulate;
    part->simulates &= simulate;
    return request_validate(part->request, error);
}

/* Text between the elements is most often an element that lost its bracket. */
static bool refuse_loose_text(const xmlNode *parent, Error *error) {
    for (const xmlNode *node = parent->children; node; node = node->next) {
        if ((node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE) &&
            !xmlIsBlankNode(node)) {
            return xml_error(error, parent, "<%s> holds loose text; put it in a <description>",
                             xml_name(parent));
        }
    }
    return true;
}

static bool read_part(Study *study, const xmlNode *node, const Analysis *const *analyses,
                      bool simulate, Error *error) {
    if (study->parts.count == STUDY_ANALYSIS_LIMIT) {
        return xml_error(error, node, "beyond the limit of %d analyses in a study",
                         STUDY_ANALYSIS_LIMIT);
    }
    const Analysis *analysis = find_analysis(study, node, analyses, error);
    if (!analysis || !refuse_loose_text(node, error)) {
        return false;
    }
    StudyPart *part = arena_new(&study->arena, 1, sizeof *part);
    *part = (StudyPart){
        .node = node, .request = request_new(analysis), .simulates = true, .wanted = true};
    vec_push(&study->parts, part);
    if (!read_settings(&(Element){study, part, node}, simulate, error)) {
        return error_prefix(error, "%s:%zu: <%s>", study->path, xml_line(node), xml_name(node));
    }
    part->table = request_new_table(part->request, &part->swept_count);
    part->own_count = part->table->columns.count;
    return part_apply(study, part, error);
}

static bool read_root(Study *study, const Analysis *const *analyses, bool simulate, Error *error) {
    const xmlNode *root = xmlDocGetRootElement(study->document);
    const char *title = xml_attribute(root, "title");
    const char *seed = xml_attribute(root, "seed");
    study->title = title ? title : path_base_name(study->path);
    study->seed = seed ? strtoull(seed, NULL, 10) : DEFAULT_SEED;
    for (const xmlNode *node = xml_child(root, NULL); node; node = xml_next(node, NULL)) {
        if (strcmp(xml_name(node), "description") != 0) {
            if (!read_part(study, node, analyses, simulate, error)) {
                return false;
            }
        } else if (study->description) {
            return xml_error(error, node, "a study has one description");
        } else {
            study->description = xml_content(node);
        }
    }
    return study->parts.count > 0 ||
           xml_error(error, root, "the study holds no analysis; `cntspice init stage` prints one");
}

bool study_parse(const char *path, const char *text, const Analysis *const *analyses, bool simulate,
                 Study *study, Error *error) {
    *study = (Study){.document = xml_parse(path, text, &study_format, error)};
    study->path = arena_string(&study->arena, path);
    if (!study->document || !read_root(study, analyses, simulate, error)) {
        study_free(study);
        return false;
    }
    return true;
}

bool study_read(const char *path, const Analysis *const *analyses, bool simulate, Study *study,
                Error *error) {
    Text text = {0};
    const bool ok = file_read_text(path, &text, error) &&
                    study_parse(path, text_string(&text), analyses, simulate, study, error);
    text_free(&text);
    return ok;
}

static void part_free(StudyPart *part) {
    for (size_t t = 0; t < part->tables.count; t++) {
        table_free(part->tables.items[t].table);
    }
    for (size_t p = 0; p < part->plots.count; p++) {
        plot_free(part->plots.items[p]);
    }
    if (part->has_run) {
        outcome_free(&part->outcome);
    }
    if (part->table) {
        table_free(part->table);
    }
    request_free(part->request);
    vec_free(&part->attributes);
    vec_free(&part->needs);
    vec_free(&part->tolerances);
    vec_free(&part->findings);
    vec_free(&part->tables);
    vec_free(&part->plots);
    vec_free(&part->files);
    arena_free(&part->arena);
}

void study_free(Study *study) {
    for (size_t p = 0; p < study->parts.count; p++) {
        part_free(study->parts.items[p]);
    }
    vec_free(&study->parts);
    names_free(&study->table_ids);
    names_free(&study->plot_ids);
    xmlFreeDoc(study->document);
    arena_free(&study->arena);
    *study = (Study){0};
}
