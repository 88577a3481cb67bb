#include <string.h>

#include "support/testing.h"
#include "tech/wire_tech.h"

/* Parses the 14 nm technology with one piece of its text replaced. */
static bool parse_edited(const char *from, const char *to, WireTech *tech, Error *error) {
    const char *text = test_read(source_path("models/wires/itrs14-global.xml"));
    const char *place = strstr(text, from);
    require(place);
    char *edited = string_format("%.*s%s%s", (int)(place - text), text, to, place + strlen(from));
    const bool ok = wire_tech_parse("mine.xml", edited, tech, error);
    free(edited);
    return ok;
}

static void values_arrive_in_si(void **state) {
    (void)state;
    WireTech tech;
    Error error;
    require_ok(parse_edited("\"2.04e-8\"", "\"2.04 µΩ·cm\"", &tech, &error), error);
    assert_string_equal(tech.name, "itrs14-global");
    assert_close(tech.copper.resistivity, 2.04e-8, 1e-12);
    assert_close(tech.extracted.envelope, 149.4e-12, 1e-12);
    assert_close(tech.nanotube.optical_energy, 2.8839e-20, 1e-4);
    assert_close(tech.repeater.resistance, 30.3e3, 1e-12);
    assert_close(tech.repeater.input_capacitance, 0.15e-15, 1e-12);
    assert_true(tech.layer.height.per_width);
}

static void mistakes_name_their_line(void **state) {
    (void)state;
    static const char *const CASES[][3] = {
        {"width=\"21.5nm\"", "width=\"21.5\"", "width"},
        {"height-ratio=", "height=\"50nm\" height-ratio=", "either height or height-ratio"},
        {"mfp=\"fixed\"", "mfp=\"fix\"", "thermal or fixed"},
        {"barrier=", "barier=", "barier"},
        {"149.4pF/m", "149.4pF/um", "envelope"},
        {"version=\"1\" name", "version=\"2\" name", "version"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        WireTech tech;
        Error error;
        assert_false(parse_edited(CASES[i][0], CASES[i][1], &tech, &error));
        assert_contains(error.message, "mine.xml:");
        assert_contains(error.message, CASES[i][2]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_arrive_in_si),
        cmocka_unit_test(mistakes_name_their_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
