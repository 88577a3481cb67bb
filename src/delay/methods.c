#include <string.h>

#include "delay/classic.h"
#include "delay/reduced.h"
#include "delay/stage.h"

const StageMethod stage_methods[] = {
    {"reduced", reduced_solve}, {"gupta", gupta_solve},   {"two-pole", two_pole_solve},
    {"elmore", elmore_solve},   {"ismail", ismail_solve}, {0},
};

const StageMethod *stage_method_find(const char *name) {
    for (const StageMethod *method = stage_methods; method->name; method++) {
        if (strcmp(method->name, name) == 0) {
            return method;
        }
    }
    return NULL;
}
