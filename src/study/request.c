#include "study/sweep.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#include "base/suggest.h"

const Param *analysis_param(const Analysis *analysis, size_t index) {
    Names seen = {0};
    const Param *found = NULL;
    for (const Param *const *group = analysis->params; *group && !found; group++) {
        for (const Param *param = *group; param->name && !found; param++) {
            found = names_add(&seen, param->name, strlen(param->name)) == index ? param : NULL;
        }
    }
    names_free(&seen);
    return found;
}

Request *request_new(const Analysis *analysis) {
    Request *request = NEW(Request, 1);
    request->analysis = analysis;
    for (const Param *const *group = analysis->params; *group; group++) {
        for (const Param *param = *group; param->name; param++) {
            if (names_add(&request->names, param->name, strlen(param->name)) <
                request->bindings.count) {
                continue;
            }
            Binding binding = {.param = param, .fallback = {NAN, NULL}};
            Error error;
            const bool valid =
                !param->fallback || value_parse(param, param->fallback, NULL, &request->arena,
                                                &binding.fallback, &error);
            assert(valid && "a parameter's default is one of its values");
            (void)valid;
            vec_push(&request->bindings, binding);
        }
    }
    return request;
}

void request_free(Request *request) {
    if (!request) {
        return;
    }
    for (size_t i = 0; i < request->bindings.count; i++) {
        vec_free(&request->bindings.items[i].values);
    }
    vec_free(&request->bindings);
    vec_free(&request->axes);
    vec_free(&request->order);
    vec_free(&request->checks);
    names_free(&request->names);
    arena_free(&request->arena);
    free(request);
}

const Analysis *request_analysis(const Request *request) {
    return request->analysis;
}

Binding *request_claim(Request *request, const char *name, const char *mark, Error *error) {
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < request->bindings.count; i++) {
        Binding *binding = &request->bindings.items[i];
        if (!string_same_name(binding->param->name, name)) {
            suggestion_offer(&suggestion, binding->param->name);
        } else if (binding->typed) {
            error_record(error, ERROR_INPUT, "%s%s is given twice; to sweep it, give one list",
                         mark, name);
            return NULL;
        } else {
            vec_push(&request->order, i);
            return binding;
        }
    }
    error_record(error, ERROR_INPUT, "%s%s is no parameter of %s%s", mark, name,
                 request->analysis->name, suggestion_hint(&suggestion));
    return NULL;
}

static void keep_whole(Request *request, Binding *binding) {
    binding->texts = arena_new(&request->arena, binding->values.count, sizeof *binding->texts);
    for (size_t i = 0; i < binding->values.count; i++) {
        const Value *value = &binding->values.items[i];
        binding->texts[i] =
            value->text ? value->text : arena_format(&request->arena, "%.17g", value->number);
    }
}

bool request_set_all(Request *request, const char *name, const char *const *texts, size_t count,
                     const char *origin, Error *error) {
    const char *mark = origin ? "" : "--";
    Binding *binding = request_claim(request, name, mark, error);
    if (!binding) {
        return false;
    }
    const Param *param = binding->param;
    Text typed = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        text_printf(&typed, "%s%s", i > 0 ? "," : "", texts[i]);
        ok = values_parse(param, texts[i], origin, &request->arena, &binding->values, error);
    }
    binding->typed = arena_string(&request->arena, text_string(&typed));
    text_free(&typed);
    if (!ok) {
        const bool speaks_for_itself = param->positional && param->kind == PARAM_FILE;
        return speaks_for_itself ? false : error_prefix(error, "%s%s", mark, param->name);
    }
    if (param->whole_list) {
        keep_whole(request, binding);
    }
    binding->swept =
        !param->whole_list &&
        (binding->values.count > 1 || (param_is_numeric(param) && strchr(binding->typed, ':')));
    binding->axis = request->axes.count;
    vec_push(&request->axes, binding->swept ? binding->values.count : 1);
    return true;
}

bool request_set(Request *request, const char *name, const char *text, const char *origin,
                 Error *error) {
    return request_set_all(request, name, &text, 1, origin, error);
}

size_t request_point_count(const Request *request) {
    size_t count = 1;
    for (size_t i = 0; i < request->axes.count && count <= SWEEP_POINT_LIMIT; i++) {
        count *= request->axes.items[i];
    }
    return count;
}

bool request_validate(const Request *request, Error *error) {
    for (size_t i = 0; i < request->bindings.count; i++) {
        const Binding *binding = &request->bindings.items[i];
        const Param *param = binding->param;
        if (param->required && !binding->typed) {
            return error_set(error, ERROR_INPUT, "%s needs %s%s: %s", request->analysis->name,
                             param->positional ? "its operand " : "--", param->name, param->help);
        }
    }
    return request_point_count(request) <= SWEEP_POINT_LIMIT ||
           error_set(error, ERROR_INPUT,
                     "the sweeps multiply to more than the sweep limit of %d points",
                     SWEEP_POINT_LIMIT);
}

static const Column *own_column(const Analysis *analysis, const char *name) {
    for (const Column *const *group = analysis->columns; *group; group++) {
        for (const Column *column = *group; column->name; column++) {
            if (strcmp(column->name, name) == 0) {
                return column;
            }
        }
    }
    return NULL;
}

/* A result of the same name and kind, such as `r` for --r, shares the column and has the last word.
 */
static void add_swept_column(Table *table, const Analysis *analysis, const Param *param) {
    char *name = arena_string(&table->arena, param->column ? param->column : param->name);
    for (char *hyphen = strchr(name, '-'); hyphen; hyphen = strchr(hyphen, '-')) {
        *hyphen = '_';
    }
    const bool whole = param->kind == PARAM_INTEGER || param->kind == PARAM_SWITCH;
    Column column = {name,
                     param->kind == PARAM_QUANTITY ? COLUMN_NUMBER
                     : whole                       ? COLUMN_INTEGER
                                                   : COLUMN_TEXT,
                     param->unit, param->help};
    const Column *own = own_column(analysis, name);
    if (own && own->kind != COLUMN_RECONCILED &&
        (own->kind == COLUMN_TEXT) == (column.kind == COLUMN_TEXT)) {
        column = *own;
    } else if (own) {
        column.name = arena_format(&table->arena, "%s_given", name);
    }
    table_add_column(table, &column);
}

Table *request_new_table(const Request *request, size_t *swept_count) {
    const Analysis *analysis = request->analysis;
    char *name = string_copy(analysis->name);
    name[strcspn(name, " ")] = strchr(name, ' ') ? '-' : '\0';
    Table *table = table_new(name, analysis->summary);
    free(name);
    table->has_status = true;
    for (size_t i = 0; i < request->order.count; i++) {
        const Binding *binding = &request->bindings.items[request->order.items[i]];
        if (binding->swept) {
            add_swept_column(table, analysis, binding->param);
        }
    }
    if (swept_count) {
        *swept_count = table->columns.count;
    }
    for (const Column *const *group = analysis->columns; *group; group++) {
        for (const Column *column = *group; column->name; column++) {
            if (table_find_column(table, column->name) == COLUMN_ABSENT) {
                table_add_column(table, column);
            }
        }
    }
    return table;
}
