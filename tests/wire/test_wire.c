#include <math.h>

#include "base/random.h"
#include "support/testing.h"
#include "wire/wire.h"

static WireTech shipped(const char *name) {
    Error error;
    char *path = wire_tech_find(name, &error);
    require_ok(path, error);
    WireTech tech;
    require_ok(wire_tech_read(path, &tech, &error), error);
    free(path);
    return tech;
}

static Wire computed(const WireTech *tech, const WireSpec *spec) {
    Wire wire;
    Error error;
    require_ok(wire_compute(tech, spec, &wire, &error), error);
    return wire;
}

static Wire usual(const char *name, WireMaterial material) {
    const WireTech tech = shipped(name);
    const WireSpec spec = wire_spec_default(&tech, material, 1e-3);
    return computed(&tech, &spec);
}

static void bundle_meets_gupta_table_4_3(void **state) {
    (void)state;
    static const double RESISTANCE[5][5] = {
        {630.1, 671.29, 953.03, 1345.6, 1854},    {1212.2, 1294.7, 1858.2, 2643.3, 3660.1},
        {1794.4, 1917.5, 2762.1, 3938.9, 5462.8}, {2376.5, 2540.7, 3666.9, 5236.0, 7267.8},
        {2958.7, 3163.9, 4571.6, 6533.0, 9072.8},
    };
    const WireTech tech = shipped("itrs22-global");
    for (int length = 0; length < 5; length++) {
        for (int heat = 0; heat < 5; heat++) {
            const double millimetres = 0.2 * (length + 1);
            WireSpec spec = wire_spec_default(&tech, WIRE_SWCNT, millimetres * 1e-3);
            spec.temperature = 300 + 50 * heat;
            spec.mfp = heat == 0 ? MFP_FIXED : MFP_THERMAL;
            const Wire wire = computed(&tech, &spec);
            assert_close(line_total_resistance(&wire.line), RESISTANCE[length][heat], 0.005);
            assert_close(wire.line.inductance, 1.8196e-9 * millimetres, 0.005);
            assert_close(wire.line.capacitance, 3.1112e-12 * millimetres, 0.0005);
            assert_near(wire.tubes, 2223, 0);
            assert_int_equal(wire.caveats, 0);
        }
    }
}

static void wires_meet_zhao_at_minimum_width(void **state) {
    (void)state;
    static const struct {
        const char *tech;
        WireMaterial material;
        double resistance, inductance, capacitance, contact; /* of 1 mm */
    } CASES[] = {
        {"itrs14-global", WIRE_COPPER, 52.38e3, 0.1549e-9, 149.4e-15, 0},
        {"itrs14-global", WIRE_SWCNT, 29.07e3, 18.32e-9, 149.4e-15, 14.53},
        {"itrs14-global", WIRE_MWCNT, 17.76e3, 180.9e-9, 129.12e-15, 144.6},
        {"itrs7-global", WIRE_COPPER, 323.8e3, 0.1526e-9, 120.3e-15, 0},
        {"itrs7-global", WIRE_SWCNT, 124.1e3, 77.72e-9, 120.3e-15, 62.05},
        {"itrs7-global", WIRE_MWCNT, 118.4e3, 581.8e-9, 102.24e-15, 465.3},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Wire wire = usual(CASES[i].tech, CASES[i].material);
        assert_close(wire.line.resistance, CASES[i].resistance, 5e-4);
        assert_close(wire.line.inductance, CASES[i].inductance, 5e-4);
        assert_close(wire.line.capacitance, CASES[i].capacitance, 1e-12);
        assert_close(wire.line.contact, CASES[i].contact, 5e-4);
        assert_int_equal(wire.caveats, 0);
    }
    assert_near(usual("itrs14-global", WIRE_SWCNT).tubes, 222, 0);
    assert_near(usual("itrs14-global", WIRE_MWCNT).shells, 16, 0);
}

static void copper_follows_gupta(void **state) {
    (void)state;
    const WireTech tech = shipped("itrs22-global");
    WireSpec spec = wire_spec_default(&tech, WIRE_COPPER, 1e-3);
    const Wire cool = computed(&tech, &spec);
    assert_close(cool.line.resistance, 26673, 1e-4);
    assert_close(cool.line.inductance, 2e-10 * (log(2e-3 / 97e-9) + 0.5), 1e-5);
    /* (3.31), corrected, and (3.32), over the permittivity: 1.29583 and 3.26454. */
    assert_close(cool.line.coupling, 3.26454 * 3.25 * 8.8541878e-15, 1e-5);
    assert_close(cool.line.capacitance - 2 * cool.line.coupling, 1.29583 * 3.25 * 8.8541878e-15,
                 1e-5);
    spec.temperature = 400;
    assert_close(computed(&tech, &spec).line.resistance, 26673 * 1.39, 1e-4);

    spec = wire_spec_default(&tech, WIRE_SWCNT, 1e-3);
    spec.capacitance = CAPACITANCE_ENVELOPE;
    assert_close(computed(&tech, &spec).line.capacitance, cool.line.capacitance, 1e-12);
}

static void a_lone_tube_has_the_quantum_limits(void **state) {
    (void)state;
    const WireTech tech = shipped("itrs22-global");
    WireSpec spec = wire_spec_default(&tech, WIRE_TUBE, 1e-6);
    spec.mfp = MFP_FIXED;
    spec.contact_resistance = 0;
    const Wire wire = computed(&tech, &spec);
    assert_close(2 * wire.line.contact, 6453.2, 1e-5);
    assert_close(wire.line.resistance, 6453.2, 1e-5);
    assert_close(wire.kinetic_inductance, 16.13e-9 / 4, 1e-3);
    assert_close(wire.quantum_capacitance, 4 * 96.85e-18, 1e-3);
    assert_close(wire.electrostatic_capacitance, 35.05e-18, 1e-3);
    assert_close(wire.line.capacitance, 32.14e-18, 1e-3);
    spec.length = 0.5e-6;
    assert_int_equal(computed(&tech, &spec).caveats, WIRE_BALLISTIC);
}

/* Pop's result: a strong field saturates a tube's current at 4e/h times the phonon energy. */
static void a_strong_field_saturates_the_current(void **state) {
    (void)state;
    const WireTech tech = shipped("itrs22-global");
    WireSpec spec = wire_spec_default(&tech, WIRE_TUBE, 50e-6);
    const double unbiased = computed(&tech, &spec).line.resistance;
    spec.bias = 2;
    assert_close(2 / (computed(&tech, &spec).line.resistance - unbiased), 27.9e-6, 0.01);
}

static void sparse_bundles_hold_what_a_count_of_sites_gives(void **state) {
    (void)state;
    const WireTech tech = shipped("itrs22-global");
    gsl_rng *random = random_stream(1, "bundles", 0);
    for (int trial = 0; trial < 50; trial++) {
        WireSpec spec = wire_spec_default(&tech, WIRE_SWCNT, 1e-3);
        spec.diameter = 0.7e-9 + 2e-9 * gsl_rng_uniform(random);
        spec.gap = 3e-9 * gsl_rng_uniform(random);
        const double pitch = spec.diameter + spec.gap;
        int sites = 0;
        for (int row = 0; row * pitch * sqrt(0.75) + spec.diameter <= 68e-9; row++) {
            for (int column = row % 2; column * pitch + spec.diameter <= 29e-9; column++) {
                sites++;
            }
        }
        assert_near(computed(&tech, &spec).tubes, sites, 0);
    }
    gsl_rng_free(random);
}

static void scales_reach_only_their_own_part(void **state) {
    (void)state;
    const WireTech tech = shipped("itrs14-global");
    WireSpec spec = wire_spec_default(&tech, WIRE_MWCNT, 1e-3);
    const Wire plain = computed(&tech, &spec);
    spec.kinetic_scale = 15;
    spec.contact_resistance = 1e8;
    const Wire scaled = computed(&tech, &spec);
    assert_close(scaled.line.inductance, 15 * plain.kinetic_inductance + plain.magnetic_inductance,
                 1e-12);
    assert_close(scaled.line.contact, 1e8 / 16 / 4, 1e-3);
    assert_close(scaled.line.resistance, plain.line.resistance, 1e-12);

    spec = wire_spec_default(&tech, WIRE_COPPER, 1e-3);
    spec.width = 1e-6;
    assert_close(computed(&tech, &spec).line.capacitance, 149.4e-15, 1e-12);
    spec.spacing = 2e-6;
    assert_true(computed(&tech, &spec).line.capacitance < 120e-15);
    assert_int_equal(computed(&tech, &spec).caveats, WIRE_CAPACITANCE_RESCALED);
}

static void a_section_without_a_conductor_is_refused(void **state) {
    (void)state;
    const WireTech tech = shipped("itrs14-global");
    WireSpec spec = wire_spec_default(&tech, WIRE_COPPER, 1e-3);
    spec.width = 1.5e-9;
    Wire wire;
    Error error;
    assert_false(wire_compute(&tech, &spec, &wire, &error));
    assert_contains(error.message, "leaves no copper");
    spec.material = WIRE_SWCNT;
    spec.diameter = 5e-9;
    assert_false(wire_compute(&tech, &spec, &wire, &error));
    assert_contains(error.message, "no metallic tube");
}

static void inductance_matters_between_two_lengths(void **state) {
    (void)state;
    const Line line = {.resistance = 50, .inductance = 10e-9, .capacitance = 1e-12};
    assert_close(line_damping(&line), 0.25, 1e-12);
    assert_close(line_inductive_range(&line, 100e-12).from, 0.5, 1e-12);
    assert_close(line_inductive_range(&line, 100e-12).to, 4, 1e-12);
    assert_true(line_inductance_matters(&line, 199e-12));
    assert_false(line_inductance_matters(&line, 201e-12));
    assert_false(line_inductance_matters(&(Line){201, 10e-9, 1e-12}, 1e-12));
    assert_false(line_inductance_matters(&(Line){50, 0, 1e-12}, 1e-12));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bundle_meets_gupta_table_4_3),
        cmocka_unit_test(wires_meet_zhao_at_minimum_width),
        cmocka_unit_test(copper_follows_gupta),
        cmocka_unit_test(a_lone_tube_has_the_quantum_limits),
        cmocka_unit_test(a_strong_field_saturates_the_current),
        cmocka_unit_test(sparse_bundles_hold_what_a_count_of_sites_gives),
        cmocka_unit_test(scales_reach_only_their_own_part),
        cmocka_unit_test(a_section_without_a_conductor_is_refused),
        cmocka_unit_test(inductance_matters_between_two_lengths),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
