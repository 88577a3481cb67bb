/* Along x from -1 (near) to 1 (far), the voltage is the sum of v[m] f[m](x), with f[0] = 1,
 * f[1] = x, and above them the integral of the Legendre polynomial P[m-1], which is 0 at both ends.
 * The current is the sum of j[m] P[m-1](x). With half the line's R, L and C:
 *
 *     C M dv/dt = K j + the currents into the ends,     L dj/dt + R j = -v
 *
 * K is diagonal and M joins only m and m + 2, so a step costs a tridiagonal solve. */
#include "delay/line_model.h"

/* Stand-ins for a line without capacitance or impedance, far below anything physical. */
#define LEAST_CAPACITANCE 1e-27
#define LEAST_RESISTANCE 1e-9

typedef struct {
    double mass;      /* M[m][m] */
    double link;      /* M[m][m + 2] */
    double stiffness; /* K[m] */
    double weight;    /* the square of the largest that f[m] gets, roughly */
    double voltage;
    double current;
    double slope; /* of the voltage, at the end of the last step */
    Complex inverse_pivot;
    Complex change; /* of the voltage over the step; before `respond`, without what is below m */
} Term;

struct LineModel {
    double resistance; /* these three are of half the line */
    double inductance;
    double capacitance;
    double contact;
    double load;
    double load_voltage;

    /* Of the step being tried. */
    double step;
    Complex reactance;
    Complex series_admittance;
    Complex shunt_impedance;
    Complex load_admittance;
    Complex load_change; /* before `respond`, with the near end open */
    Complex far_share;   /* its further change for a current into the near end */

    size_t count;
    Term terms[]; /* and two of zeros after them */
};

LineModel *line_model_new(const Line *line, double load, size_t degree) {
    LineModel *model = memory_new(1, sizeof(LineModel) + (degree + 3) * sizeof(Term));
    model->resistance = fmax(line->resistance, LEAST_RESISTANCE) / 2;
    model->inductance = line->inductance / 2;
    model->capacitance = fmax(line->capacitance, LEAST_CAPACITANCE) / 2;
    model->contact = line->contact;
    model->load = load;
    model->count = degree + 1;
    for (size_t m = 0; m <= degree; m++) {
        double twice = 2 * (double)m;
        double scale = m < 2 ? 1 : 1 / (twice - 1); /* of P[m] in f[m] */
        double norm = 2 / (twice + 1);
        Term *term = &model->terms[m];
        term->mass = scale * scale * (m < 2 ? norm : norm + 2 / (twice - 3));
        term->link = -scale * norm / (twice + 3);
        term->stiffness = m == 0 ? 0 : 2 / (twice - 1);
        term->weight = scale * scale;
    }
    return model;
}

/* Eliminates from the highest degree down, which leaves the two terms that the ends see. */
static void eliminate(LineModel *model) {
    Complex ratio = model->series_admittance * model->shunt_impedance;
    Complex inertia = ratio * model->reactance;
    for (size_t m = model->count; m-- > 0;) {
        Term *term = &model->terms[m];
        const Term *above = term + 2;
        Complex pivot =
            term->mass + term->stiffness * ratio - term->link * term->link * above->inverse_pivot;
        Complex drive = term->stiffness * (inertia * term->current - ratio * term->voltage) -
                        term->link * above->change;
        term->inverse_pivot = complex_inverse(pivot);
        term->change = drive * term->inverse_pivot;
    }
}

static void look_in(void *self, double step, Thevenin *thevenin) {
    LineModel *model = self;
    Complex frequency = radau_frequency(step);
    model->step = step;
    model->reactance = frequency * model->inductance;
    model->series_admittance = complex_inverse(model->resistance + model->reactance);
    model->shunt_impedance = complex_inverse(frequency * model->capacitance);
    eliminate(model);

    const Term *even = &model->terms[0];
    const Term *odd = &model->terms[1];
    Complex own = model->shunt_impedance * (even->inverse_pivot + odd->inverse_pivot);
    Complex mutual = model->shunt_impedance * (even->inverse_pivot - odd->inverse_pivot);
    Complex mean = even->voltage + even->change;
    Complex tilt = odd->voltage + odd->change;

    Complex susceptance = frequency * model->load;
    Complex divider = complex_inverse(1 + susceptance * (model->contact + own));
    model->load_change = divider * (mean + tilt - model->load_voltage);
    model->far_share = divider * mutual;
    model->load_admittance = susceptance;
    thevenin->impedance[0][0] = model->contact + own - mutual * susceptance * model->far_share;
    thevenin->open_voltage[0] = mean - tilt - mutual * susceptance * model->load_change;
}

static double respond(void *self, const Complex *currents, Complex *probes) {
    LineModel *model = self;
    Term *terms = model->terms;
    model->load_change += model->far_share * currents[0];
    probes[0] = model->load_voltage + model->load_change;
    Complex leaving = model->load_admittance * model->load_change;
    terms[0].change += model->shunt_impedance * terms[0].inverse_pivot * (currents[0] - leaving);
    terms[1].change -= model->shunt_impedance * terms[1].inverse_pivot * (currents[0] + leaving);

    /* A wave on its way shows at neither end, so the inside has an error estimate too. */
    double square = 0;
    for (size_t m = 2; m < model->count; m++) {
        Term *term = &terms[m];
        const Term *below = term - 2;
        term->change -= below->link * (term->inverse_pivot * below->change);
        Parabola change = radau_parabola(radau_early(term->change), radau_end(term->change));
        double jump = change.linear - model->step * term->slope;
        square += term->weight * jump * jump;
    }
    return sqrt(square);
}

static void advance(void *self) {
    LineModel *model = self;
    double rate = 1 / model->step;
    double kept = radau_end(model->series_admittance * model->reactance);
    for (size_t m = 0; m < model->count; m++) {
        Term *term = &model->terms[m];
        double change = radau_end(term->change);
        term->current = kept * term->current -
                        radau_end(model->series_admittance * (term->voltage + term->change));
        term->slope = rate * parabola_end_slope(radau_parabola(radau_early(term->change), change));
        term->voltage += change;
    }
    model->load_voltage += radau_end(model->load_change);
}

LinearLoad line_model_as_load(LineModel *model) {
    return (LinearLoad){model, 1, 1, look_in, respond, advance};
}

size_t line_model_degree(const Line *line, double edge_time) {
    double rate = 1 / edge_time;
    double flight = sqrt(line->inductance * line->capacitance);
    /* The edge's reach is a boundary layer, which polynomials resolve with the root of its
     * thinness; a wave that survives the line needs them in proportion to its sharpness. */
    double thinness = sqrt(rate * line->capacitance * (line->resistance + rate * line->inductance));
    double survival = flight > 0 ? exp(-line->resistance * line->capacitance / (4 * flight)) : 0;
    double degree = 2 + 2 * sqrt(thinness) + survival * rate * flight;
    return (size_t)fmin(degree, LINE_MODEL_DEGREE_LIMIT / 2.0);
}
