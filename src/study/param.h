/* A parameter table is the one source of flags, XML attributes, help and validation. */
#pragma once

#include "base/error.h"

typedef enum {
    PARAM_QUANTITY,
    PARAM_INTEGER,
    PARAM_CHOICE,
    PARAM_SWITCH, /* `--name` alone is 1; also takes 0, 1, true, false, yes, no */
    PARAM_TEXT,
    PARAM_FILE,  /* must exist; relative to the study or points file that names it */
    PARAM_MODEL, /* a shipped model's name, or a file as above */
} ParamKind;

/* Tables end with {0}. */
typedef struct {
    const char *name; /* lower case with hyphens */
    ParamKind kind;
    const char *unit; /* quantities; as in base/quantity.h */
    double min;       /* quantities and integers; ends included */
    double max;
    const char *choices;  /* "cu|swcnt|mwcnt" */
    const char *fallback; /* the default as a user would type it; NULL leaves it unset */
    const char *help;
    const char *column; /* its column when swept, if `name` with underscores would mislead */
    bool required;
    bool positional; /* also given without its flag; the last such parameter takes the rest */
    bool whole_list; /* a list is one value and no sweep: read it with point_list */
} Param;

/* One value for every parameter of an analysis. Asking for another name is a programming error. */
typedef struct Point Point;

bool point_has(const Point *point, const char *name);      /* whether the analysis has it at all */
bool point_given(const Point *point, const char *name);    /* by the user, not by default */
double point_number(const Point *point, const char *name); /* NAN when unset */
double point_number_or(const Point *point, const char *name, double fallback);
long point_integer(const Point *point, const char *name); /* 0 when unset */
bool point_switch(const Point *point, const char *name);
/* Text, a path, or a choice as the table spells it; NULL when unset. Lasts for the run. */
const char *point_text(const Point *point, const char *name);
int point_choice(const Point *point, const char *name); /* its place in `choices`; -1 when unset */
/* The texts of a `whole_list` parameter; returns how many. */
size_t point_list(const Point *point, const char *name, const char *const **texts);

/* Whether it varies between points. A flag that some swept alternative uses should not be refused
 * for the others: `--material cu,swcnt --rmc 10k`. */
bool point_swept(const Point *point, const char *name);

/* Refuses the first of `names` (ending with NULL) that the user gave, as "--NAME `reason`".
 * A flag that would have no effect must not pass in silence. */
bool point_refuse_given(const Point *point, const char *const *names, const char *reason,
                        Error *error);
