#include <string.h>

#include "layout/samples.h"
#include "support/testing.h"

static void expect_format(const char *text, ExprForm form, const char *expected) {
    Expr expr;
    Error error;
    require_ok(expr_parse(text, &expr, &error), error);
    char *formatted = expr_format(&expr, form);
    assert_string_equal(formatted, expected);
    free(formatted);
    expr_free(&expr);
}

static void expect_refusal(const char *text, const char *part) {
    Expr expr;
    Error error;
    assert_false(expr_parse(text, &expr, &error));
    assert_contains(error.message, part);
}

static void reads_the_usual_spellings(void **state) {
    (void)state;
    expect_format("A + (B + C)(D + E)", EXPR_PLAIN, "A + (B + C)*(D + E)");
    expect_format("~(a[0] & b_1) | 0", EXPR_PLAIN, "!a[0] + !b_1 + 0");
    expect_format("((A*B)*C)", EXPR_PLAIN, "A*B*C");
    expect_format("!!φ", EXPR_PLAIN, "φ");
    expect_format("A*B + C", EXPR_DUAL, "(A + B)*C");
    expect_format("A*!B + 1", EXPR_COMPLEMENT, "(!A + B)*0");
}

static void refuses_what_it_cannot_read(void **state) {
    (void)state;
    expect_refusal("", "at the end");
    expect_refusal("A B", "expected + or * at \"B\"");
    expect_refusal("(A + B", "or )");
    expect_refusal("A' + B", "!A");
    expect_refusal("A ^ B", "\"^ B\"");
    expect_refusal("10", "expected + or *");

    char deep[EXPR_DEPTH_LIMIT + 3] = {0};
    memset(deep, '(', sizeof deep - 1);
    expect_refusal(deep, "limit");
    Text wide = {0};
    for (size_t i = 0; i <= EXPR_INPUT_LIMIT; i++) {
        text_printf(&wide, "x%zu+", i);
    }
    expect_refusal(wide.data, "limit");
    text_free(&wide);
}

static void a_complement_is_the_opposite_for_every_input(void **state) {
    (void)state;
    gsl_rng *random = random_stream(1, "complement", 0);
    for (size_t trial = 0; trial < 200; trial++) {
        char *text = sample_function(random, 4, 3);
        Expr expr;
        Expr opposite;
        Error error;
        require_ok(expr_parse(text, &expr, &error), error);
        char *complement = expr_format(&expr, EXPR_COMPLEMENT);
        require_ok(expr_parse(complement, &opposite, &error), error);
        for (unsigned bits = 0; bits < 16; bits++) {
            const bool values[] = {bits & 1, bits & 2, bits & 4, bits & 8};
            assert_true(expr_evaluate(&expr, values) != expr_evaluate(&opposite, values));
        }
        expr_free(&expr);
        expr_free(&opposite);
        free(complement);
        free(text);
    }
    gsl_rng_free(random);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_the_usual_spellings),
        cmocka_unit_test(refuses_what_it_cannot_read),
        cmocka_unit_test(a_complement_is_the_opposite_for_every_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
