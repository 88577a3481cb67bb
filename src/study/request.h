/* An analysis with the values to sweep and the checks to apply, from flags or from a study file. */
#pragma once

#include "study/analysis.h"

enum { SWEEP_POINT_LIMIT = 1000000 };

typedef struct Request Request;

Request *request_new(const Analysis *analysis);
void request_free(Request *request);
const Analysis *request_analysis(const Request *request);

/* Sets a parameter to a value, a list or a range; the first one set varies slowest. Files are
 * relative to `origin`, the file that holds the setting, or to the working folder for NULL.
 * Messages start with "--name" for NULL and with "name" otherwise. */
bool request_set(Request *request, const char *name, const char *text, const char *origin,
                 Error *error);

/* The same for several texts that form one list, as a command's operands do. */
bool request_set_all(Request *request, const char *name, const char *const *texts, size_t count,
                     const char *origin, Error *error);

/* Takes one point a row from a CSV file headed by parameter names. */
bool request_add_points(Request *request, const char *path, Error *error);

/* `tolerance` is relative ("2%", "0.02"), or absolute when it has the column's unit ("5ps"). */
bool request_add_check(Request *request, const char *column, const char *tolerance, Error *error);

/* Refuses a request that lacks a required parameter or has too many points. */
bool request_validate(const Request *request, Error *error);

/* The result table without rows: swept parameters first, then the analysis's own columns.
 * `swept_count`, unless NULL, gets the number of the former. The caller frees the table. */
Table *request_new_table(const Request *request, size_t *swept_count);

/* The parameters of an analysis without repeats, in order; NULL past the last. */
const Param *analysis_param(const Analysis *analysis, size_t index);
