#include "cell/fo4.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>
#include <gsl/gsl_odeiv2.h>
#include <math.h>

#include "cell/arc_sample.h"
#include "cell/stage.h"

/* The n and p devices are mirror images, so one edge stands for both. The unknowns are the stages'
 * outputs and the charge that both devices of the measured stage conduct, over `unit_charge`. */
enum { CONDUCTED = FO4_STAGES, UNKNOWN_COUNT, SAMPLE_LIMIT = 4000, SAMPLES_PER_UNIT = 12 };

typedef struct {
    const Cnfet *device;
    double vdd;
    double tubes; /* these are of the first stage */
    double lead;
    double gate_resistance;
    double miller;
    double input_to_rails;
    double output_to_rails;
    double unit_charge;
} Chain;

LogicStage fo4_stage(const CellSet *set, size_t index) {
    return stage_with_width(set, &stage_inverter, ldexp(set->tech.finger_width, 2 * (int)index), 0);
}

static Chain chain_of(const CellSet *set) {
    const LogicStage unit = fo4_stage(set, 0);
    const StageParasitics parasitics = stage_parasitics(set, &unit);
    const double outer =
        2 * cnfet_parasitic_capacitance(&set->device, unit.tubes[0], unit.sizes[0].width);
    return (Chain){&set->device,
                   set->tech.vdd,
                   unit.tubes[0],
                   parasitics.lead[0] * unit.tubes[0],
                   parasitics.gate_resistance[0],
                   parasitics.input_to_output[0] + outer,
                   parasitics.input_to_rails[0] + outer,
                   parasitics.output_to_rails,
                   affine_at(&unit.input_capacitance[0], unit.tubes) * set->tech.vdd};
}

static double end_capacitance(const Chain *chain, double voltage) {
    const double step = 1e-4;
    return chain->tubes *
           (cnfet_end_charge(chain->device, voltage + step) -
            cnfet_end_charge(chain->device, voltage - step)) /
           (2 * step);
}

typedef struct {
    double down; /* the two devices' currents */
    double up;
    double miller;
    double to_rails; /* from the input */
} Inverter;

static Inverter inverter_at(const Chain *chain, double input, double output) {
    const double series = chain->device->series_resistance + chain->lead;
    const double down = cnfet_current(chain->device, chain->lead, input, output);
    const double up =
        cnfet_current(chain->device, chain->lead, chain->vdd - input, chain->vdd - output);
    return (Inverter){chain->tubes * down, chain->tubes * up,
                      chain->miller + end_capacitance(chain, input - output + down * series) +
                          end_capacitance(chain, output - input + up * series),
                      chain->input_to_rails + end_capacitance(chain, input - down * series) +
                          end_capacitance(chain, chain->vdd - input - up * series)};
}

/* Each node's equation is divided by its stage's size. */
static int slopes(double time, const double *state, double *rates, void *context) {
    const Chain *chain = context;
    double diagonal[FO4_STAGES];
    double above[FO4_STAGES - 1];
    double below[FO4_STAGES - 1];
    double currents[FO4_STAGES];
    for (size_t i = 0; i < FO4_STAGES; i++) {
        const double input = i > 0 ? state[i - 1] : chain->vdd * fmin(time / FO4_INPUT_RAMP, 1);
        const Inverter own = inverter_at(chain, input, state[i]);
        diagonal[i] = chain->output_to_rails + own.miller;
        currents[i] = own.up - own.down;
        if (i > 0) {
            diagonal[i - 1] += 4 * (own.miller + own.to_rails);
            above[i - 1] = -4 * own.miller;
            below[i - 1] = -own.miller;
        } else if (time < FO4_INPUT_RAMP) {
            currents[i] += own.miller * chain->vdd / FO4_INPUT_RAMP;
        }
        if (i == FO4_MEASURED_STAGE) {
            rates[CONDUCTED] = (own.up + own.down) / chain->unit_charge;
        }
    }
    const gsl_vector_view views[] = {
        gsl_vector_view_array(diagonal, FO4_STAGES), gsl_vector_view_array(above, FO4_STAGES - 1),
        gsl_vector_view_array(below, FO4_STAGES - 1), gsl_vector_view_array(currents, FO4_STAGES)};
    gsl_vector_view solution = gsl_vector_view_array(rates, FO4_STAGES);
    return gsl_linalg_solve_tridiag(&views[0].vector, &views[1].vector, &views[2].vector,
                                    &views[3].vector, &solution.vector);
}

static void watch_crossing(double level, double before, double after, double time, double step,
                           double *crossing) {
    if (isnan(*crossing) && (before - level) * (after - level) <= 0) {
        *crossing = time - step * (after - level) / (after - before);
    }
}

bool fo4_predict(const CellSet *set, Fo4 *result, Error *error) {
    Chain chain = chain_of(set);
    const double vdd = chain.vdd;
    const double step = sample_time_unit(set) / SAMPLES_PER_UNIT;
    double state[UNKNOWN_COUNT] = {0};
    for (size_t i = 0; i < FO4_STAGES; i += 2) {
        state[i] = vdd;
    }
    const gsl_odeiv2_system system = {slopes, NULL, UNKNOWN_COUNT, &chain};
    gsl_odeiv2_driver *driver =
        gsl_odeiv2_driver_alloc_y_new(&system, gsl_odeiv2_step_rk2, step, 1e-4 * vdd, 0);
    const double *ends = &state[FO4_MEASURED_STAGE - 1];
    double crossings[2] = {NAN, NAN};
    double time = 0;
    bool settled = false;
    for (int sample = 1; sample <= SAMPLE_LIMIT && !settled; sample++) {
        const double before[2] = {ends[0], ends[1]};
        if (gsl_odeiv2_driver_apply(driver, &time, sample * step, state) != GSL_SUCCESS) {
            break;
        }
        for (size_t i = 0; i < 2; i++) {
            watch_crossing(vdd / 2, before[i], ends[i], time, step, &crossings[i]);
        }
        settled = !isnan(crossings[1]) && ends[1] < 0.01 * vdd && ends[2] > 0.99 * vdd;
    }
    gsl_odeiv2_driver_free(driver);
    const double gate_delay =
        chain.gate_resistance * (chain.unit_charge / vdd - set->tech.parasitics.input_to_output -
                                 set->tech.parasitics.input_to_rails);
    *result = (Fo4){crossings[1] - crossings[0] + gate_delay,
                    vdd * state[CONDUCTED] * chain.unit_charge / 2};
    return settled || error_set(error, ERROR_NUMERIC, "the inverter chain does not switch fully");
}
