#include "study/sweep.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/quantity.h"

static const Binding *binding_of(const Point *point, const char *name) {
    const Request *request = point->request;
    const size_t index = names_find(&request->names, name, strlen(name));
    if (index == NAME_ABSENT) {
        fprintf(stderr, "cntspice: internal error: %s has no parameter %s\n",
                request->analysis->name, name);
        abort();
    }
    return &request->bindings.items[index];
}

const Value *point_value(const Point *point, const Binding *binding) {
    if (binding->values.count == 0) {
        return &binding->fallback;
    }
    const Request *request = point->request;
    size_t place = 0;
    if (binding->swept) {
        place = point->index;
        for (size_t axis = request->axes.count - 1; axis > binding->axis; axis--) {
            place /= request->axes.items[axis];
        }
        place %= request->axes.items[binding->axis];
    }
    const Value *value = &binding->values.items[place];
    return value->text || !isnan(value->number) ? value : &binding->fallback;
}

bool point_given(const Point *point, const char *name) {
    const Binding *binding = binding_of(point, name);
    return point_value(point, binding) != &binding->fallback;
}

double point_number(const Point *point, const char *name) {
    return point_value(point, binding_of(point, name))->number;
}

long point_integer(const Point *point, const char *name) {
    const double number = point_number(point, name);
    return isnan(number) ? 0 : (long)number;
}

bool point_switch(const Point *point, const char *name) {
    return point_integer(point, name) != 0;
}

const char *point_text(const Point *point, const char *name) {
    return point_value(point, binding_of(point, name))->text;
}

int point_choice(const Point *point, const char *name) {
    const double place = point_number(point, name);
    return isnan(place) ? -1 : (int)place;
}

size_t point_list(const Point *point, const char *name, const char *const **texts) {
    const Binding *binding = binding_of(point, name);
    *texts = binding->texts ? binding->texts : &binding->param->fallback;
    return binding->texts ? binding->values.count : binding->param->fallback != NULL;
}

bool point_refuse_given(const Point *point, const char *const *names, const char *reason,
                        Error *error) {
    for (; *names; names++) {
        if (point_given(point, *names)) {
            return error_set(error, ERROR_INPUT, "--%s %s", *names, reason);
        }
    }
    return true;
}

bool point_swept(const Point *point, const char *name) {
    return binding_of(point, name)->swept;
}

void point_fill_row(const Point *point, Row *row) {
    const Request *request = point->request;
    size_t column = 0;
    for (size_t i = 0; i < request->order.count; i++) {
        const Binding *binding = &request->bindings.items[request->order.items[i]];
        if (binding->swept) {
            const Value *value = point_value(point, binding);
            const char *name = row->table->columns.items[column++].name;
            if (value->text) {
                row_set_text(row, name, value->typed ? value->typed : value->text);
            } else {
                row_set(row, name, value->number);
            }
        }
    }
}

void point_describe(const Point *point, Text *text) {
    const Request *request = point->request;
    const char *separator = "";
    for (size_t i = 0; i < request->order.count; i++) {
        const Binding *binding = &request->bindings.items[request->order.items[i]];
        const Value *value = point_value(point, binding);
        if (binding->swept && (value->text || !isnan(value->number))) {
            const char *unit = binding->param->unit ? binding->param->unit : "";
            text_printf(text, "%s%s %s", separator, binding->param->name,
                        value->text ? value->text : quantity_format(value->number, unit, 5).text);
            separator = ", ";
        }
    }
}

double point_number_or(const Point *point, const char *name, double fallback) {
    const double value = point_number(point, name);
    return isnan(value) ? fallback : value;
}

bool point_has(const Point *point, const char *name) {
    return names_find(&point->request->names, name, strlen(name)) != NAME_ABSENT;
}
