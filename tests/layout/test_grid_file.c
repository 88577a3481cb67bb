#include "layout/grid_file.h"
#include "layout/samples.h"
#include "support/testing.h"

static void expect_refusal(const char *text, const char *part) {
    Layout layout;
    Error error;
    assert_false(grid_parse("a.grid", text, &layout, &error));
    assert_contains(error.message, part);
}

static void writes_what_it_reads_in_a_tidy_form(void **state) {
    (void)state;
    Layout layout = sample_grid("# title\n\nPitch 16 nm\noutput Z\nPULLDOWN\ta+!b # why\n"
                                "o\tO c:n\n g:a  G:!b\u00a0U\n\nG G C  \n");
    Text text = {0};
    grid_add_text(&text, &layout);
    assert_string_equal(text.data, "version 1\npitch 16nm\n\noutput Z\n\npulldown a + !b\n"
                                   "O   O    c:n\ng:a g:!b U\nG   G    C\n");
    text_free(&text);
    layout_free(&layout);
}

static void names_the_line_and_the_cause(void **state) {
    (void)state;
    expect_refusal("", "a.grid: no network");
    expect_refusal("V V\n", "a.grid:1: a row needs");
    expect_refusal("pulup A\n", "did you mean pullup");
    expect_refusal("pullup\nV\nO\n", "a.grid:1: expected a name");
    expect_refusal("pullup A\nV V\ng:A\n", "a.grid:3: this row has 1 labels");
    expect_refusal("pullup A\nV\nX\nO\n", "a.grid:3: \"X\" is none");
    expect_refusal("pullup A\nV\ng:\nO\n", "needs a name");
    expect_refusal("\npullup A\nV\ng:A\npulldown A\n", "a.grid:2: the pullup has no output");
    expect_refusal("pulldown A\n", "no ground");
    expect_refusal("pullup A\nV\nO\nG\n", "V and G in one network");
    expect_refusal("version 2\n", "up to version 1");
    expect_refusal("pitch 32\n", "pitch");
}

static void pairs_neighbouring_networks_of_one_output(void **state) {
    (void)state;
    Layout layout = sample_grid("pullup 1\nV O\npulldown 1\nG O\npullup 1\nV O\n"
                                "output Z\npulldown 1\nG O\n");
    LayoutStages stages = layout_stages(&layout);
    require(stages.count == 3);
    assert_non_null(stages.items[0].networks[PULL_DOWN]);
    assert_null(stages.items[1].networks[PULL_DOWN]);
    assert_string_equal(layout_stage_output(stages.items[2]), "Z");
    vec_free(&stages);
    layout_free(&layout);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writes_what_it_reads_in_a_tidy_form),
        cmocka_unit_test(names_the_line_and_the_cause),
        cmocka_unit_test(pairs_neighbouring_networks_of_one_output),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
