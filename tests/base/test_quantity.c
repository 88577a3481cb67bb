#include "support/testing.h"

#include <math.h>
#include <stdio.h>

#include "base/random.h"

static void accepted_forms_give_the_exact_double(void **state) {
    (void)state;
    static const struct {
        const char *text;
        const char *unit;
        double value;
    } forms[] = {
        {"1mm", "m", 1e-3},
        {"1000um", "m", 1e-3},
        {"1000 µm", "m", 1e-3},
        {"1000\u00a0\u03bcm", "m", 1e-3},
        {"1000u", "m", 1e-3},
        {"1e-3", "m", 1e-3},
        {" 0.1CM ", "m", 1e-3},
        {"1000UM", "m", 1e-3},
        {"1MM", "m", 1e-3},
        {"350fF", "F", 350e-15},
        {"350f", "F", 350e-15},
        {"350FF", "F", 350e-15},
        {"5aF", "F", 5e-18},
        {"5a", "F", 5e-18},
        {"2.9k", "Ohm", 2900},
        {"2.9K", "Ohm", 2900},
        {"2.9kOhm", "Ohm", 2900},
        {"2.9 k\u2126", "Ohm", 2900},
        {"1Meg", "Ohm", 1e6},
        {"1MOhm", "Ohm", 1e6},
        {"1megohms", "Ohm", 1e6},
        {"1mOhm", "Ohm", 1e-3},
        {"300", "K", 300},
        {"300K", "K", 300},
        {"300k", "K", 300},
        {"27C", "K", 27 + 273.15},
        {"-40 °C", "K", -40 + 273.15},
        {"4%", "%", 0.04},
        {"99.999 %", "%", 0.99999},
        {"0.04", "%", 0.04},
        {"2k", "", 2000},
        {"1.4mA", "A", 1.4e-3},
        {"1.4m", "A", 1.4e-3},
        {"\u22128.5mV", "V", -8.5e-3},
        {"+.5n", "s", 0.5e-9},
        {"100nA/um", "A/m", 0.1},
        {"250/um", "1/m", 250e6},
        {"5.26 µ\u03a9·cm", "Ohm*m", 5.26e-8},
        {"2um^2", "m^2", 2e-12},
        {"0.18eV", "eV", 0.18},
        {"180meV", "eV", 0.18},
        {"1GHz", "Hz", 1e9},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        double value = NAN;
        Error error;
        require_ok(quantity_parse(forms[i].text, forms[i].unit, &value, &error), error);
        assert_near(value, forms[i].value, 0);
    }
}

static void refusals_name_the_cause_and_the_intent(void **state) {
    (void)state;
    static const struct {
        const char *text;
        const char *unit;
        QuantityRange range;
        const char *message;
    } forms[] = {
        {"1m", "m", {0, 9}, "write 1mm"},
        {"1M", "Ohm", {0, 1e9}, "write 1Meg"},
        {"1000", "m", {1e-8, 0.1, 1e-3}, "did you mean 1000um?"},
        {"350", "F", {0, 1e-9, 1e-13}, "did you mean 350fF?"},
        {"350F", "F", {0, 1e-9, 1e-13}, "did you mean 350fF?"},
        {"10", "%", {0, 1}, "did you mean 10%?"},
        {"27", "K", {200, 700}, "did you mean 27C?"},
        {"5ns", "m", {0, 9}, "as in 5nm"},
        {"5F", "s", {0, 9}, "wrong unit"},
        {"5A", "V", {0, 9}, "wrong unit"},
        {"80F", "K", {0, 900}, "wrong unit"},
        {"4%", "V", {0, 9}, "wrong unit"},
        {"1,5", "V", {0, 9}, "comma"},
        {"nan", "", {0, 9}, "not a number"},
        {"inf", "", {0, 9}, "not a number"},
        {"0x10", "", {0, 99}, "plain number"},
        {"", "", {0, 9}, "not a number"},
        {"1e999", "", {0, 9}, "too large"},
        {"-1V", "V", {0, 9}, "below the limit of 0 V"},
        {"1.2.3", "", {0, 9}, "plain number"},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        double value = NAN;
        Error error;
        require(
            !quantity_parse_within(forms[i].text, forms[i].unit, forms[i].range, &value, &error));
        assert_contains(error.message, forms[i].message);
    }
}

static void shown_quantities_read_back(void **state) {
    (void)state;
    static const char *const units[] = {"s", "Ohm", "F",     "A",   "A/m", "F/m", "%",
                                        "K", "m^2", "Ohm*m", "1/m", "rad", "J*s", ""};
    gsl_rng *random = random_stream(1, "read back", 0);
    for (size_t i = 0; i < 5000; i++) {
        const char *unit = units[i % COUNT_OF(units)];
        const double value = pow(10, 30 * gsl_rng_uniform(random) - 21);
        double again = NAN;
        Error error;
        require_ok(quantity_parse(quantity_format(value, unit, 10).text, unit, &again, &error),
                   error);
        assert_close(again, value, 1e-9);
    }
    gsl_rng_free(random);
    assert_string_equal(quantity_format(2958.7, "Ohm", 4).text, "2.959 k\u03a9");
    assert_string_equal(quantity_format(1914, "A/m", 4).text, "1.914 mA/µm");
}

static void fast_formatting_equals_printf(void **state) {
    (void)state;
    gsl_rng *random = random_stream(1, "printf", 0);
    for (int i = 0; i < 200000; i++) {
        const int digits = 1 + i % 15;
        /* Short decimals sit on rounding ties and on powers of ten. */
        const double mantissa =
            i % 2 ? gsl_rng_uniform(random) : (double)gsl_rng_uniform_int(random, 1001) / 8;
        const double value =
            (i % 7 ? 1 : -1) * mantissa * pow(10, (double)gsl_rng_uniform_int(random, 80) - 45);
        char expected[64];
        snprintf(expected, sizeof expected, "%.*g", digits, value);
        assert_string_equal(number_format(value, digits).text, expected);
    }
    gsl_rng_free(random);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(accepted_forms_give_the_exact_double),
        cmocka_unit_test(refusals_name_the_cause_and_the_intent),
        cmocka_unit_test(shown_quantities_read_back),
        cmocka_unit_test(fast_formatting_equals_printf),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
