#include "support/testing.h"

#include <math.h>
#include <string.h>

#include "deck/deck.h"
#include "study/runner.h"

/* An RC step, whose half-way time is RC ln 2. `skew` spoils the prediction, `fault` the deck. */
static const Param params[] = {
    {"r", PARAM_QUANTITY, "Ohm", 0, 1e6, .fallback = "1k", .help = ""},
    {"c", PARAM_QUANTITY, "F", 1e-15, 1e-9, .fallback = "1pF", .help = ""},
    {"temp", PARAM_QUANTITY, "K", 200, 600, .help = ""},
    {"skew", PARAM_QUANTITY, "%", -1, 1, .fallback = "0", .help = ""},
    {"fault", PARAM_CHOICE, .choices = "none|deck|input", .fallback = "none", .help = ""},
    {0},
};
static const Column columns[] = {{"delay", COLUMN_RECONCILED, "s", ""}, {0}};

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    if (strcmp(point_text(point, "fault"), "input") == 0) {
        return error_set(error, ERROR_INPUT, "refused on purpose");
    }
    const double r = point_number(point, "r");
    const double c = point_number(point, "c");
    Row *row = task_add_row(task);
    row_set(row, "delay", r * c * log(2) * (1 + point_number(point, "skew")));
    char *deck = string_format("* rc\nV1 in 0 PWL(0 0 1e-16 1)\nR1 in out %s\nC1 out 0 %s\n%s.save "
                               "v(out)\n.tran %g %s\n.end\n",
                               deck_number(r).text, deck_number(c).text,
                               point_choice(point, "fault") ? "V2 in 0 2\n" : "", r * c / 100,
                               deck_number(r * c).text);
    task_queue(task, row, "a/b", &(SpiceJob){deck, r * c, 0, 1}, 0);
    free(deck);
    return true;
}

static bool measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error) {
    (void)task;
    (void)tag;
    Trace out;
    require_ok(waveset_trace(waves, "v(out)", &out, error), *error);
    row_set(row, "delay_spice", trace_crossing(out, 0.5, CROSS_RISING, 0));
    return true;
}

static const Analysis rc = {"rc",
                            "RC",
                            "",
                            "",
                            (const Param *const[]){params, NULL},
                            (const Column *const[]){columns, NULL},
                            predict,
                            measure};
static const RunSettings simulating = {.simulate = true, .jobs = 2, .timeout = 60};
static const RunSettings predicting = {.jobs = 1};

/* `flags` holds names and values in turn; "points" and "check" stand for those flags. */
static bool try_run(const char *const *flags, const RunSettings *settings, Outcome *outcome,
                    Error *error) {
    Request *request = request_new(&rc);
    bool ok = true;
    for (; ok && *flags; flags += 2) {
        ok = strcmp(flags[0], "points") == 0 ? request_add_points(request, flags[1], error)
             : strcmp(flags[0], "check") == 0
                 ? request_add_check(request, "delay", flags[1], error)
                 : request_set(request, flags[0], flags[1], NULL, error);
    }
    ok = ok && runner_run(request, settings, outcome, error);
    request_free(request);
    return ok;
}

static Outcome run(const RunSettings *settings, const char *const *flags) {
    Outcome outcome;
    Error error;
    require_ok(try_run(flags, settings, &outcome, &error), error);
    return outcome;
}

#define FLAGS(...) ((const char *const[]){__VA_ARGS__, NULL})

static void check_column(const Outcome *outcome, const char *column, const double *expected,
                         size_t count) {
    assert_int_equal(outcome->table->rows.count, count);
    for (size_t i = 0; i < count; i++) {
        assert_near(row_number(outcome->table->rows.items[i], column), expected[i], 0);
    }
}

static void sweeps_form_their_product_and_ranges_hit_their_ends(void **state) {
    (void)state;
    Outcome outcome = run(&predicting, FLAGS("temp", "300,400", "skew", "-0.3:0.3:0.3"));
    check_column(&outcome, "temp", (const double[]){300, 300, 300, 400, 400, 400}, 6);
    check_column(&outcome, "skew", (const double[]){-0.3, 0, 0.3, -0.3, 0, 0.3}, 6);
    outcome_free(&outcome);
    outcome = run(&predicting, FLAGS("c", "1pF:0.7pF:0.1pF,1fF:100fF:x10"));
    check_column(&outcome, "c",
                 (const double[]){1e-12, 0.9e-12, 0.8e-12, 0.7e-12, 1e-15, 1e-14, 1e-13}, 7);
    outcome_free(&outcome);
    outcome = run(&predicting, FLAGS("temp", "0C:100C:50C"));
    check_column(&outcome, "temp", (const double[]){273.15, 323.15, 373.15}, 3);
    outcome_free(&outcome);
}

static void a_points_file_is_one_axis_and_blanks_take_the_default(void **state) {
    (void)state;
    const char *path = scratch_file("points.csv", "R (k\u03a9);C\n2,5;1pF\n;2pF\n");
    Outcome outcome = run(&predicting, FLAGS("points", path, "temp", "300,400"));
    check_column(&outcome, "r", (const double[]){2500, 2500, 1000, 1000}, 4);
    check_column(&outcome, "c", (const double[]){1e-12, 1e-12, 2e-12, 2e-12}, 4);
    outcome_free(&outcome);
}

static void bad_requests_are_refused_by_name(void **state) {
    (void)state;
    const char *const cases[][6] = {
        {"did you mean temp?", "tmep", "300"},
        {"--fault: 'dek' is not one of none|deck|input; did you mean deck?", "fault", "dek"},
        {"--r: a range needs a step", "r", "1:2"},
        {"does it lack a unit?", "c", "1fF:9fF:2"},
        {"cannot be zero", "r", "1:2:0"},
        {"--r: a value is missing", "r", "1,,2"},
        {"--r is given twice", "r", "1", "r", "2"},
        {"sweep limit", "r", "0:1e6:1e-9"},
        {"sweep limit", "r", "1:2000:1", "temp", "300:500:0.1"},
        {"did you mean 5%?", "check", "5"},
        {"--no-spice", "check", "5%"},
        {"refused on purpose", "fault", "input", "r", "1,2"},
        {"bad.csv:3: r:", "points", scratch_file("bad.csv", "r\n1k\n1pF\n")},
        {"resistance is no parameter", "points", scratch_file("header.csv", "resistance\n1k\n")},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Outcome outcome;
        Error error;
        require(!try_run(cases[i] + 1, &predicting, &outcome, &error) && error.kind == ERROR_INPUT);
        assert_contains(error.message, cases[i][0]);
    }
}

static void checks_mark_the_rows_beyond_them(void **state) {
    (void)state;
    const char *const tolerances[] = {"2%", "0.02", "14ps"};
    for (size_t i = 0; i < COUNT_OF(tolerances); i++) {
        Outcome outcome = run(&simulating, FLAGS("skew", "1%,-3%", "check", tolerances[i]));
        Row *const *rows = outcome.table->rows.items;
        assert_near(row_number(rows[1], "delay_error"), -0.03, 2e-4);
        require(rows[0]->status == ROW_OK && rows[1]->status == ROW_MISMATCH);
        assert_int_equal(outcome.status, EXIT_CHECK_FAILED);
        assert_int_equal(outcome.simulated_count, 1);
        outcome_free(&outcome);
    }
}

static void a_failed_point_leaves_the_others_whole(void **state) {
    (void)state;
    const char *const faults[] = {"none,deck,none", "none,input,none"};
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        Outcome outcome = run(&simulating, FLAGS("fault", faults[i]));
        Row *const *rows = outcome.table->rows.items;
        require(rows[1]->status == ROW_FAILED && isnan(row_number(rows[1], "delay_spice")));
        assert_contains(rows[1]->note, i == 0 ? "ngspice said" : "refused on purpose");
        assert_close(row_number(rows[2], "delay_spice"), 1e-9 * log(2), 1e-3);
        assert_int_equal(outcome.status, i == 0 ? EXIT_RUN_FAILED : EXIT_BAD_INPUT);
        outcome_free(&outcome);
    }
}

static void a_deck_is_written_inside_the_folder_whatever_its_name(void **state) {
    (void)state;
    RunSettings settings = predicting;
    settings.out_folder = scratch_path("out");
    Outcome outcome = run(&settings, FLAGS("r", "1k,2k"));
    const char *deck = outcome.table->rows.items[1]->decks.items[0];
    require(string_starts_with(deck, "decks/0002-") && string_ends_with(deck, "a_b.cir"));
    assert_contains(run_shell("cat out/%s", deck)->out, "R1 in out 2000\n");
    outcome_free(&outcome);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sweeps_form_their_product_and_ranges_hit_their_ends),
        cmocka_unit_test(a_points_file_is_one_axis_and_blanks_take_the_default),
        cmocka_unit_test(bad_requests_are_refused_by_name),
        cmocka_unit_test(checks_mark_the_rows_beyond_them),
        cmocka_unit_test(a_failed_point_leaves_the_others_whole),
        cmocka_unit_test(a_deck_is_written_inside_the_folder_whatever_its_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
