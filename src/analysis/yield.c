#include <math.h>

#include "analysis/cell_params.h"
#include "analysis/minimum_width.h"
#include "analysis/process_params.h"
#include "study/analysis.h"
#include "variation/design_tubes.h"

static const Param yield_params[] = {
    {"min-yield", PARAM_QUANTITY, "%", 0, 1,
     .help = "widen the narrowest transistors until the yield is at least this"},
    {"counts", PARAM_CHOICE, .choices = "gaussian|discrete", .fallback = "discrete",
     .help = "law of the tube counts; a Gaussian overstates the loss, and is only for comparison"},
    {"trials", PARAM_INTEGER, "", 1, 1e9, .help = "check the yield on this many sampled dies"},
    {0},
};

static const Column columns[] = {
    {"yield", COLUMN_NUMBER, "%", "chance that every transistor has a semiconducting tube"},
    {"yield_loss", COLUMN_NUMBER, "", "one minus the yield, with all its digits"},
    {"wmin", COLUMN_NUMBER, "m", "width of the narrowest transistor before selective upsizing"},
    {"energy_cost", COLUMN_NUMBER, "%", "nominal energy that minimum-width upsizing adds"},
    {"energy", COLUMN_NUMBER, "J", "nominal energy when every net makes one transition"},
    {"uncorrelated_loss", COLUMN_NUMBER, "",
     "loss of yield if each transistor had tubes of its own, by the discrete law"},
    {"empty_chance", COLUMN_NUMBER, "",
     "chance that one transistor of the least width has no semiconducting tube"},
    {"metallic_chance", COLUMN_NUMBER, "",
     "chance that a metallic tube survives under some transistor"},
    {"metallic_transistors", COLUMN_NUMBER, "", "mean number of transistors with a metallic tube"},
    {"yield_sampled", COLUMN_NUMBER, "%", "share of the --trials dies that work"},
    {"yield_sampled_low", COLUMN_NUMBER, "%", "lower end of its 95 % interval"},
    {"yield_sampled_high", COLUMN_NUMBER, "%", "upper end of its 95 % interval"},
    {"gates", COLUMN_INTEGER, "", "library cells"},
    {"transistors", COLUMN_INTEGER, "", "transistors, however many fingers each has"},
    {"rows", COLUMN_INTEGER, "", "rows of cells"},
    {"mu_region", COLUMN_NUMBER, "", "mean semiconducting tubes in a sampling region"},
    {"sigma_region", COLUMN_NUMBER, "", "their standard deviation under the Gaussian law"},
    {0},
};

static double loss_by(CountModel model, const ActiveMap *active, const TubeProcess *process,
                      uint64_t seed) {
    return model == COUNTS_DISCRETE ? yield_loss(active, process)
                                    : yield_loss_gaussian(active, process, seed);
}

static double empty_chance(const Task *task, const ActiveMap *active, const TubeProcess *process) {
    const double narrowest = active_map_narrowest(active);
    if (isnan(narrowest)) {
        return NAN;
    }
    ActiveMap one = active_map_new(1, 1, narrowest);
    active_map_add(&one, 0, 0, 1);
    const double chance =
        loss_by(count_model_from_point(task_point(task)), &one, process, task_seed(task));
    active_map_free(&one);
    return chance;
}

static bool fill_sampled(const Task *task, const ActiveMap *active, const TubeProcess *process,
                         Row *row, Error *error) {
    const Point *point = task_point(task);
    const size_t trials = (size_t)point_integer(point, "trials");
    if (trials == 0) {
        return true;
    }
    Proportion losses;
    if (!yield_sample_losses(active, process, count_model_from_point(point), trials,
                             task_seed(task), &losses, error)) {
        return false;
    }
    const ProportionEstimate loss = proportion_estimate(losses);
    row_set(row, "yield_sampled", 1 - loss.value);
    row_set(row, "yield_sampled_low", 1 - loss.high);
    row_set(row, "yield_sampled_high", 1 - loss.low);
    return true;
}

static bool fill_yield(const Task *task, const SizedDesign *sized, const TubeProcess *process,
                       Row *row, Error *error) {
    ActiveMap active = design_active_map(sized);
    const CountModel model = count_model_from_point(task_point(task));
    const double loss = loss_by(model, &active, process, task_seed(task));
    const MetallicRisk metallic = yield_metallic_risk(&active, process);
    const TubeMoments region = tube_moments(process, active.region_width);
    row_set(row, "yield", 1 - loss);
    row_set(row, "yield_loss", loss);
    row_set(row, "uncorrelated_loss", yield_loss_uncorrelated(&active, process));
    row_set(row, "empty_chance", empty_chance(task, &active, process));
    row_set(row, "metallic_chance", metallic.chance);
    row_set(row, "metallic_transistors", metallic.transistors);
    row_set(row, "gates", (double)sized->design->instances.count);
    row_set(row, "transistors", (double)active_map_transistors(&active));
    row_set(row, "rows", (double)sized->design->row_count);
    row_set(row, "mu_region", region.mean);
    row_set(row, "sigma_region", region.deviation);
    if (model == COUNTS_GAUSSIAN) {
        row_note(row, "a Gaussian count overstates the loss of yield");
    }
    if (loss > 1 - point_number(task_point(task), "min-yield")) {
        row_mismatch(row, "no width reaches --min-yield: further fingers cover the same tubes");
    }
    const bool ok = fill_sampled(task, &active, process, row, error);
    active_map_free(&active);
    return ok;
}

static double nominal_energy(const Circuit *circuit, const SizedDesign *sized) {
    NominalTiming *nominal = nominal_timing_new(circuit->graph, sized);
    const double energy = nominal->energy;
    nominal_timing_free(nominal);
    return energy;
}

/* Against the library's own widths, after as many steps of selective upsizing. */
static bool fill_energy(Task *task, const Circuit *circuit, const SizedDesign *sized, Row *row,
                        Error *error) {
    const CellSet *plain_cells = cell_set_from_task(task, 0, error);
    if (plain_cells == NULL) {
        return false;
    }
    SizedDesign *plain = sized_design_new(circuit->design, plain_cells, sized->upsized);
    const double energy = nominal_energy(circuit, sized);
    row_set(row, "energy", energy);
    row_set(row, "energy_cost", energy / nominal_energy(circuit, plain) - 1);
    sized_design_free(plain);
    return true;
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    if (count_model_from_point(point) == COUNTS_GAUSSIAN &&
        !point_refuse_given(point, (const char *const[]){"min-yield", NULL},
                            "needs discrete counts: a Gaussian is wrong in the far tail", error)) {
        return false;
    }
    const Circuit *circuit = circuit_from_task(task, point_text(point, "netlist"), error);
    if (circuit == NULL) {
        return false;
    }
    const TubeProcess process =
        process_from_point(point, circuit->design->cells->tech.device.tube_pitch);
    MinimumWidth minimum;
    if (!minimum_width_from_task(task, circuit, &process, point_number(point, "wmin"),
                                 1 - fmax(point_number(point, "min-yield"), 0), &minimum, error)) {
        return false;
    }
    SizedDesign *sized = sized_design_from_task(task, circuit, minimum.cells->minimum_width, error);
    if (sized == NULL) {
        return false;
    }
    Row *row = task_add_row(task);
    row_set(row, "wmin", minimum.width);
    circuit_note(task, sized, row);
    const bool ok = fill_yield(task, sized, &process, row, error) &&
                    fill_energy(task, circuit, sized, row, error);
    sized_design_free(sized);
    return ok;
}

const Analysis yield_analysis = {
    .name = "yield",
    .summary = "Count-limited yield of a CNFET circuit, and the minimum width that meets a target",
    .description = "A circuit fails when a transistor has no semiconducting tube. Transistors in "
                   "one row share tubes, so they fail together. With --min-yield the narrowest "
                   "transistors are widened, a sampling region at a time, until the target is met.",
    .example = "netlists/counter16.bench --min-yield 99.9%",
    .params =
        (const Param *const[]){netlist_file_params, yield_params, process_params, cnfet_tech_params,
                               cell_library_params, circuit_params, sizing_params, NULL},
    .columns = (const Column *const[]){columns, NULL},
    .predict = predict,
};
