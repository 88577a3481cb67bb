#include "study/value.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/constants.h"
#include "base/file.h"
#include "base/quantity.h"
#include "base/suggest.h"
#include "study/request.h"

bool param_is_numeric(const Param *param) {
    return param->kind == PARAM_QUANTITY || param->kind == PARAM_INTEGER;
}

static const char *unit_of(const Param *param) {
    return param->unit ? param->unit : "";
}

static bool parse_number(const Param *param, const char *text, double *number, Error *error) {
    QuantityRange range = {param->min, param->max, 0};
    if (param->fallback &&
        !quantity_parse(param->fallback, unit_of(param), &range.typical, error)) {
        return false;
    }
    return quantity_parse_within(text, unit_of(param), range, number, error) &&
           (param->kind != PARAM_INTEGER || *number == floor(*number) ||
            error_set(error, ERROR_INPUT, "'%s' is not a whole number", text));
}

static bool parse_choice(const char *choices, const char *text, Arena *arena, Value *value,
                         Error *error) {
    Suggestion suggestion = {.typed = text};
    char *rest = arena_string(arena, choices);
    for (int place = 0; rest; place++) {
        const char *choice = strsep(&rest, "|");
        if (string_same_name(choice, text)) {
            *value = (Value){place, choice};
            return true;
        }
        suggestion_offer(&suggestion, choice);
    }
    return error_set(error, ERROR_INPUT, "'%s' is not one of %s%s", text, choices,
                     suggestion_hint(&suggestion));
}

static bool parse_switch(const char *text, Arena *arena, Value *value, Error *error) {
    if (!parse_choice("0|1|false|true|no|yes|off|on", text, arena, value, error)) {
        return error_set(error, ERROR_INPUT, "'%s' is neither 0 nor 1", text);
    }
    *value = (Value){fmod(value->number, 2), NULL};
    return true;
}

static const char *resolve(const char *text, const char *origin, Arena *arena) {
    char *path = origin ? path_beside(origin, text) : string_copy(text);
    const char *kept = arena_string(arena, path);
    free(path);
    return kept;
}

bool value_parse(const Param *param, const char *text, const char *origin, Arena *arena,
                 Value *value, Error *error) {
    *value = (Value){NAN, NULL};
    if (param->kind == PARAM_FILE || param->kind == PARAM_MODEL) {
        value->typed = arena_string(arena, text);
    }
    if (text[0] == '\0') {
        return error_set(error, ERROR_INPUT, "a value is missing");
    }
    switch (param->kind) {
    case PARAM_QUANTITY:
    case PARAM_INTEGER:
        return parse_number(param, text, &value->number, error);
    case PARAM_CHOICE:
        return parse_choice(param->choices, text, arena, value, error);
    case PARAM_SWITCH:
        return parse_switch(text, arena, value, error);
    case PARAM_FILE:
        value->text = resolve(text, origin, arena);
        return file_exists(value->text) ||
               error_set(error, ERROR_INPUT, "%s: %s", value->text,
                         folder_exists(value->text) ? "is a folder, not a file" : "no such file");
    case PARAM_MODEL:
        value->text = resolve(text, origin, arena);
        if (file_exists(value->text) || strpbrk(text, "./")) {
            return true;
        }
        break;
    case PARAM_TEXT:
        break;
    }
    value->text = arena_string(arena, text);
    return true;
}

/* A step is a difference, so 50C is 50 K. */
static bool parse_step(const Param *param, const char *text, double *step, Error *error) {
    if (!quantity_parse(text, unit_of(param), step, error)) {
        return false;
    }
    const bool celsius = strcmp(unit_of(param), "K") == 0 &&
                         (string_ends_with(text, "C") || string_ends_with(text, "\u2103"));
    *step = fabs(celsius ? *step - ZERO_CELSIUS : *step);
    return *step > 0 || error_set(error, ERROR_INPUT, "the step of a range cannot be zero");
}

static bool too_many(Error *error) {
    return error_set(error, ERROR_INPUT, "more values than the sweep limit of %d points",
                     SWEEP_POINT_LIMIT);
}

static bool add_range(const Param *param, char *text, Values *values, Error *error) {
    const char *from_text = string_trim(strsep(&text, ":"));
    const char *to_text = text ? string_trim(strsep(&text, ":")) : "";
    if (!text && param->kind != PARAM_INTEGER) {
        return error_set(error, ERROR_INPUT, "a range needs a step: %s:%s:STEP", from_text,
                         to_text);
    }
    const char *step_text = text ? string_trim(text) : "1";
    const bool geometric = step_text[0] == 'x' || step_text[0] == 'X';
    double from = 0;
    double to = 0;
    double step = 0;
    if (!parse_number(param, from_text, &from, error) ||
        !parse_number(param, to_text, &to, error) ||
        !(geometric ? quantity_parse(step_text + 1, "", &step, error)
                    : parse_step(param, step_text, &step, error))) {
        return false;
    }
    if (geometric && !(from > 0 && to > 0 && step > 1)) {
        return error_set(error, ERROR_INPUT,
                         "a range by a factor needs positive ends and a factor above 1");
    }
    const double direction = to < from ? -1 : 1;
    const double steps =
        floor(fabs(geometric ? log(to / from) / log(step) : (to - from) / step) + 1e-9);
    if (steps + (double)values->count >= SWEEP_POINT_LIMIT) {
        return too_many(error);
    }
    if (steps == 0 && from != to) {
        return error_set(error, ERROR_INPUT,
                         "the step %s is longer than the range; does it lack a unit?", step_text);
    }
    for (size_t i = 0; i <= (size_t)steps; i++) {
        const double count = direction * (double)i;
        double number = geometric ? from * pow(step, count) : from + count * step;
        number = !geometric && i > 0 && fabs(number) < 1e-9 * step ? 0 : number;
        /* Rounded, so that a point of a range equals the same value typed alone. */
        number = fmax(fmin(from, to),
                      fmin(fmax(from, to), strtod(number_format(number, 12).text, NULL)));
        if (param->kind == PARAM_INTEGER && number != floor(number)) {
            return error_set(error, ERROR_INPUT, "the step %s does not give whole numbers",
                             step_text);
        }
        vec_push(values, (Value){number, NULL});
    }
    return true;
}

/* Cuts at the next comma outside brackets, so that v(a,b) stays whole. */
static char *next_item(char **rest) {
    char *item = *rest;
    char *at = item;
    for (long depth = 0; *at && (*at != ',' || depth > 0); at++) {
        depth += (*at == '(') - (*at == ')');
    }
    *rest = *at ? at + 1 : NULL;
    *at = '\0';
    return string_trim(item);
}

static bool add_value(const Param *param, const char *text, const char *origin, Arena *arena,
                      Values *values, Error *error) {
    Value value;
    if (values->count >= SWEEP_POINT_LIMIT) {
        return too_many(error);
    }
    if (!value_parse(param, text, origin, arena, &value, error)) {
        return false;
    }
    vec_push(values, value);
    return true;
}

bool values_parse(const Param *param, const char *text, const char *origin, Arena *arena,
                  Values *values, Error *error) {
    const bool names_files = param->kind == PARAM_FILE || param->kind == PARAM_MODEL;
    if (names_files && file_exists(resolve(text, origin, arena))) {
        return add_value(param, text, origin, arena, values, error); /* commas and all */
    }
    bool ok = true;
    for (char *rest = arena_string(arena, text); ok && rest;) {
        char *item = next_item(&rest);
        ok = param_is_numeric(param) && strchr(item, ':')
                 ? add_range(param, item, values, error)
                 : add_value(param, item, origin, arena, values, error);
    }
    return ok;
}
