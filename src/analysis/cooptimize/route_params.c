#include "analysis/cooptimize/route_params.h"

#include <math.h>

#include "analysis/cell_params.h"
#include "analysis/noise/margin_params.h"
#include "analysis/process_params.h"

#define DEFAULT_PENALTY 0.05
#define PENALTY_WITH_BENEFIT_GOAL 0.1 /* Table V */
#define DEFAULT_INITIAL_YIELD 0.999

const Param route_params[] = {
    {"max-penalty", PARAM_QUANTITY, "%", 0, 1,
     .help = "goal for the delay penalty; if unset 5 %, or 10 % with --min-edp-benefit"},
    {"max-pnmv", PARAM_QUANTITY, "%", 1e-30, 1, .fallback = "0.001%", .help = "goal for PNMV"},
    {"max-energy", PARAM_QUANTITY, "%", 0, 1, .fallback = "5%", .help = "goal for the energy cost"},
    {"min-yield", PARAM_QUANTITY, "%", 0, 1, .fallback = "99.999%",
     .help = "goal for the count-limited yield"},
    {"min-edp-benefit", PARAM_QUANTITY, "%", 0, 1,
     .help = "goal for the share of the nominal EDP benefit that is kept, such as 90 %"},
    {"select", PARAM_CHOICE, .choices = "relaxed|edp", .fallback = "relaxed",
     .help = "choose the point that asks least of the process, or the one of least EDP95"},
    {"idc", PARAM_QUANTITY, "", 0, PROCESS_IDC_MAX, .fallback = "0.5",
     .help = "initial index of dispersion", .column = "idc_initial"},
    {"pm", PARAM_QUANTITY, "%", 0, PROCESS_LOSS_MAX, .fallback = "10%",
     .help = "initial chance that a grown tube is metallic", .column = "pm_initial"},
    {"prs", PARAM_QUANTITY, "%", 0, PROCESS_LOSS_MAX, .fallback = "4%",
     .help = "initial chance that a semiconducting tube is removed", .column = "prs_initial"},
    {"min-idc", PARAM_QUANTITY, "", 0, PROCESS_IDC_MAX, .fallback = "0",
     .help = "hard limit that IDC may not pass"},
    {"min-pm", PARAM_QUANTITY, "%", 0, PROCESS_LOSS_MAX, .fallback = "0",
     .help = "hard limit that pm may not pass"},
    {"min-prs", PARAM_QUANTITY, "%", 0, PROCESS_LOSS_MAX, .fallback = "0",
     .help = "hard limit that pRs may not pass"},
    {"weight-idc", PARAM_QUANTITY, "", 0, 1000, .fallback = "1",
     .help = "how readily IDC is improved, against the other two; 0 holds it"},
    {"weight-pm", PARAM_QUANTITY, "", 0, 1000, .fallback = "1", .help = "the same for pm"},
    {"weight-prs", PARAM_QUANTITY, "", 0, 1000, .fallback = "1", .help = "the same for pRs"},
    {"wmin", PARAM_QUANTITY, "m", 0, 1e-6, .column = "wmin_initial",
     .help = "least minimum width; it is raised as far as the yield needs"},
    {"initial-yield", PARAM_QUANTITY, "%", 0, 1,
     .help = "yield that sets the minimum width at the initial process; if unset, the lesser of "
             "99.9 % and --min-yield"},
    {"step", PARAM_QUANTITY, "%", 0.05, 0.5, .fallback = "10%",
     .help = "sum of the relative improvements in one step of the descent"},
    {"energy-step", PARAM_QUANTITY, "%", 0.001, 0.2, .fallback = "1%",
     .help = "energy between the points of the energy-delay curve that descents start from"},
    {"bisect", PARAM_SWITCH, .fallback = "1",
     .help = "bisect the last step back to the constraint; 0 stops where the paper does"},
    {0},
};

static const char *const knob_flags[KNOB_COUNT][3] = {
    {"idc", "min-idc", "weight-idc"},
    {"pm", "min-pm", "weight-pm"},
    {"prs", "min-prs", "weight-prs"},
};

static bool read_knob_rules(const Point *point, DescentRules *rules, Error *error) {
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        const char *const *flags = knob_flags[knob];
        rules->limits.at[knob] = point_number(point, flags[1]);
        rules->weights.at[knob] = point_number(point, flags[2]);
        if (rules->limits.at[knob] > point_number(point, flags[0])) {
            return error_set(error, ERROR_INPUT,
                             "--%s %g is above the initial --%s %g, and the search only lowers it",
                             flags[1], rules->limits.at[knob], flags[0],
                             point_number(point, flags[0]));
        }
    }
    return true;
}

static Goals read_goals(const Point *point) {
    const double benefit = point_number_or(point, "min-edp-benefit", 0);
    return (Goals){
        .max_penalty = point_number_or(point, "max-penalty",
                                       benefit > 0 ? PENALTY_WITH_BENEFIT_GOAL : DEFAULT_PENALTY),
        .min_edp_benefit = benefit,
        .max_pnmv = point_number(point, "max-pnmv"),
        .max_energy_cost = point_number(point, "max-energy"),
        .max_yield_loss = 1 - point_number(point, "min-yield"),
    };
}

bool route_request_from_task(Task *task, RouteRequest *request, Error *error) {
    const Point *point = task_point(task);
    CnfetTech tech;
    if (!cnfet_tech_from_task(task, &tech, error)) {
        return false;
    }
    const double initial_yield = fmin(DEFAULT_INITIAL_YIELD, point_number(point, "min-yield"));
    *request = (RouteRequest){
        .rules = {.goals = read_goals(point),
                  .step = point_number(point, "step"),
                  .bisect = point_switch(point, "bisect")},
        .selection = point_choice(point, "select") == SELECT_EDP ? SELECT_EDP : SELECT_RELAXED,
        .space = {.process = process_from_point(point, tech.device.tube_pitch),
                  .counts = count_model_from_point(point)},
        .width_floor = point_number(point, "wmin"),
        .initial_yield_loss = 1 - point_number_or(point, "initial-yield", initial_yield),
        .energy_step = point_number(point, "energy-step"),
    };
    return read_knob_rules(point, &request->rules, error) &&
           required_margin_from_point(point, tech.vdd, &request->space.required_margin, error);
}
