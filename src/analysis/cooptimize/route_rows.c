#include "analysis/cooptimize/route_rows.h"

#include <math.h>

#include "base/file.h"
#include "base/quantity.h"

const Column route_leading_columns[] = {
    {"circuit", COLUMN_TEXT, "", "the netlist's file name"},
    {"role", COLUMN_TEXT, "",
     "acceptable; chosen, by one circuit alone; route, for all circuits; or nearest, on failure"},
    {"selected", COLUMN_INTEGER, "", "1 for each circuit's design on the processing route"},
    {"idc", COLUMN_NUMBER, "", "index of dispersion that the point needs"},
    {"pm", COLUMN_NUMBER, "%", "chance of a metallic tube that it needs"},
    {"prs", COLUMN_NUMBER, "%", "chance of removing a semiconducting tube that it needs"},
    {"wmin", COLUMN_NUMBER, "m", "minimum transistor width"},
    {0},
};

const Column route_trailing_columns[] = {
    {"delay_penalty_nonlinear", COLUMN_NUMBER, "%",
     "by the nonlinear model on fresh samples, where the point was validated"},
    {"binding", COLUMN_TEXT, "", "the goal that set the processing, or that the point misses most"},
    {"improvement", COLUMN_NUMBER, "%", "sum of the improvements of the three parameters (39)"},
    {"share_idc", COLUMN_NUMBER, "%", "IDC's part of that sum (40)"},
    {"share_pm", COLUMN_NUMBER, "%", "pm's part"},
    {"share_prs", COLUMN_NUMBER, "%", "pRs's part"},
    {"t_nominal", COLUMN_RECONCILED, "s", "nominal critical path of the selected design"},
    {0},
};

/* As the columns are named. */
static const char *const goal_names[GOAL_COUNT] = {
    [GOAL_PENALTY] = "delay_penalty", [GOAL_BENEFIT] = "edp_benefit", [GOAL_PNMV] = "pnmv",
    [GOAL_ENERGY] = "energy_cost",    [GOAL_YIELD] = "yield",
};

static Row *add_point(Task *task, const RouteRequest *request, const CircuitPlan *plan,
                      const char *role, const DesignPoint *point) {
    const Knobs improvement =
        knobs_improvement(knobs_of_process(&request->space.process), point->knobs);
    const double total = knobs_sum(improvement);
    Row *row = task_add_row(task);
    row_set_text(row, "circuit", path_base_name(plan->path));
    row_set_text(row, "role", role);
    row_set(row, "selected", 0);
    row_set_knobs(row, point->knobs);
    row_set(row, "wmin", plan->minimum.width);
    row_set_design_point(row, &plan->bench, point);
    row_set(row, "improvement", total);
    row_set(row, "share_idc", improvement.at[KNOB_IDC] / total);
    row_set(row, "share_pm", improvement.at[KNOB_METALLIC] / total);
    row_set(row, "share_prs", improvement.at[KNOB_REMOVAL] / total);
    return row;
}

static Row *add_candidate(Task *task, const RouteRequest *request, const CircuitPlan *plan,
                          const char *role, const Candidate *candidate) {
    Row *row = add_point(task, request, plan, role, candidate_end(candidate));
    const Goal binding = candidate->descent.binding;
    row_set_text(row, "binding", binding == GOAL_COUNT ? "none" : goal_names[binding]);
    if (candidate->validated) {
        row_set(row, "delay_penalty_nonlinear", candidate->validation.delay_penalty);
    }
    if (candidate->tightened) {
        row_note(row, "tightened by validation");
    }
    return row;
}

static void add_miss(Text *text, const Goals *goals, Goal goal, const DesignPoint *point) {
    switch (goal) {
    case GOAL_PENALTY:
        text_printf(text, "delay penalty %.3g %% is over --max-penalty %.3g %%",
                    100 * point->delay_penalty, 100 * goals->max_penalty);
        break;
    case GOAL_BENEFIT:
        text_printf(text, "EDP benefit %.3g %% is under --min-edp-benefit %.3g %%",
                    100 * point->edp_benefit, 100 * goals->min_edp_benefit);
        break;
    case GOAL_PNMV:
        text_printf(text, "PNMV %.3g is over --max-pnmv %.3g", point->pnmv.value, goals->max_pnmv);
        break;
    case GOAL_ENERGY:
        text_printf(text, "energy cost %.3g %% is over --max-energy %.3g %%",
                    100 * point->energy_cost, 100 * goals->max_energy_cost);
        break;
    default:
        text_printf(text, "yield loss %.3g is over the %.3g that --min-yield allows",
                    point->yield_loss, goals->max_yield_loss);
    }
}

static const char *const obstacles[] = {
    [DESCENT_SHORT_OF_YIELD] = "transistors are a full finger wide already",
    [DESCENT_OUT_OF_ENERGY] = "better processing would pass --max-energy",
    [DESCENT_AT_LIMITS] = "no parameter that its limit and weight let move would help",
    [DESCENT_OUT_OF_STEPS] = "the descent reached its limit of steps",
};

static void add_nearest(Task *task, const RouteRequest *request, const CircuitPlan *plan) {
    const Goals *goals = &request->rules.goals;
    const Candidate *candidate = NULL;
    const DesignPoint *nearest = search_nearest(circuit_plan_verdict(plan), goals, &candidate);
    const Goal binding = goal_worst(goals, nearest);
    Row *row = add_point(task, request, plan, "nearest", nearest);
    row_set_text(row, "binding", goal_names[binding]);
    if (nearest == &candidate->validation) {
        row_note(row, "by the nonlinear model on fresh samples");
    }
    Text misses = {0};
    add_miss(&misses, goals, binding, nearest);
    for (Goal goal = 0; goal < GOAL_COUNT; goal++) {
        if (goal != binding && goal_miss(goals, goal, nearest) > 0) {
            text_add(&misses, ", and ");
            add_miss(&misses, goals, goal, nearest);
        }
    }
    row_mismatch(row, "%s", misses.data);
    task_remark(task, "%s cannot meet the goals: at the nearest point %s; %s.",
                path_base_name(plan->path), misses.data, obstacles[candidate->descent.end]);
    text_free(&misses);
}

Row *route_add_rows(Task *task, const RouteRequest *request, const Route *route,
                    const CircuitPlan *plan) {
    const Search *verdict = circuit_plan_verdict(plan);
    const bool own_is_route = route->found && verdict == &plan->own;
    Row *selected = NULL;
    for (size_t i = 0; i < plan->own.candidates.count; i++) {
        const Candidate *candidate = &plan->own.candidates.items[i];
        if (i == plan->own.selected && own_is_route) {
            selected = add_candidate(task, request, plan, "route", candidate);
        } else if (candidate->descent.end == DESCENT_ACCEPTED) {
            add_candidate(task, request, plan, i == plan->own.selected ? "chosen" : "acceptable",
                          candidate);
        }
    }
    if (verdict->selected == SEARCH_NONE) {
        add_nearest(task, request, plan);
    } else if (route->found && !own_is_route) {
        selected = add_candidate(task, request, plan, "route", search_selected(verdict));
    }
    if (selected != NULL) {
        row_set(selected, "selected", 1);
    }
    if (plan->minimum.width > plan->first_width) {
        task_remark(task, "%s fell short of --min-yield at a minimum width of %s, and has %s.",
                    path_base_name(plan->path), quantity_format(plan->first_width, "m", 3).text,
                    quantity_format(plan->minimum.width, "m", 3).text);
    }
    return selected;
}
