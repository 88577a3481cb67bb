/* Fig. 11 of Hills et al. for one circuit at one minimum width: a descent from each point of the
 * energy-delay curve, then selection and validation. */
#pragma once

#include "variation/descent.h"

#define SEARCH_NONE ((size_t)-1)

typedef enum {
    SELECT_RELAXED, /* the least total improvement (39); among equals, the least EDP95 */
    SELECT_EDP,
} Selection;

/* Values of k_SelUpsize, rising from the EDP-optimal one. */
typedef VEC(size_t) UpsizingSteps;

typedef struct {
    Descent descent;        /* its path goes on to where validation took it */
    bool validated;         /* whether validation was tried */
    bool tightened;         /* validation asked for better processing than the search had */
    DesignPoint validation; /* the end of the path at that fidelity */
} Candidate;

typedef struct {
    VEC(Candidate) candidates; /* one for each point of the curve that was tried */
    size_t selected;           /* SEARCH_NONE when none is acceptable */
} Search;

/* Free with search_free after success, which includes a search that selects nothing. */
bool search_run(const Evaluator *evaluator, const DescentRules *rules, Selection selection,
                const UpsizingSteps *curve, Knobs initial, Search *search, Error *error);
void search_free(Search *search);

const Candidate *search_selected(const Search *search); /* which there must be */
const DesignPoint *candidate_end(const Candidate *candidate);

/* Whether some descent met every goal but the yield. */
bool search_short_of_yield(const Search *search);

/* Of a search that selected nothing: the point whose worst miss is least, and its candidate. */
const DesignPoint *search_nearest(const Search *search, const Goals *goals,
                                  const Candidate **candidate);
