#include "delay/port_solve.h"

enum { ITERATION_LIMIT = 12, UNDAMPED_ITERATIONS = 5, UNKNOWN_LIMIT = 2 * TRANSIENT_PORT_LIMIT };

/* Newton's last correction is applied too, so what remains is far smaller than this share. */
#define SHARE_OF_TOLERANCE 0.1

/* Rows of coefficients, with the right-hand side in the last column. */
typedef double System[UNKNOWN_LIMIT][UNKNOWN_LIMIT + 1];

/* Gaussian elimination with partial pivoting; a library call would cost more than the step. */
static void solve_system(System rows, size_t size, double *solution) {
    if (size == 2) {
        double inverse = 1 / (rows[0][0] * rows[1][1] - rows[0][1] * rows[1][0]);
        solution[0] = (rows[0][2] * rows[1][1] - rows[0][1] * rows[1][2]) * inverse;
        solution[1] = (rows[0][0] * rows[1][2] - rows[0][2] * rows[1][0]) * inverse;
        return;
    }
    for (size_t k = 0; k < size; k++) {
        for (size_t i = k + 1; i < size; i++) {
            bool swap = fabs(rows[i][k]) > fabs(rows[k][k]);
            for (size_t j = k; swap && j <= size; j++) {
                double held = rows[k][j];
                rows[k][j] = rows[i][j];
                rows[i][j] = held;
            }
            double factor = rows[i][k] / rows[k][k];
            for (size_t j = k; j <= size; j++) {
                rows[i][j] -= factor * rows[k][j];
            }
        }
    }
    for (size_t k = size; k-- > 0;) {
        double sum = rows[k][size];
        for (size_t j = k + 1; j < size; j++) {
            sum -= rows[k][j] * solution[j];
        }
        solution[k] = sum / rows[k][k];
    }
}

static Complex port_current(const Port *port, Complex frequency) {
    const DriverState *state = port->state;
    return radau_pack(state[0].current, state[1].current) -
           frequency * radau_pack(state[0].charge - port->stored_charge,
                                  state[1].charge - port->stored_charge);
}

/* Linearises voltage - open_voltage - impedance * current = 0 about the ports' voltages. */
static void linearise(const Thevenin *load, Complex frequency, const Port *ports, size_t count,
                      System rows) {
    const Complex units[2] = {radau_pack(1, 0), radau_pack(0, 1)};
    for (size_t p = 0; p < count; p++) {
        Complex miss = load->open_voltage[p] - radau_pack(ports[p].voltage[0], ports[p].voltage[1]);
        for (size_t q = 0; q < count; q++) {
            miss += load->impedance[p][q] * port_current(&ports[q], frequency);
            for (size_t i = 0; i < 2; i++) {
                const DriverState *state = &ports[q].state[i];
                Complex admittance = state->conductance + frequency * state->capacitance;
                Complex slope = (load->impedance[p][q] * admittance + (p == q)) * units[i];
                rows[2 * p][2 * q + i] = creal(slope);
                rows[2 * p + 1][2 * q + i] = cimag(slope);
            }
        }
        rows[2 * p][2 * count] = creal(miss);
        rows[2 * p + 1][2 * count] = cimag(miss);
    }
}

/* Moves the ports' voltages, and their states along the tangent. */
static void correct(Port *ports, size_t count, const double *correction, double scale) {
    for (size_t p = 0; p < count; p++) {
        for (size_t i = 0; i < 2; i++) {
            double change = scale * correction[2 * p + i];
            DriverState *state = &ports[p].state[i];
            ports[p].voltage[i] += change;
            state->current -= state->conductance * change;
            state->supply_current -= state->supply_conductance * change;
            state->charge += state->capacitance * change;
        }
    }
}

static inline bool iterate(const Driver *driver, const Thevenin *load, double step,
                           double tolerance, Port *ports, size_t count, Complex *currents) {
    Complex frequency = radau_frequency(step);
    double reach = driver->vdd / 2;
    for (int iteration = 0; iteration < ITERATION_LIMIT; iteration++) {
        for (size_t p = 0; p < count; p++) {
            for (size_t i = 0; i < 2; i++) {
                ports[p].state[i] =
                    driver_state(driver, ports[p].input[i], ports[p].rest + ports[p].voltage[i]);
            }
        }
        System rows;
        double correction[UNKNOWN_LIMIT];
        linearise(load, frequency, ports, count, rows);
        solve_system(rows, 2 * count, correction);
        double size = 0;
        for (size_t i = 0; i < 2 * count; i++) {
            size += fabs(correction[i]);
        }
        /* A shrinking reach ends the cycles that a transistor's kink can start. */
        reach *= iteration < UNDAMPED_ITERATIONS ? 1 : 0.5;
        correct(ports, count, correction, size > reach ? reach / size : 1);
        if (size <= SHARE_OF_TOLERANCE * tolerance * driver->vdd && size <= reach) {
            for (size_t p = 0; p < count; p++) {
                currents[p] = port_current(&ports[p], frequency);
            }
            return true;
        }
    }
    return false;
}

/* Flattened, so that the usual single port gets loops of known length. */
__attribute__((flatten)) bool ports_solve(const Driver *driver, const Thevenin *load, double step,
                                          double tolerance, Port *ports, size_t count,
                                          Complex *currents) {
    return count == 1
               ? iterate(driver, load, step, tolerance, ports, 1, currents)
               : iterate(driver, load, step, tolerance, ports, TRANSIENT_PORT_LIMIT, currents);
}
