#include "support/testing.h"

static void gdsii_reads_back_to_the_same_verdicts(void **state) {
    (void)state;
    static const char *const sources[] = {"--cell NAND3", "--cell FA",
                                          "--logic '!(A + (B + !C)*(D + E))'"};
    static const char *const styles[] = {"etched", "undoped", "vulnerable"};
    for (size_t i = 0; i < 9; i++) {
        const Csv *made =
            run_table(0, "layout make %s --style %s --out made", sources[i / 3], styles[i % 3]);
        for (int stream = 0; stream < 2; stream++) {
            const Csv *read =
                run_table(i % 3 == 2, "layout check made/layout.%s", stream ? "gds" : "grid");
            require(read->row_count == made->row_count);
            for (size_t row = 0; row < made->row_count; row++) {
                assert_string_equal(cell_text(read, row, "immune"), cell_text(made, row, "immune"));
                assert_close(cell_number(read, row, "area"), cell_number(made, row, "area"), 1e-9);
            }
        }
    }
}

static void an_independent_reader_opens_our_gdsii(void **state) {
    (void)state;
    run_table(0, "layout make --cell NAND2 --out nand");
    const Execution *run = run_shell(
        "/usr/bin/python3 -c \"import gdspy; l = gdspy.GdsLibrary(infile='nand/layout.gds'); "
        "c = l.cell_dict['NAND2']; print(sorted({x.text for x in c.labels if ' ' not in x.text}), "
        "round(c.area(True)[6, 0] * l.unit**2 / 32e-9**2)); l.write_gds('again.gds')\"");
    /* Two gates of 2 squares in the pull-up, and two of 5 in the pull-down. */
    assert_string_equal(run->out, "['A1', 'A2', 'GND', 'VDD', 'ZN'] 14\n");
    require(column_worst(run_table(0, "layout check again.gds"), "immune") == 1);
}

static void a_network_that_cannot_conduct_is_reported(void **state) {
    (void)state;
    scratch_file("open.grid", "pulldown A + B\nO O\ng:A E\nG G\n");
    const Csv *table = run_table(1, "layout check open.grid");
    assert_string_equal(cell_text(table, 0, "witness"), "A=0 B=1");
    assert_contains(cell_text(table, 0, "note"), "cannot conduct");
}

static void witnesses_do_harm_and_immune_cells_never_fail(void **state) {
    (void)state;
    const Csv *weak =
        run_table(0, "layout simulate --cell NAND2,NAND3,NAND4,NOR2,NOR3,NOR4,AOI21,OAI21 --style "
                     "vulnerable --misaligned 20%% --trials 2");
    for (size_t i = 0; i < weak->row_count; i++) {
        require(cell_number(weak, i, "witness_faulty") == 1);
    }
    require(column_worst(weak, "disagreements") == 0 &&
            column_worst(weak, "failure_rate_spice") > 0);
    const Csv *immune = run_table(0, "layout simulate --logic 'A*!B + C' --style etched,undoped "
                                     "--misaligned 50%% --spread 40deg --trials 4");
    require(column_worst(immune, "failure_rate_spice") == 0 && column_worst(immune, "strays") > 10);
}

static void a_lone_network_is_simulated_against_a_weak_pull(void **state) {
    (void)state;
    scratch_file("lone.grid", "pullup A + B\nV V V\nD D D\ng:A D g:B\nD D D\nO O O\n");
    const Csv *table = run_table(0, "layout simulate lone.grid --trials 2");
    require(cell_number(table, 0, "witness_output") > 0.8);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gdsii_reads_back_to_the_same_verdicts),
        cmocka_unit_test(an_independent_reader_opens_our_gdsii),
        cmocka_unit_test(a_network_that_cannot_conduct_is_reported),
        cmocka_unit_test(witnesses_do_harm_and_immune_cells_never_fail),
        cmocka_unit_test(a_lone_network_is_simulated_against_a_weak_pull),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
