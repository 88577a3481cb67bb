#include <math.h>

#include "base/constants.h"
#include "layout/samples.h"
#include "layout/scatter.h"
#include "layout/stage_circuit.h"
#include "support/testing.h"

static void extracts_transistors_and_facing_metal(void **state) {
    (void)state;
    Layout layout = sample_gate("A*B", STYLE_ETCHED, 2);
    Extraction up = extraction_make(&layout.networks.items[PULL_UP], 8);
    Extraction down = extraction_make(&layout.networks.items[PULL_DOWN], 8);
    require(up.aligned.list.count == 2 && down.aligned.list.count == 1);
    assert_near(up.aligned.list.items[1].tubes, 16, 0);
    assert_near(down.aligned.list.items[0].tubes, 40, 0);
    assert_int_equal(down.aligned.list.items[0].gate_count, 2);
    assert_near(extraction_leaking_tubes(&up), 32, 0);

    /* Each gate faces both contacts and the other gate, and the contacts face across the etch. */
    Facings facings = extraction_facings(&up);
    size_t width_at_gap[4] = {0};
    for (size_t i = 0; i < facings.count; i++) {
        width_at_gap[facings.items[i].gap] += facings.items[i].width;
    }
    assert_int_equal(width_at_gap[1], 4 * 2 + 1);
    assert_int_equal(width_at_gap[3], 1);
    vec_free(&facings);
    extraction_free(&up);
    extraction_free(&down);
    layout_free(&layout);
}

static double short_rate(const Network *network, const Scatter *scatter, size_t trials,
                         double *mean_tubes) {
    Contacts contacts = contacts_find(network);
    gsl_rng *random = random_stream(1, "scatter", 0);
    size_t shorts = 0;
    size_t tubes = 0;
    for (size_t trial = 0; trial < trials; trial++) {
        Strands strays = {0};
        tubes += scatter_tubes(scatter, &contacts, random, &strays, NULL, 0);
        shorts += strands_conduct(&contacts, (const Strands *[]){&strays}, 1, (bool[2]){false});
        strands_free(&strays);
    }
    gsl_rng_free(random);
    contacts_free(&contacts);
    *mean_tubes = (double)tubes / (double)trials;
    return (double)shorts / (double)trials;
}

/* Lines at an angle t to one side pass between staggered gates, one square apart, in a band of
 * width sin t. For a normal angle of small spread s, the mean of that is s / sqrt(2 pi). */
static void the_short_rate_of_staggered_gates_matches_its_closed_form(void **state) {
    (void)state;
    Layout layout = sample_gate("A*B", STYLE_VULNERABLE, 4);
    const Scatter scatter = {.misaligned = 1, .spread = 0.1, .resolution = 1};
    const double band = 0.1 / sqrt(2 * PI);
    double tubes = 0;
    const double rate = short_rate(&layout.networks.items[PULL_UP], &scatter, 30000, &tubes);
    assert_close(rate, 1 - exp(-band), 0.1);
    assert_close(tubes, 8 * exp(-0.1 * 0.1 / 2) + 7 * 2 * band, 0.01);
    layout_free(&layout);
}

static void mispositioned_tubes_find_a_doped_column(void **state) {
    (void)state;
    Layout layout = sample_grid("pullup A+B\nV V V\nD D D\ng:A D g:B\nD D D\nO O O\n");
    const Scatter scatter = {.mispositioned = 0.5, .resolution = 1};
    double tubes = 0;
    assert_close(short_rate(&layout.networks.items[0], &scatter, 20000, &tubes), 1 - exp(-0.5),
                 0.03);
    layout_free(&layout);
}

static void no_tube_at_any_angle_changes_an_immune_stage(void **state) {
    (void)state;
    gsl_rng *random = random_stream(1, "immune", 0);
    const Scatter scatter = {.misaligned = 5, .mispositioned = 1, .spread = 1, .resolution = 1};
    for (size_t trial = 0; trial < 100; trial++) {
        char *function = sample_function(random, 4, 3);
        Layout layout = sample_gate(function, STYLE_UNDOPED, 1);
        const LayoutStage stage = {{&layout.networks.items[0], &layout.networks.items[1]}};
        StageCircuit circuit = stage_circuit_make(stage, 8);
        Strands strays[2] = {0};
        InputStates states;
        Error error;
        require_ok(stage_truth_states(&circuit, &states, &error), error);
        assert_int_equal(states.count, 1U << circuit.inputs.list.count);
        for (Pull pull = PULL_UP; pull <= PULL_DOWN; pull++) {
            scatter_tubes(&scatter, &circuit.networks[pull].contacts, random, &strays[pull], NULL,
                          0);
        }
        for (size_t i = 0; i < states.count; i++) {
            assert_int_equal(stage_actual_drive(&circuit, strays, input_state(&states, i)),
                             stage_intended_drive(&circuit, input_state(&states, i)));
        }
        strands_free(&strays[0]);
        strands_free(&strays[1]);
        free(states.levels);
        stage_circuit_free(&circuit);
        layout_free(&layout);
        free(function);
    }
    gsl_rng_free(random);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(extracts_transistors_and_facing_metal),
        cmocka_unit_test(the_short_rate_of_staggered_gates_matches_its_closed_form),
        cmocka_unit_test(mispositioned_tubes_find_a_doped_column),
        cmocka_unit_test(no_tube_at_any_angle_changes_an_immune_stage),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
