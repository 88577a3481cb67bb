/* What a user's text means for one parameter: a value, a list or a range. */
#pragma once

#include "base/vec.h"
#include "study/param.h"

typedef struct {
    double number;    /* also a choice's place and a switch's truth; NAN for text or when unset */
    const char *text; /* NULL for numbers or when unset */
    const char
        *typed; /* of a file: its name as given, which does not depend on the working folder */
} Value;

typedef VEC(Value) Values;

/* Strings go into `arena`; files are relative to the file `origin`, unless that is NULL.
 * The caller prefixes the message with the parameter's name. */
bool value_parse(const Param *param, const char *text, const char *origin, Arena *arena,
                 Value *value, Error *error);

/* Adds each value of a list whose items may be ranges, FROM:TO:STEP or FROM:TO:xFACTOR. */
bool values_parse(const Param *param, const char *text, const char *origin, Arena *arena,
                  Values *values, Error *error);

bool param_is_numeric(const Param *param);
