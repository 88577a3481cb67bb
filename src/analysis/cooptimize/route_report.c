#include "analysis/cooptimize/route_report.h"

#include <math.h>
#include <string.h>

#include "base/file.h"

static const char *const knob_names[KNOB_COUNT] = {"IDC", "pm", "pRs"};

/* Points in the plane of delay penalty and energy cost. */
typedef struct {
    VEC(double) penalties;
    VEC(double) costs;
} Track;

static void track_add(Track *track, const DesignPoint *point) {
    vec_push(&track->penalties, point->delay_penalty);
    vec_push(&track->costs, point->energy_cost);
}

/* Empties the track. */
static void track_draw(Track *track, Plot *plot, const char *label, SeriesStyle style) {
    if (track->penalties.count > 0) {
        plot_add_series(plot, label, style,
                        (Trace){track->penalties.items, track->costs.items, track->costs.count});
    }
    vec_free(&track->penalties);
    vec_free(&track->costs);
}

static Plot *add_plane(Task *task, const CircuitPlan *plan, const char *name, const char *kind,
                       const char *subject) {
    char *plot_name = string_format("%s-%s", name, kind);
    char *caption = string_format("%s: %s", path_base_name(plan->path), subject);
    Plot *plot = task_add_plot(task, plot_name, caption, (PlotAxis){"Delay penalty", "%"},
                               (PlotAxis){"Energy cost", "%"});
    free(plot_name);
    free(caption);
    return plot;
}

static void draw_descents(Plot *plot, const Search *search) {
    Track starts = {0};
    Track paths = {0};
    Track ends = {0};
    Track chosen = {0};
    for (size_t i = 0; i < search->candidates.count; i++) {
        const Descent *descent = &search->candidates.items[i].descent;
        track_add(&starts, &descent->path.items[0]);
        for (size_t step = 0; step < descent->path.count; step++) {
            track_add(&paths, &descent->path.items[step]);
        }
        track_add(&paths, &(DesignPoint){.delay_penalty = NAN, .energy_cost = NAN});
        if (descent->end == DESCENT_ACCEPTED) {
            track_add(i == search->selected ? &chosen : &ends, vec_last(&descent->path));
        }
    }
    track_draw(&starts, plot, "initial process", SERIES_LINE_POINTS);
    track_draw(&paths, plot, "descents", SERIES_DASHED);
    track_draw(&ends, plot, "acceptable", SERIES_POINTS);
    track_draw(&chosen, plot, "chosen", SERIES_POINTS);
}

static bool draw_models(Plot *plot, const CircuitPlan *plan, Knobs knobs, const char *process,
                        Error *error) {
    Track tracks[2] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < plan->own.candidates.count; i++) {
        for (TimingModel model = TIMING_LINEAR; ok && model <= TIMING_NONLINEAR; model++) {
            DesignPoint point;
            ok = design_space_time(plan->bench.space, plan->curve.items[i], knobs, model, &point,
                                   error);
            if (ok) {
                track_add(&tracks[model], &point);
            }
        }
    }
    for (TimingModel model = TIMING_LINEAR; model <= TIMING_NONLINEAR; model++) {
        const bool linear = model == TIMING_LINEAR;
        char *label = string_format("%s process, %s", process, linear ? "linearised" : "nonlinear");
        track_draw(&tracks[model], plot, label, linear ? SERIES_LINE : SERIES_POINTS);
        free(label);
    }
    return ok;
}

bool route_plot_circuit(Task *task, const RouteRequest *request, const CircuitPlan *plan,
                        const char *name, Error *error) {
    Plot *descents =
        add_plane(task, plan, name, "descents", "descents from the energy-delay curve");
    if (descents != NULL) {
        draw_descents(descents, &plan->own);
    }
    Plot *models = add_plane(task, plan, name, "models", "the curve by both timing models");
    if (models == NULL) {
        return true;
    }
    const Search *verdict = circuit_plan_verdict(plan);
    return draw_models(models, plan, knobs_of_process(&request->space.process), "initial", error) &&
           (verdict->selected == SEARCH_NONE ||
            draw_models(models, plan, candidate_end(search_selected(verdict))->knobs, "chosen",
                        error));
}

static void draw_shares(Task *task, Knobs improvement) {
    Plot *plot = task_add_plot(task, "improvement", "Relative improvement of each parameter",
                               (PlotAxis){"Parameter", ""},
                               (PlotAxis){"Share of the total improvement", "%"});
    if (plot) {
        plot->categories =
            memcpy(arena_new(&plot->arena, 1, sizeof knob_names), knob_names, sizeof knob_names);
        plot->category_count = KNOB_COUNT;
    }
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        const double share = improvement.at[knob] / knobs_sum(improvement);
        const double place = (double)knob;
        const double bar_x[] = {place - 0.3, place - 0.3, place + 0.3, place + 0.3};
        const double bar_y[] = {0, share, share, 0};
        plot_add_series(plot, knob_names[knob], SERIES_LINE,
                        (Trace){bar_x, bar_y, COUNT_OF(bar_x)});
    }
}

static const char *verdict_word(bool holds) {
    return holds ? "bears out" : "does not bear out";
}

static void remark_on_shares(Task *task, Knobs initial, Knobs improvement) {
    Knob most = KNOB_IDC;
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        most = improvement.at[knob] > improvement.at[most] ? knob : most;
    }
    task_remark(task,
                "From pm = %.3g %%, %s improves most, with %.0f %% of the total. That %s the "
                "finding of Hills et al., from pm = 1 %%, that IDC matters most.",
                100 * initial.at[KNOB_METALLIC], knob_names[most],
                100 * improvement.at[most] / knobs_sum(improvement),
                verdict_word(most == KNOB_IDC));
}

/* At the paper's starting point, whatever the user's: is a tenth of pm worth less than half of IDC?
 */
static bool remark_on_metallic(Task *task, const CircuitPlan *plan, Error *error) {
    const Knobs trials[] = {{{0.5, 0.01, 0.04}}, {{0.5, 0.001, 0.04}}, {{0.25, 0.01, 0.04}}};
    double penalties[COUNT_OF(trials)];
    for (size_t i = 0; i < COUNT_OF(trials); i++) {
        DesignPoint point;
        if (!design_space_time(plan->bench.space, plan->bench.reference.k_upsize, trials[i],
                               TIMING_LINEAR, &point, error)) {
            return false;
        }
        penalties[i] = 100 * point.delay_penalty;
    }
    if (isfinite(penalties[0] + penalties[1] + penalties[2])) {
        task_remark(
            task,
            "%s has a delay penalty of %.1f %% at IDC 0.5, pm 1 %% and pRs 4 %%; %.1f %% with "
            "a tenth of that pm; and %.1f %% with half that IDC instead. That %s the "
            "finding that pm below 1 %% gains little.",
            path_base_name(plan->path), penalties[0], penalties[1], penalties[2],
            verdict_word(penalties[1] > penalties[2]));
    }
    return true;
}

bool route_report_findings(Task *task, const RouteRequest *request, const Route *route,
                           Error *error) {
    const Knobs initial = knobs_of_process(&request->space.process);
    const Knobs improvement = knobs_improvement(initial, route->knobs);
    if (knobs_sum(improvement) > 0) {
        draw_shares(task, improvement);
        remark_on_shares(task, initial, improvement);
    } else {
        task_remark(task, "The initial process meets the goals as it is.");
    }
    for (size_t i = 0; i < route->circuits.count; i++) {
        if (!remark_on_metallic(task, &route->circuits.items[i], error)) {
            return false;
        }
    }
    return true;
}
