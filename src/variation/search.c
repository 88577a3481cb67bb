#include "variation/search.h"

#include <math.h>

const DesignPoint *candidate_end(const Candidate *candidate) {
    return vec_last(&candidate->descent.path);
}

const Candidate *search_selected(const Search *search) {
    return &search->candidates.items[search->selected];
}

static bool better(Selection selection, Knobs initial, const DesignPoint *a, const DesignPoint *b) {
    const double demand_a = knobs_sum(knobs_improvement(initial, a->knobs));
    const double demand_b = knobs_sum(knobs_improvement(initial, b->knobs));
    if (selection == SELECT_RELAXED && demand_a != demand_b) {
        return demand_a < demand_b;
    }
    return design_point_edp95(a).value < design_point_edp95(b).value;
}

static size_t best_candidate(const Search *search, Selection selection, Knobs initial) {
    size_t best = SEARCH_NONE;
    for (size_t i = 0; i < search->candidates.count; i++) {
        const Candidate *candidate = &search->candidates.items[i];
        if (candidate->descent.end == DESCENT_ACCEPTED &&
            (best == SEARCH_NONE || better(selection, initial, candidate_end(candidate),
                                           candidate_end(&search->candidates.items[best])))) {
            best = i;
        }
    }
    return best;
}

/* Descends further with the accurate model. The candidate stays accepted only if both models then
 * meet the goals. */
static bool validate(const Evaluator *evaluator, const DescentRules *rules, Candidate *candidate,
                     Error *error) {
    DesignPoint end = *candidate_end(candidate);
    Descent further;
    if (!descent_run(evaluator, rules, end.upsizings, end.knobs, FIDELITY_VALIDATION, &further,
                     error)) {
        return false;
    }
    candidate->validated = true;
    candidate->tightened = further.path.count > 1;
    candidate->validation = *vec_last(&further.path);
    candidate->descent.end = further.end;
    vec_free(&further.path);
    if (!candidate->tightened) {
        return true;
    }
    if (!evaluator->analyse(evaluator->context, end.upsizings, candidate->validation.knobs,
                            FIDELITY_SEARCH, &end, error)) {
        return false;
    }
    vec_push(&candidate->descent.path, end);
    candidate->descent.binding = further.binding;
    if (further.end == DESCENT_ACCEPTED && !goals_met(&rules->goals, &end)) {
        candidate->descent.end = DESCENT_OUT_OF_ENERGY; /* no other goal suffers from tightening */
    }
    return true;
}

static bool explore(const Evaluator *evaluator, const DescentRules *rules,
                    const UpsizingSteps *curve, Knobs initial, Search *search, Error *error) {
    for (size_t i = 0; i < curve->count; i++) {
        Descent descent;
        if (!descent_run(evaluator, rules, curve->items[i], initial, FIDELITY_SEARCH, &descent,
                         error)) {
            return false;
        }
        vec_push(&search->candidates, (Candidate){.descent = descent});
        if (descent.end == DESCENT_OUT_OF_ENERGY && descent.path.count == 1) {
            break;
        }
    }
    return true;
}

bool search_run(const Evaluator *evaluator, const DescentRules *rules, Selection selection,
                const UpsizingSteps *curve, Knobs initial, Search *search, Error *error) {
    *search = (Search){.selected = SEARCH_NONE};
    bool ok = explore(evaluator, rules, curve, initial, search, error);
    while (ok && search->selected == SEARCH_NONE) {
        const size_t best = best_candidate(search, selection, initial);
        if (best == SEARCH_NONE) {
            break;
        }
        Candidate *candidate = &search->candidates.items[best];
        if (candidate->validated) {
            search->selected = best;
        } else {
            /* Validation can cost it the lead, so the ranking is made again. */
            ok = validate(evaluator, rules, candidate, error);
        }
    }
    if (!ok) {
        search_free(search);
    }
    return ok;
}

void search_free(Search *search) {
    for (size_t i = 0; i < search->candidates.count; i++) {
        vec_free(&search->candidates.items[i].descent.path);
    }
    vec_free(&search->candidates);
}

bool search_short_of_yield(const Search *search) {
    for (size_t i = 0; i < search->candidates.count; i++) {
        if (search->candidates.items[i].descent.end == DESCENT_SHORT_OF_YIELD) {
            return true;
        }
    }
    return false;
}

static double worst_miss(const Goals *goals, const DesignPoint *point) {
    return goal_miss(goals, goal_worst(goals, point), point);
}

/* Validation overrules the search, whose path may hold points that only seemed acceptable. */
static const DesignPoint *nearest_of(const Candidate *candidate, const Goals *goals) {
    if (candidate->validated && !goals_met(goals, &candidate->validation)) {
        return &candidate->validation;
    }
    const DesignPoint *nearest = candidate_end(candidate);
    for (size_t i = 0; !candidate->validated && i < candidate->descent.path.count; i++) {
        if (worst_miss(goals, &candidate->descent.path.items[i]) < worst_miss(goals, nearest)) {
            nearest = &candidate->descent.path.items[i];
        }
    }
    return nearest;
}

const DesignPoint *search_nearest(const Search *search, const Goals *goals,
                                  const Candidate **candidate) {
    *candidate = &search->candidates.items[0];
    for (size_t i = 1; i < search->candidates.count; i++) {
        const Candidate *other = &search->candidates.items[i];
        if (worst_miss(goals, nearest_of(other, goals)) <
            worst_miss(goals, nearest_of(*candidate, goals))) {
            *candidate = other;
        }
    }
    return nearest_of(*candidate, goals);
}
