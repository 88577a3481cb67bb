#include "layout/extract.h"
#include "layout/floorplan.h"
#include "layout/grid_file.h"
#include "layout/samples.h"
#include "support/testing.h"

static void expect_drawing(const char *function, LayoutStyle style, const char *part) {
    Layout layout = sample_gate(function, style, 1);
    Text text = {0};
    grid_add_text(&text, &layout);
    assert_contains(text.data, part);
    text_free(&text);
    layout_free(&layout);
}

static void draws_the_nand_cells_of_figure_6(void **state) {
    (void)state;
    expect_drawing("A*B", STYLE_ETCHED,
                   "pullup A + B\nV   V V\nD   D D\ng:A E g:B\nD   D D\nO   O O\n");
    expect_drawing("A*B", STYLE_UNDOPED, "g:A U g:B");
    expect_drawing("A*B", STYLE_VULNERABLE, "V   V\nD   D\ng:A D\nD   D\nD   g:B\nD   D\nO   O\n");
    expect_drawing("A*B", STYLE_VULNERABLE,
                   "pulldown A*B\nO   O\nD   D\ng:A g:A\nD   D\ng:B g:B\nD   D\nG   G\n");
}

static void counts_the_space_around_networks_in_the_area(void **state) {
    (void)state;
    Layout layout = sample_gate("A*B", STYLE_ETCHED, 2);
    assert_close(floorplan_area(&layout), (5 + 1) * (5 + 1 + 7 + 1) * 32e-9 * 32e-9, 1e-12);
    layout_free(&layout);
}

/* Gates of different inputs, or a gate and a contact, that touched would be shorted. */
static void expect_spacing(const Network *network) {
    for (size_t i = 0; i < network->rows * network->columns; i++) {
        size_t neighbours[8];
        const size_t count = grid_neighbours(network->rows, network->columns, i, neighbours);
        for (size_t k = 0; network->squares[i].kind >= SQUARE_GATE && k < count; k++) {
            const Square other = network->squares[neighbours[k]];
            assert_true(other.kind < SQUARE_GATE || square_same(other, network->squares[i]));
        }
    }
}

static void expect_aligned_function(const Network *network) {
    Extraction extraction = extraction_make(network, 8);
    bool correct = false;
    Error error;
    require_ok(extraction_verify(&extraction, &correct, &error), error);
    assert_true(correct);
    extraction_free(&extraction);
}

static void a_thousand_random_functions_come_out_immune(void **state) {
    (void)state;
    gsl_rng *random = random_stream(1, "functions", 0);
    size_t vulnerable = 0;
    for (size_t trial = 0; trial < 1000; trial++) {
        char *function = sample_function(random, 2 + trial % 12, 1 + trial % 4);
        Layout immune =
            sample_gate(function, trial % 2 ? STYLE_ETCHED : STYLE_UNDOPED, 1 + trial % 3);
        Layout compact = sample_gate(function, STYLE_VULNERABLE, 1 + trial % 3);
        bool compact_immune = true;
        for (size_t i = 0; i < 2; i++) {
            const Network *network = &immune.networks.items[i];
            assert_true(sample_immune(network));
            bool on[16];
            for (size_t input = 0; input < COUNT_OF(on); input++) {
                on[input] = gsl_rng_uniform(random) < 0.5;
            }
            assert_int_equal(spread_conducts(network, on), expr_evaluate(&network->intent, on));
            expect_spacing(network);
            expect_spacing(&compact.networks.items[i]);
            expect_aligned_function(network);
            expect_aligned_function(&compact.networks.items[i]);
            compact_immune = compact_immune && sample_immune(&compact.networks.items[i]);
        }
        vulnerable += !compact_immune;
        layout_free(&immune);
        layout_free(&compact);
        free(function);
    }
    gsl_rng_free(random);
    assert_true(vulnerable > 600);
}

static void refuses_constants_and_sizes_beyond_the_limit(void **state) {
    (void)state;
    Layout layout = {0};
    Error error;
    assert_false(
        generate_stage(&(StageSketch){"Y", {"A", "A*1"}, 1}, STYLE_ETCHED, &layout, &error));
    assert_contains(error.message, "constants");
    assert_false(generate_stage(&(StageSketch){"Y", {"A", "A"}, LAYOUT_SQUARE_LIMIT}, STYLE_ETCHED,
                                &layout, &error));
    assert_contains(error.message, "limit");
    layout_free(&layout);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(draws_the_nand_cells_of_figure_6),
        cmocka_unit_test(counts_the_space_around_networks_in_the_area),
        cmocka_unit_test(a_thousand_random_functions_come_out_immune),
        cmocka_unit_test(refuses_constants_and_sizes_beyond_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
