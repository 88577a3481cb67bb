/* The inside of a request, for the files of this folder that build and run it. */
#pragma once

#include "study/request.h"
#include "study/value.h"

typedef struct {
    const Param *param;
    Value fallback;
    Values values;      /* empty when not given; an unset one is a blank cell of a points file */
    const char *typed;  /* for the report */
    const char **texts; /* of a whole list */
    size_t axis;
    bool swept;
} Binding;

typedef struct {
    const char *column;
    const char *typed;
    double tolerance;
    bool absolute;
} Check;

struct Request {
    const Analysis *analysis;
    VEC(Binding) bindings;
    Names names;       /* numbers the bindings */
    VEC(size_t) axes;  /* their lengths, slowest first */
    VEC(size_t) order; /* the given bindings, as they were set */
    VEC(Check) checks;
    const char *points_file;
    Arena arena;
};

struct Point {
    const Request *request;
    size_t index;
};

/* The product of the axes, or more than SWEEP_POINT_LIMIT. */
size_t request_point_count(const Request *request);

/* The binding for a name as the user typed it, if it is still free; `mark` goes before names in the
 * message. */
Binding *request_claim(Request *request, const char *name, const char *mark, Error *error);

const Value *point_value(const Point *point, const Binding *binding);

/* Writes the swept values into the first cells of a row of request_new_table's table. */
void point_fill_row(const Point *point, Row *row);

/* Adds "length 1 mm, temp 300 K" for the swept parameters. */
void point_describe(const Point *point, Text *text);
