/* Applies the children of an analysis, the small ones itself. */
#include <string.h>

#include "base/suggest.h"
#include "study/file/element.h"

static bool check_apply(const Element *element, Error *error) {
    const StudyPart *part = element->part;
    if (part->has_run || part->withheld) {
        return true;
    }
    if (!part->simulates) {
        return error_set(error, ERROR_INPUT, "it compares with a simulation, which no-spice omits");
    }
    return request_add_check(part->request, element_attribute(element, "column"),
                             element_attribute(element, "tolerance"), error);
}

static bool tolerance_apply(const Element *element, Error *error) {
    StudyPart *part = element->part;
    Indices columns = {0};
    bool ok = column_find_list(part->table, element_attribute(element, "column"), &columns, error);
    for (size_t i = 0; i < columns.count && ok; i++) {
        ColumnTolerance entry = {.column = columns.items[i]};
        ok = column_find_number(part->table, part->table->columns.items[entry.column].name,
                                &entry.column, error) &&
             tolerance_parse(element_attribute(element, "value"),
                             column_unit(part->table, entry.column), &entry.tolerance, error);
        if (ok && part->has_run) {
            vec_push(&part->tolerances, entry);
        }
    }
    vec_free(&columns);
    return ok;
}

static void judge_expectation(const Element *element, const Indices *rows) {
    StudyPart *part = element->part;
    const char *where = element_attribute(element, "where");
    Finding finding = {
        .subject = arena_format(&part->arena, "Mismatch expected%s%s", where ? " where " : "",
                                where ? where : ""),
        .reason = element_attribute(element, "reason"),
    };
    size_t met = 0;
    Text exception = {0};
    for (size_t i = 0; i < rows->count; i++) {
        const RowStatus status = part->table->rows.items[rows->items[i]]->status;
        part->expected[rows->items[i]] = true;
        met += status == ROW_MISMATCH;
        if (status != ROW_MISMATCH && exception.length == 0) {
            text_add(&exception, "; ");
            row_describe(&exception, part->table, part->swept_count, rows->items[i]);
            text_printf(&exception, " is %s", row_status_name(status));
        }
    }
    finding.agrees = finding.passed = met == rows->count;
    finding.verdict = finding.agrees ? "as expected" : "not as expected";
    finding.detail =
        arena_format(&part->arena, "%zu of %zu rows%s", met, rows->count, text_string(&exception));
    text_free(&exception);
    if (!finding.agrees && part->withheld) {
        element_give_up(element, finding.subject, finding.detail);
    } else {
        vec_push(&part->findings, finding);
    }
}

static bool expect_apply(const Element *element, Error *error) {
    const char *status = element_attribute(element, "status");
    if (!string_same_name(status, row_status_name(ROW_MISMATCH))) {
        return error_set(error, ERROR_INPUT,
                         "only 'mismatch' can be expected, not '%s': other rows must be ok",
                         status);
    }
    Indices rows = {0};
    const bool ok = element_rows(element, element->part, &rows, error);
    if (ok && rows.count > 0) {
        judge_expectation(element, &rows);
    }
    vec_free(&rows);
    return ok;
}

static bool description_apply(const Element *element, Error *error) {
    return xml_child(element->part->node, "description") == element->node ||
           error_set(error, ERROR_INPUT, "an analysis has one description");
}

typedef struct {
    const char *name;
    bool (*apply)(const Element *element, Error *error);
    bool adds_columns;
} ElementKind;

static const ElementKind element_kinds[] = {
    {"derive", derive_apply, true},
    {"published", published_apply, true},
    {"description", description_apply},
    {"check", check_apply},
    {"tolerance", tolerance_apply},
    {"expect", expect_apply},
    {"claim", claim_apply},
    {"table", table_element_apply},
    {"plot", plot_element_apply},
};

static const ElementKind *find_kind(const xmlNode *node, Error *error) {
    Suggestion suggestion = {.typed = xml_name(node)};
    for (size_t k = 0; k < COUNT_OF(element_kinds); k++) {
        if (strcmp(element_kinds[k].name, xml_name(node)) == 0) {
            return &element_kinds[k];
        }
        suggestion_offer(&suggestion, element_kinds[k].name);
    }
    (void)xml_error(error, node, "an analysis holds no <%s>%s", xml_name(node),
                    suggestion_hint(&suggestion));
    return NULL;
}

static bool apply_children(Study *study, StudyPart *part, bool adding_columns, Error *error) {
    for (const xmlNode *node = xml_child(part->node, NULL); node; node = xml_next(node, NULL)) {
        const ElementKind *kind = find_kind(node, error);
        if (!kind) {
            return false;
        }
        const Element element = {study, part, node};
        if (kind->adds_columns == adding_columns && !kind->apply(&element, error)) {
            return error_prefix(error, "%s:%zu: <%s>", study->path, xml_line(node), kind->name);
        }
    }
    return true;
}

bool part_apply(Study *study, StudyPart *part, Error *error) {
    return apply_children(study, part, true, error) && apply_children(study, part, false, error);
}
