#include "study/file/reference.h"

#include <math.h>

/* How the rows of this analysis find their partners in `source`. */
typedef struct {
    const StudyPart *own;
    const StudyPart *source;
    Indices own_keys;
    Indices source_keys;
    RowGroups partners;
} Pairing;

static bool choose_keys(const Element *element, Pairing *pairing, const Indices *named,
                        Error *error) {
    const Table *own = pairing->own->table;
    const Table *source = pairing->source->table;
    const char *match = element_attribute(element, "match");
    if (match) {
        return (column_find_list(own, match, &pairing->own_keys, error) &&
                column_find_list(source, match, &pairing->source_keys, error) &&
                (pairing->own_keys.count == pairing->source_keys.count ||
                 error_set(error, ERROR_INPUT, "the two analyses differ in these columns"))) ||
               error_prefix(error, "match");
    }
    for (size_t c = 0; c < pairing->own->swept_count; c++) {
        const size_t twin = table_find_column(source, own->columns.items[c].name);
        if (twin < pairing->source->swept_count && !indices_hold(named, twin)) {
            vec_push(&pairing->own_keys, c);
            vec_push(&pairing->source_keys, twin);
        }
    }
    return true;
}

/* Each row's point, and its place among that point's rows. */
typedef struct {
    size_t point;
    size_t place;
    size_t count;
} Standing;

static Standing *find_standings(const StudyPart *part) {
    Indices rows = indices_below(part->table->rows.count);
    Indices swept = indices_below(part->swept_count);
    RowGroups points = rows_group(part->table, &rows, &swept);
    Standing *standings = NEW(Standing, rows.count + 1);
    for (size_t p = 0; p < points.members.count; p++) {
        const Indices *members = &points.members.items[p];
        for (size_t m = 0; m < members->count; m++) {
            standings[members->items[m]] = (Standing){p, m, members->count};
        }
    }
    row_groups_free(&points);
    vec_free(&swept);
    vec_free(&rows);
    return standings;
}

static bool refuse_ambiguity(const Pairing *pairing, size_t row, const Indices *partners,
                             Error *error) {
    Text message = {0};
    row_describe(&message, pairing->own->table, pairing->own->swept_count, row);
    text_printf(&message, " fits %zu rows, among them ", partners->count);
    row_describe(&message, pairing->source->table, pairing->source->swept_count,
                 partners->items[0]);
    text_add(&message, " and ");
    row_describe(&message, pairing->source->table, pairing->source->swept_count,
                 partners->items[1]);
    error_record(error, ERROR_INPUT, "%s; add a condition in brackets", text_string(&message));
    text_free(&message);
    return false;
}

static bool read_partners(const Pairing *pairing, size_t column, const Indices *rows,
                          double *values, Error *error) {
    Standing *own = find_standings(pairing->own);
    Standing *source = find_standings(pairing->source);
    bool ok = true;
    for (size_t i = 0; i < rows->count && ok; i++) {
        const size_t row = rows->items[i];
        const Indices *partners = row_groups_find(
            &pairing->partners, pairing->own->table->rows.items[row], &pairing->own_keys);
        values[i] = NAN;
        if (!partners) {
            continue;
        }
        const bool row_for_row =
            partners->count == own[row].count &&
            source[partners->items[0]].point == source[*vec_last(partners)].point;
        ok = partners->count == 1 || row_for_row || refuse_ambiguity(pairing, row, partners, error);
        const size_t partner = partners->items[row_for_row ? own[row].place : 0];
        values[i] = pairing->source->table->rows.items[partner]->cells[column].number;
    }
    free(own);
    free(source);
    return ok;
}

bool reference_resolve(const Element *element, Reference reference, const Indices *rows,
                       double *values, Error *error) {
    Pairing pairing = {.own = element->part, .source = element->part};
    if (reference.part && !element_earlier_part(element, reference.part, &pairing.source, error)) {
        return false;
    }
    const Table *source = pairing.source->table;
    size_t column = 0;
    if (!column_find_number(source, reference.column, &column, error)) {
        return false;
    }
    if (!reference.part && !reference.where) {
        for (size_t i = 0; i < rows->count; i++) {
            values[i] = source->rows.items[rows->items[i]]->cells[column].number;
        }
        return true;
    }
    Indices candidates = {0};
    Indices named = {0};
    bool ok = rows_select(source, reference.where, &candidates, &named, error) &&
              choose_keys(element, &pairing, &named, error);
    if (ok && rows->count > 0 && candidates.count == 0) {
        Arena *arena = &element->part->arena;
        element_give_up(element,
                        arena_format(arena, "<derive> on line %zu", xml_line(element->node)),
                        arena_format(arena, "no row of %s has %s", pairing.source->id,
                                     reference.where ? reference.where : "a value"));
    }
    if (ok) {
        pairing.partners = rows_group(source, &candidates, &pairing.source_keys);
        ok = read_partners(&pairing, column, rows, values, error);
    }
    row_groups_free(&pairing.partners);
    vec_free(&pairing.own_keys);
    vec_free(&pairing.source_keys);
    vec_free(&named);
    vec_free(&candidates);
    return ok;
}
