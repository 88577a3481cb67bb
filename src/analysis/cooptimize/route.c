#include "analysis/cooptimize/route.h"

#include <math.h>

#include "base/progress.h"

/* A round tightens the route only when a circuit fails on it, which one round nearly always ends.
 */
enum { MERGE_ROUND_LIMIT = 20 };

typedef struct {
    DesignSpace *space;
    const UpsizingSteps *curve;
    Progress progress; /* along the curve */
} Watched;

static bool analyse_watched(void *context, size_t upsizings, Knobs knobs, Fidelity fidelity,
                            DesignPoint *point, Error *error) {
    Watched *watched = context;
    size_t place = 0;
    while (watched->curve->items[place] != upsizings) {
        place++;
    }
    watched->progress.label =
        fidelity == FIDELITY_SEARCH ? "descending from curve point" : "validating curve point";
    progress_update(&watched->progress, place + 1);
    return design_space_analyse(watched->space, upsizings, knobs, fidelity, point, error);
}

static bool search_from(const CircuitPlan *plan, const RouteRequest *request, Selection selection,
                        Knobs start, Search *search, Error *error) {
    Watched watched = {plan->bench.space, &plan->curve, progress_start("", plan->curve.count)};
    const bool ok = search_run(&(Evaluator){analyse_watched, &watched}, &request->rules, selection,
                               &plan->curve, start, search, error);
    progress_finish(&watched.progress);
    return ok;
}

static void plan_clear(CircuitPlan *plan) {
    search_free(&plan->own);
    search_free(&plan->routed);
    vec_free(&plan->curve);
    workbench_close(&plan->bench);
}

/* Steps 2 and 3 of Fig. 3 and the search, again at the next width while only yield falls short. */
static bool plan_circuit(Task *task, const RouteRequest *request, CircuitPlan *plan, Error *error) {
    const Circuit *circuit = circuit_from_task(task, plan->path, error);
    if (circuit == NULL) {
        return false;
    }
    const TubeProcess *initial = &request->space.process;
    double floor = request->width_floor;
    plan->first_width = NAN;
    do {
        plan_clear(plan);
        if (!minimum_width_from_task(task, circuit, initial, floor, request->initial_yield_loss,
                                     &plan->minimum, error) ||
            !workbench_open(task, circuit, plan->minimum.cells, request->space, &plan->bench,
                            error)) {
            return false;
        }
        plan->first_width = fmin(plan->first_width, plan->minimum.width);
        plan->curve =
            workbench_steps(&plan->bench, plan->bench.tradeoff->best, request->energy_step);
        if (!search_from(plan, request, request->selection, knobs_of_process(initial), &plan->own,
                         error)) {
            return false;
        }
        floor = plan->minimum.width + plan->minimum.cells->tech.region_width;
    } while (plan->own.selected == SEARCH_NONE && search_short_of_yield(&plan->own) &&
             plan->minimum.can_grow);
    return true;
}

const Search *circuit_plan_verdict(const CircuitPlan *plan) {
    return plan->routed.candidates.count > 0 ? &plan->routed : &plan->own;
}

static Knobs chosen_knobs(const CircuitPlan *plan) {
    return candidate_end(search_selected(circuit_plan_verdict(plan)))->knobs;
}

/* Each parameter at its most constrained value; false when some circuit has no choice. */
static bool merge_choices(Route *route) {
    route->knobs = (Knobs){{INFINITY, INFINITY, INFINITY}};
    for (size_t i = 0; i < route->circuits.count; i++) {
        const CircuitPlan *plan = &route->circuits.items[i];
        if (circuit_plan_verdict(plan)->selected == SEARCH_NONE) {
            return false;
        }
        for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
            route->knobs.at[knob] = fmin(route->knobs.at[knob], chosen_knobs(plan).at[knob]);
        }
    }
    return true;
}

/* Better processing leaves more tubes, which costs energy, so a circuit may need another sizing on
 * the common route. Its search from there moves nothing if some sizing meets the goals. */
static bool merge(const RouteRequest *request, Route *route, Error *error) {
    for (size_t round = 0; round < MERGE_ROUND_LIMIT; round++) {
        if (!merge_choices(route)) {
            return true;
        }
        route->found = true;
        for (size_t i = 0; i < route->circuits.count; i++) {
            CircuitPlan *plan = &route->circuits.items[i];
            if (!knobs_equal(chosen_knobs(plan), route->knobs)) {
                route->found = false;
                search_free(&plan->routed);
                if (!search_from(plan, request, SELECT_RELAXED, route->knobs, &plan->routed,
                                 error)) {
                    return false;
                }
            }
        }
        if (route->found) {
            return true;
        }
    }
    return error_set(error, ERROR_NUMERIC, "the routes did not merge within the limit of %d rounds",
                     MERGE_ROUND_LIMIT);
}

bool route_find(Task *task, const RouteRequest *request, const char *const *paths, size_t count,
                Route *route, Error *error) {
    *route = (Route){0};
    /* A fault in the last file should not wait for the search of the first. */
    for (size_t i = 0; i < count; i++) {
        if (circuit_from_task(task, paths[i], error) == NULL) {
            return false;
        }
    }
    for (size_t i = 0; i < count; i++) {
        vec_push(&route->circuits, (CircuitPlan){.path = paths[i]});
        if (!plan_circuit(task, request, vec_last(&route->circuits), error)) {
            return false;
        }
    }
    return merge(request, route, error);
}

void route_free(Route *route) {
    for (size_t i = 0; i < route->circuits.count; i++) {
        plan_clear(&route->circuits.items[i]);
    }
    vec_free(&route->circuits);
}
