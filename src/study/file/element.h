/* The children of an analysis in a study, and what their readers share. */
#pragma once

#include "study/file/rows.h"
#include "study/file/study.h"

typedef struct {
    Study *study;
    StudyPart *part;
    const xmlNode *node;
} Element;

/* Before the part has run its table has no rows, and these only check the element and add its
 * columns. Their errors lack the file and line, which part_apply adds. */
bool derive_apply(const Element *element, Error *error);
bool published_apply(const Element *element, Error *error);
bool claim_apply(const Element *element, Error *error);
bool table_element_apply(const Element *element, Error *error);
bool plot_element_apply(const Element *element, Error *error);

/* Applies all the children of a part. */
bool part_apply(Study *study, StudyPart *part, Error *error);

/* Trimmed, and NULL when absent. It lasts as long as the part. */
const char *element_attribute(const Element *element, const char *name);
/* Its text on one line. */
const char *element_text(const Element *element);
/* The place of the attribute's value in `choices` ("a|b|c"); an absent one leaves it alone. */
bool element_choice(const Element *element, const char *name, const char *choices, int *choice,
                    Error *error);
/* Refuses the first of `names` (ending with NULL) that is there, as "NAME `reason`". */
bool element_refuse(const Element *element, const char *const *names, const char *reason,
                    Error *error);
/* Its `id`, which must be fit for a file name and new to `taken`. */
bool element_id(const Element *element, Names *taken, const char **id, Error *error);
/* Adds the rows that its `where` chooses. When the results hold none, so does `rows`, and a failed
 * finding says so. */
bool element_rows(const Element *element, const StudyPart *source, Indices *rows, Error *error);
/* An analysis before this one, which then has to run first. */
bool element_earlier_part(const Element *element, const char *id, const StudyPart **part,
                          Error *error);
/* Adds a number column before the run, or finds it afterwards. */
bool element_add_column(const Element *element, const Column *column, size_t *index, Error *error);

/* Records a comparison, which passes when it agrees or has a reason, but not both. */
void element_conclude(const Element *element, Finding finding);
/* Records one that cannot be made. It fails, unless simulations were withheld on request. */
void element_give_up(const Element *element, const char *subject, const char *detail);

bool study_check_id(const char *id, Names *taken, Error *error);
bool study_parse_truth(const char *text, bool *truth, Error *error);
