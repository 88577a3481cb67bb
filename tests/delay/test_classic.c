#include <complex.h>
#include <math.h>

#include "base/constants.h"
#include "base/random.h"
#include "delay/ismail.h"
#include "delay/moments.h"
#include "delay/stage.h"
#include "support/testing.h"

static const char *const CLASSIC[] = {"gupta", "two-pole", "elmore"};

static Stage gupta_stage(Line line) {
    return (Stage){driver_alpha_power((AlphaPower){1.4e-3, 0.23, 1, 0.22}, 0.8), line, 0, 1e-9};
}

static StageResult predicted(const char *method, const Stage *stage, bool with_samples) {
    StageResult result;
    Error error;
    require_ok(stage_predict(stage_method_find(method), stage, with_samples, &result, &error),
               error);
    return result;
}

static void the_names_list_the_registry(void **state) {
    (void)state;
    Text names = {0};
    for (const StageMethod *method = stage_methods; method->name; method++) {
        text_printf(&names, "%s%s", method == stage_methods ? "" : "|", method->name);
    }
    assert_string_equal(names.data, STAGE_METHOD_NAMES);
    assert_string_equal(stage_methods[0].name, STAGE_METHOD_DEFAULT);
    assert_null(stage_method_find("spice"));
    text_free(&names);
}

static void a_bare_line_gives_the_published_pi(void **state) {
    (void)state;
    const PiModel pi = pi_model_of(&(Line){1000, 2e-9, 6e-12}, 0);
    assert_close(pi.near, 1e-12, 1e-12);
    assert_close(pi.far, 5e-12, 1e-12);
    assert_close(pi.resistance, 480, 1e-12);
    assert_close(pi.inductance, 0.96e-9, 1e-12);
}

/* The exact line's 1/H(s), or its admittance over s. */
static double complex exact_line(const Line *line, double load, double complex s, bool admittance) {
    const double complex series = line->resistance + s * line->inductance;
    const double complex angle = csqrt(series * s * line->capacitance);
    const double complex far_voltage = 1 + line->contact * s * load;
    const double complex current =
        far_voltage * angle / series * csinh(angle) + s * load * ccosh(angle);
    const double complex voltage = far_voltage * ccosh(angle) +
                                   s * load * series / angle * csinh(angle) +
                                   line->contact * current;
    return admittance ? current / voltage / s : voltage;
}

/* A Taylor coefficient by Cauchy's integral. */
static double coefficient(const Line *line, double load, int order, bool admittance) {
    enum { POINTS = 32 };
    double complex sum = 0;
    for (int i = 0; i < POINTS; i++) {
        const double complex s = 1e8 * cexp(2 * PI * I * (i + 0.5) / POINTS);
        sum += exact_line(line, load, s, admittance) / cpow(s, order);
    }
    return creal(sum) / POINTS;
}

static void moments_match_the_exact_line_with_contacts_and_load(void **state) {
    (void)state;
    const Line line = {700, 90e-9, 1e-12, 250};
    const double load = 0.35e-12;
    const TransferMoments moments = transfer_moments_of(&line, load);
    assert_close(moments.first, coefficient(&line, load, 1, false), 1e-9);
    assert_close(moments.second, coefficient(&line, load, 2, false), 1e-9);
    const PiModel pi = pi_model_of(&line, load);
    const double square = pi.far * pi.far;
    assert_close(pi.near + pi.far, coefficient(&line, load, 0, true), 1e-9);
    assert_close(-pi.resistance * square, coefficient(&line, load, 1, true), 1e-9);
    assert_close((pi.resistance * pi.resistance * pi.far - pi.inductance) * square,
                 coefficient(&line, load, 2, true), 1e-9);
}

static void gupta_meets_the_model_column_of_table_4_3(void **state) {
    (void)state;
    Stage stage = gupta_stage((Line){2958.7, 1.8196e-9, 3.1112e-12});
    assert_close(predicted("gupta", &stage, false).delay, 3.460e-9, 0.02);
    stage.line.resistance = 6533;
    assert_close(predicted("gupta", &stage, false).delay, 7.25e-9, 0.02);
}

static void a_step_through_a_resistor_gives_the_textbook_delays(void **state) {
    (void)state;
    const Stage lumped = {driver_resistor(1000, 1), {1e-3, 0, 1e-12}, 1e-12, 1e-14};
    const Stage distributed = {driver_resistor(0.01, 1), {1000, 0, 1e-12}, 0, 1e-14};
    for (size_t i = 0; i < COUNT_OF(CLASSIC); i++) {
        const StageResult result = predicted(CLASSIC[i], &lumped, false);
        assert_close(result.delay, 2e-9 * log(2), 1e-4);
        assert_close(result.ceff, 2e-12, 1e-4);
        assert_close(result.energy, 2e-12, 1e-12);
    }
    assert_close(predicted("gupta", &distributed, false).delay, 0.5e-9 * log(2), 1e-3);
    assert_close(predicted("gupta", &distributed, false).slew, 0.5e-9 * log(9), 1e-3);
    /* The root of 1.366 exp(-2.536 t) - 0.366 exp(-9.464 t) = 1/2, from 1 + s/2 + s^2/24. */
    assert_close(predicted("two-pole", &distributed, false).delay, 0.3891e-9, 1e-3);
    assert_close(predicted("elmore", &distributed, false).delay, 0.5e-9, 1e-3);
    assert_close(predicted("ismail", &distributed, false).delay, 0.37e-9, 1e-3);
}

static void ismail_gives_zhaos_optimum_and_the_time_of_flight(void **state) {
    (void)state;
    const Line segment = line_segment(&(Line){17.76e3, 180.9e-9, 129.12e-15, 144.6}, 9);
    const double size = 35.21;
    assert_close(9 * ismail_delay(&segment, 30.3e3 / size, 0.22e-15 * size, 0.15e-15 * size),
                 347.38e-12, 3e-4);
    assert_close(ismail_delay(&(Line){1e-6, 10e-9, 1e-12}, 0, 0, 0), 100e-12, 1e-6);
}

static double log_uniform(gsl_rng *random, double from, double to) {
    return from * pow(to / from, gsl_rng_uniform(random));
}

static double sampled_half_way(const Stage *stage, const StageResult *result) {
    const StageSample *sample = result->samples.items;
    const double half = stage->driver.vdd / 2;
    while (sample->far > half) {
        require(sample++ < vec_last(&result->samples));
    }
    return sample->time -
           (sample->time - sample[-1].time) * (half - sample->far) / (sample[-1].far - sample->far);
}

static void any_stage_has_waveforms_that_agree_with_its_delay(void **state) {
    (void)state;
    gsl_rng *random = random_stream(1, "classic stages", 0);
    size_t refused = 0;
    for (size_t trial = 0; trial < 600; trial++) {
        Stage stage = gupta_stage((Line){0});
        stage.line.resistance = log_uniform(random, 1, 1e6);
        stage.line.inductance = log_uniform(random, 1e-15, 1e-6);
        stage.line.capacitance = log_uniform(random, 1e-16, 1e-11);
        stage.line.contact = log_uniform(random, 1e-3, 1e5);
        stage.load = log_uniform(random, 1e-17, 1e-12);
        stage.ramp = log_uniform(random, 1e-12, 1e-8);
        AlphaPower device = {.full_current = log_uniform(random, 1e-5, 1e-2)};
        device.threshold = 0.7 * gsl_rng_uniform(random);
        device.alpha = 1 + gsl_rng_uniform(random);
        device.saturation_voltage = log_uniform(random, 0.05, 1);
        stage.driver = trial % 5 == 0 ? driver_resistor(0.8 / device.full_current, 0.8)
                                      : driver_alpha_power(device, 0.8);
        const char *method = CLASSIC[trial % 3];
        StageResult fall;
        Error error;
        if (!stage_predict(stage_method_find(method), &stage, true, &fall, &error)) {
            assert_contains(error.message, "series (4.7)");
            require(++refused < 60); /* a tenth of these extreme stages */
            continue;
        }
        assert_close(sampled_half_way(&stage, &fall), fall.delay + stage.ramp / 2, 0.01);
        stage.edge = EDGE_RISE;
        assert_near(predicted(method, &stage, false).delay, fall.delay, 0);
        stage_result_free(&fall);
    }
    gsl_rng_free(random);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_names_list_the_registry),
        cmocka_unit_test(a_bare_line_gives_the_published_pi),
        cmocka_unit_test(moments_match_the_exact_line_with_contacts_and_load),
        cmocka_unit_test(gupta_meets_the_model_column_of_table_4_3),
        cmocka_unit_test(a_step_through_a_resistor_gives_the_textbook_delays),
        cmocka_unit_test(ismail_gives_zhaos_optimum_and_the_time_of_flight),
        cmocka_unit_test(any_stage_has_waveforms_that_agree_with_its_delay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
