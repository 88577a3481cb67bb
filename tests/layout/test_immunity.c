#include "layout/samples.h"
#include "support/testing.h"

enum { MOST_INPUTS = 5 };

static void a_doped_gap_between_parallel_gates_is_a_short(void **state) {
    (void)state;
    Layout layout = sample_grid("pullup A+B\nV V V\nD D D\ng:A E g:B\nD D D\nO O O\n"
                                "pullup A+B\nV V V\nD D D\ng:A U g:B\nD D D\nO O O\n"
                                "pullup A+B\nV V V\nD D D\ng:A D g:B\nD D D\nO O O\n");
    assert_true(sample_immune(&layout.networks.items[0]));
    assert_true(sample_immune(&layout.networks.items[1]));
    Immunity verdict = sample_verdict(&layout.networks.items[2]);
    require(verdict.difference.extra != NULL);
    assert_false(verdict.difference.extra[0] || verdict.difference.extra[1]);
    assert_null(verdict.difference.missing);
    assert_int_equal(verdict.path.count, 5);
    assert_int_equal(verdict.path.items[2], 7);
    immunity_free(&verdict);

    /* V, D, G_A, UD, G_B, D, O: each gate and the undoped square touch both doped regions. */
    Regions regions = regions_find(&layout.networks.items[1]);
    assert_int_equal(regions.graph.node_count, 7);
    assert_int_equal(graph_edge_count(&regions.graph), 10);
    regions_free(&regions);
    layout_free(&layout);
}

static void a_tube_can_pass_a_corner_but_not_the_edge(void **state) {
    (void)state;
    Layout layout = sample_grid("pullup 0\nV E\nE O\npullup 0\nE E V\nO E E\n");
    assert_false(sample_immune(&layout.networks.items[0]));
    assert_true(sample_immune(&layout.networks.items[1]));
    layout_free(&layout);
}

static Layout random_grid(gsl_rng *random) {
    static const char *const fillers[] = {"D", "D", "D", "E", "E", "U", "C", "c:p", "c:q"};
    const size_t rows = 3 + gsl_rng_uniform_int(random, 5);
    const size_t columns = 1 + gsl_rng_uniform_int(random, 6);
    const size_t inputs = 1 + gsl_rng_uniform_int(random, MOST_INPUTS);
    const double gate_share = 0.2 + 0.7 * gsl_rng_uniform(random);
    const size_t rail = gsl_rng_uniform_int(random, columns);
    const size_t output = rows * columns - 1 - gsl_rng_uniform_int(random, columns);
    char *function = sample_function(random, inputs, 2);
    Text text = {0};
    text_printf(&text, "pullup %s", function);
    for (size_t i = 0; i < rows * columns; i++) {
        text_add(&text, i % columns == 0 ? "\n" : " ");
        if (i == rail || i == output || gsl_rng_uniform(random) < 0.02) {
            text_add(&text, i < rows * columns / 2 ? "V" : "O");
        } else if (gsl_rng_uniform(random) < gate_share) {
            text_printf(&text, "g:%sx%lu", gsl_rng_uniform(random) < 0.15 ? "!" : "",
                        gsl_rng_uniform_int(random, inputs));
        } else {
            text_add(&text, fillers[gsl_rng_uniform_int(random, COUNT_OF(fillers))]);
        }
    }
    const Layout layout = sample_grid(text.data);
    text_free(&text);
    free(function);
    return layout;
}

/* Replaces the intent by the network's true function, with one input state flipped or none. */
static void restate_intent(Network *network, unsigned flipped) {
    const Names *names = &network->intent.inputs;
    Text text = {0};
    text_add(&text, "0");
    for (size_t i = 0; i < names->list.count; i++) {
        text_printf(&text, "*%s", names->list.items[i]);
    }
    for (unsigned bits = 0; bits < 1U << names->list.count; bits++) {
        const bool on[MOST_INPUTS] = {bits & 1, bits & 2, bits & 4, bits & 8, bits & 16};
        text_add(&text, spread_conducts(network, on) != (bits == flipped) ? "+1" : "+0");
        for (size_t i = 0; i < names->list.count; i++) {
            text_printf(&text, "*%s%s", on[i] ? "" : "!", names->list.items[i]);
        }
    }
    expr_free(&network->intent);
    Error error;
    require_ok(expr_parse(text.data, &network->intent, &error), error);
    text_free(&text);
}

static void expect_conducting_path(const Network *network, const Immunity *verdict) {
    const size_t *path = verdict->path.items;
    require(verdict->path.count >= 2);
    assert_int_equal(network->squares[path[0]].kind, SQUARE_RAIL);
    assert_int_equal(network->squares[*vec_last(&verdict->path)].kind, SQUARE_OUTPUT);
    for (size_t i = 1; i < verdict->path.count; i++) {
        const Square square = network->squares[path[i]];
        assert_false(square_blocks(square));
        assert_true(square.kind != SQUARE_GATE ||
                    literal_holds(square_literal(square), verdict->difference.extra));
        const long down =
            (long)(path[i] / network->columns) - (long)(path[i - 1] / network->columns);
        const long across =
            (long)(path[i] % network->columns) - (long)(path[i - 1] % network->columns);
        assert_true(
            (labs(down) <= 1 && labs(across) <= 1) ||
            (square.kind == SQUARE_WIRED && square_same(square, network->squares[path[i - 1]])));
    }
}

/* Returns 0 for immune, 1 for a short, 2 for an open and 3 for both. */
static unsigned expect_agreement(const Network *network) {
    bool extra = false;
    bool missing = false;
    for (unsigned bits = 0; bits < 1U << network->intent.inputs.list.count; bits++) {
        const bool on[MOST_INPUTS] = {bits & 1, bits & 2, bits & 4, bits & 8, bits & 16};
        const bool conducts = spread_conducts(network, on);
        const bool intended = expr_evaluate(&network->intent, on);
        extra = extra || (conducts && !intended);
        missing = missing || (!conducts && intended);
    }
    Immunity verdict = sample_verdict(network);
    const Difference *found = &verdict.difference;
    assert_int_equal(found->extra != NULL, extra);
    assert_int_equal(found->missing != NULL, missing);
    if (found->extra != NULL) {
        assert_false(expr_evaluate(&network->intent, found->extra));
        expect_conducting_path(network, &verdict);
    }
    if (found->missing != NULL) {
        assert_true(expr_evaluate(&network->intent, found->missing));
        assert_false(spread_conducts(network, found->missing));
    }
    immunity_free(&verdict);
    return (extra ? 1U : 0U) | (missing ? 2U : 0U);
}

static void agrees_with_brute_force_on_ten_thousand_grids(void **state) {
    (void)state;
    size_t outcomes[4] = {0};
    gsl_rng *random = random_stream(1, "grids", 0);
    for (size_t trial = 0; trial < 10000; trial++) {
        Layout layout = random_grid(random);
        Network *network = &layout.networks.items[0];
        if (trial % 3 > 0) {
            const unsigned states = 1U << network->intent.inputs.list.count;
            restate_intent(network,
                           trial % 3 == 1 ? states : (unsigned)gsl_rng_uniform_int(random, states));
        }
        outcomes[expect_agreement(network)]++;
        layout_free(&layout);
    }
    gsl_rng_free(random);
    for (size_t i = 0; i < COUNT_OF(outcomes); i++) {
        assert_true(outcomes[i] > 300);
    }
}

/* Forty sums in series have 2^40 paths. */
static void never_enumerates_paths(void **state) {
    (void)state;
    Text text = {0};
    for (size_t i = 0; i < 40; i++) {
        text_printf(&text, "(a%zu + b%zu)", i, i);
    }
    for (LayoutStyle style = STYLE_ETCHED; style <= STYLE_VULNERABLE; style++) {
        Layout layout = sample_gate(text.data, style, 2);
        assert_int_equal(sample_immune(&layout.networks.items[0]), style != STYLE_VULNERABLE);
        assert_int_equal(sample_immune(&layout.networks.items[1]), style != STYLE_VULNERABLE);
        layout_free(&layout);
    }
    text_free(&text);
}

/* With every a before every b, the sum of the products a b has a diagram of 2^n nodes. */
static Layout badly_ordered(size_t pairs) {
    Text text = {0};
    text_add(&text, "(a0");
    for (size_t i = 1; i < pairs; i++) {
        text_printf(&text, "+a%zu", i);
    }
    text_add(&text, ")*(a0*b0");
    for (size_t i = 1; i < pairs; i++) {
        text_printf(&text, "+a%zu*b%zu", i, i);
    }
    text_add(&text, ")");
    const Layout layout = sample_gate(text.data, STYLE_ETCHED, 1);
    text_free(&text);
    return layout;
}

static void states_its_limit_and_works_afterwards(void **state) {
    (void)state;
    Layout layout = badly_ordered(32);
    Regions regions = regions_find(&layout.networks.items[1]);
    Immunity verdict;
    Error error;
    assert_false(immunity_check(&layout.networks.items[1], &regions, &verdict, &error));
    assert_contains(error.message, "limit");
    regions_free(&regions);
    layout_free(&layout);

    layout = badly_ordered(10);
    assert_true(sample_immune(&layout.networks.items[1]));
    layout_free(&layout);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_doped_gap_between_parallel_gates_is_a_short),
        cmocka_unit_test(a_tube_can_pass_a_corner_but_not_the_edge),
        cmocka_unit_test(agrees_with_brute_force_on_ten_thousand_grids),
        cmocka_unit_test(never_enumerates_paths),
        cmocka_unit_test(states_its_limit_and_works_afterwards),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
