#include "support/testing.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define ALU source_path("netlists/alu8.bench")

static void every_kernel_and_job_count_gives_the_same_bits(void **state) {
    (void)state;
    for (int model = 0; model < 2; model++) {
        const Execution *runs[3];
        static const char *const flags[] = {"--kernel scalar --jobs 1",
                                            "--kernel portable --jobs 3", ""};
        for (size_t i = 0; i < 3; i++) {
            runs[i] =
                run_shell("cntspice timing %s --no-spice --trials 203 --format csv --model %s %s",
                          ALU, model ? "nonlinear" : "linear", flags[i]);
            require(runs[i]->status == 0);
            assert_string_equal(runs[i]->out, runs[0]->out);
        }
    }
}

/* Without a neighbour above it, T95 is one die, whose path a plain timer finds in double precision.
 */
static void the_kernel_agrees_with_a_plain_timer(void **state) {
    (void)state;
    const Csv *table =
        run_table(0,
                  "timing %s %s --no-spice --trials 19 --model linear,nonlinear --counts "
                  "gaussian,discrete --active aligned,unaligned --wmin 40nm --k-upsize 0,30",
                  ALU, source_path("netlists/counter16.bench"));
    for (size_t i = 0; i < table->row_count; i++) {
        assert_close(cell_number(table, i, "t95"), cell_number(table, i, "t95_path"), 1e-5);
    }
}

static void without_variation_every_die_is_the_nominal_one(void **state) {
    (void)state;
    require(column_worst(
                run_table(0, "timing %s --no-spice --idc 0 --pm 0 --prs 0 --model linear,nonlinear",
                          ALU),
                "delay_penalty") < 1e-5);
}

static void paths_follow_ngspice(void **state) {
    (void)state;
    const Csv *table = run_table(0, "timing %s --model nonlinear --out paths",
                                 source_path("netlists/counter16.bench"));
    require(column_worst(table, "t_nominal_error") < 0.05 &&
            column_worst(table, "t95_path_error") < 0.05);
    assert_close(ngspice_measure("paths/decks/*nominal.cir", "delay"),
                 cell_number(table, 0, "t_nominal_spice"), 1e-3);
}

static void constants_block_paths(void **state) {
    (void)state;
    scratch_file(
        "blocked.v",
        "module m(input a, b, output y, z); wire p, q, r; not(p, a); not(q, p); not(r, q);\n"
        "NAND2_X1 g(.A1(r), .A2(1'b0), .ZN(y)); not(z, b); endmodule\n");
    require(cell_number(run_table(0, "timing blocked.v --no-spice"), 0, "path_stages") == 1);
}

static void the_written_netlist_is_the_same_circuit(void **state) {
    (void)state;
    const Csv *first = run_table(0, "timing %s --no-spice --k-upsize 20 --out sized",
                                 source_path("netlists/counter16.bench"));
    const Csv *again = run_table(0, "timing sized/design.v --no-spice");
    require(cell_number(again, 0, "gates") == cell_number(first, 0, "gates"));
    assert_close(cell_number(again, 0, "energy"), cell_number(first, 0, "energy"), 0.05);
}

static void opensta_times_our_liberty_file_as_we_do(void **state) {
    (void)state;
    const Execution *run =
        run_shell("CNTSPICE=cntspice %s %s", source_path("scripts/checks/opensta"), ALU);
    require(run->status == 0);
    const char *ratio = strrchr(run->out, ' ');
    require(ratio);
    assert_near(strtod(ratio, NULL), 1, 0.15);
}

static void faulty_netlists_are_named_with_their_line(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"INPUT(a)\nOUTPUT(y)\ny = AND(a, x)\nx = NOT(y)\n", "loop"},
        {"INPUT(a)\nOUTPUT(y)\ny = AND(a, x)\n", "bad.bench:3"},
        {"INPUT(a)\nOUTPUT(y)\ny = NOT(a)\ny = BUFF(a)\n", "bad.bench:4"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        scratch_file("bad.bench", cases[i][0]);
        assert_refused_with(cases[i][1], "cntspice yield bad.bench");
    }
}

static void one_circuit_reads_alike_in_three_languages(void **state) {
    (void)state;
    scratch_file("same.bench", "INPUT(a)\nINPUT(b)\nOUTPUT(y)\nx = NAND(a, b)\ny = NOT(x)\n");
    scratch_file("same.blif",
                 ".model m\n.inputs a b\n.outputs y\n.names a b x\n11 0\n.names x y\n0 1\n.end\n");
    scratch_file("same.v",
                 "module inner(input [1:0] i, output o); nand(o, i[1], i[0]); endmodule\n"
                 "module m(a, b, y); input a, b; output y; wire \\x[0] ;\n"
                 "inner u(.i({a, b}), .o(\\x[0] )); INV_X1 v(.A(\\x[0] ), .ZN(y)); endmodule\n");
    const Csv *table = run_table(0, "timing same.bench same.blif same.v --no-spice");
    for (size_t i = 0; i < 3; i++) {
        require(cell_number(table, i, "gates") == 2);
        assert_close(cell_number(table, i, "t_nominal"), cell_number(table, 0, "t_nominal"), 1e-9);
    }
}

static void yield_and_pnmv_agree_with_counted_dies(void **state) {
    (void)state;
    const Csv *yield =
        run_table(0, "yield %s --trials 40000 --idc 1 --active aligned,unaligned", ALU);
    const Csv *pnmv =
        run_table(0, "pnmv %s --snmr 130mV --method mvn,mc --trials 100000 --no-spice", ALU);
    for (size_t i = 0; i < 2; i++) {
        assert_near(cell_number(yield, i, "yield"), cell_number(yield, i, "yield_sampled"),
                    cell_number(yield, i, "yield_sampled_high") -
                        cell_number(yield, i, "yield_sampled_low"));
    }
    assert_near(cell_number(pnmv, 0, "pnmv"), cell_number(pnmv, 1, "pnmv"),
                4 * cell_number(pnmv, 1, "pnmv_sigma"));
    const Csv *all = run_table(
        0, "pnmv %s --snmr 130mV --method mc --trials 100000 --no-spice --eliminate 0", ALU);
    assert_near(cell_number(all, 0, "pnmv"), cell_number(pnmv, 1, "pnmv"), 0);
}

static void pnmv_lies_in_the_interval_of_simulated_dies(void **state) {
    (void)state;
    scratch_file("pair.bench", "INPUT(a)\nINPUT(b)\nOUTPUT(y)\nx = NAND(a, b)\ny = NAND(x, b)\n");
    const Csv *table = run_table(0, "pnmv pair.bench --snmr 150mV --dies 150 --out dies");
    require(cell_number(table, 0, "pnmv") > cell_number(table, 0, "pnmv_spice_low") &&
            cell_number(table, 0, "pnmv") < cell_number(table, 0, "pnmv_spice_high"));
    assert_contains(test_read(scratch_path("dies/constraints.mtx")), "%%MatrixMarket");
}

static void gradients_agree_with_central_differences(void **state) {
    (void)state;
    static const char *const sweeps[][2] = {{"idc", "--pm 0.05 --idc 0.398,0.4,0.402"},
                                            {"pm", "--idc 0.4 --pm 0.048,0.05,0.052"},
                                            {"prs", "--idc 0.4 --pm 0.05 --prs 0.038,0.04,0.042"}};
    static const char *const metrics[] = {"energy", "t95", "pnmv", "edp95", "enp"};
    for (size_t k = 0; k < 3; k++) {
        const Csv *table =
            run_table(0, "sensitivity %s --wmin 60nm --k-upsize 10 %s", ALU, sweeps[k][1]);
        for (size_t m = 0; m < COUNT_OF(metrics); m++) {
            char column[32];
            snprintf(column, sizeof column, "%s_by_%s", metrics[m], sweeps[k][0]);
            assert_close(cell_number(table, 1, column),
                         (cell_number(table, 2, metrics[m]) - cell_number(table, 0, metrics[m])) /
                             0.004,
                         0.02);
        }
    }
}

static void goals_out_of_reach_name_the_binding_constraint(void **state) {
    (void)state;
    const Execution *run =
        run_shell("cntspice optimize %s --min-idc 0.45 --no-spice --format csv", ALU);
    require(run->status == 1);
    assert_contains(run->out, "delay_penalty,");
    assert_contains(run->out, "nearest");
}

static void real_netlists_run_with_their_placement_and_parasitics(void **state) {
    (void)state;
    const char *folder = shared_data_path("nangate/openroad");
    const Csv *table =
        run_table(0, "timing %s/gcd_routed.def --spef %s/gcd_routed.spef --no-spice --wmin 40nm",
                  folder, folder);
    require(!strstr(cell_text(table, 0, "note"), "not in") && cell_number(table, 0, "gates") > 200);
    run_table(0, "pnmv %s/gcd.v --def %s/gcd_placed.def --no-spice", folder, folder);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kernel_and_job_count_gives_the_same_bits),
        cmocka_unit_test(the_kernel_agrees_with_a_plain_timer),
        cmocka_unit_test(without_variation_every_die_is_the_nominal_one),
        cmocka_unit_test(paths_follow_ngspice),
        cmocka_unit_test(constants_block_paths),
        cmocka_unit_test(the_written_netlist_is_the_same_circuit),
        cmocka_unit_test(opensta_times_our_liberty_file_as_we_do),
        cmocka_unit_test(faulty_netlists_are_named_with_their_line),
        cmocka_unit_test(one_circuit_reads_alike_in_three_languages),
        cmocka_unit_test(yield_and_pnmv_agree_with_counted_dies),
        cmocka_unit_test(pnmv_lies_in_the_interval_of_simulated_dies),
        cmocka_unit_test(gradients_agree_with_central_differences),
        cmocka_unit_test(goals_out_of_reach_name_the_binding_constraint),
        cmocka_unit_test(real_netlists_run_with_their_placement_and_parasitics),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
