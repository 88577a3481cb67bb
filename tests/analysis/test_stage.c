#include "support/testing.h"

#include <math.h>

/* Simulated beforehand in ngspice 39.3, on a ladder made without this program. */
static void the_simulation_meets_the_reference_rows(void **state) {
    (void)state;
    scratch_file(
        "rows.csv",
        "r,l,c\n2958.7,1.8196nH,3.1112pF\n9072.8,1.8196nH,3.1112pF\n630.1,0.364nH,0.6224pF\n");
    const double delays[] = {4.037e-9, 11.184e-9, 0.4171e-9};
    const double ceffs[] = {0.4017e-12, 0.1920e-12, 0.3533e-12};
    const Csv *table = run_table(0, "stage --points rows.csv");
    for (size_t i = 0; i < 3; i++) {
        assert_close(cell_number(table, i, "delay_spice"), delays[i], 0.003);
        assert_close(cell_number(table, i, "ceff_spice"), ceffs[i], 0.01);
        assert_close(cell_number(table, i, "delay"), delays[i], 0.003);
    }
}

/* A step behind R into C alone, and into a line whose own delay is 0.3787 RC. */
static void resistor_drivers_meet_closed_forms(void **state) {
    (void)state;
    const Csv *lumped =
        run_table(0, "stage --rdrv 1k --r 0.01 --c 1pF --ramp 0.1ps --edge fall,rise");
    const Csv *line = run_table(0, "stage --rdrv 0.01 --r 1k --c 1pF --ramp 0.1ps --no-spice");
    for (size_t i = 0; i < 2; i++) {
        assert_close(cell_number(lumped, i, "delay"), 1e-9 * log(2), 0.002);
        assert_close(cell_number(lumped, i, "slew_spice"), 1e-9 * log(9), 0.002);
        assert_close(cell_number(lumped, i, "energy"), 1e-12 * 0.64, 0.002);
    }
    assert_close(cell_number(line, 0, "delay"), 0.3787e-9, 0.002);
}

static void the_reduced_method_follows_ngspice_on_seeded_stages(void **state) {
    (void)state;
    run_shell("python3 %s 24 --temp >hot.csv; python3 %s 24 >points.csv",
              source_path("scripts/stage_points.py"), source_path("scripts/stage_points.py"));
    const Csv *tables[] = {run_table(0, "stage --points points.csv"),
                           run_table(0, "stage --points hot.csv --card %s --lg 32nm",
                                     source_path("netlists/cards/illustrative.lib"))};
    for (size_t t = 0; t < 2; t++) {
        require(tables[t]->row_count == 24);
        for (size_t i = 0; i < 24; i++) {
            const double simulated = cell_number(tables[t], i, "delay_spice");
            assert_near(cell_number(tables[t], i, "delay"), simulated,
                        0.005 * fmax(simulated, cell_number(tables[t], i, "ramp") / 10));
        }
        require(column_worst(tables[t], "energy_error") < 0.05);
    }
}

static void a_cnfet_cell_drives_a_wire_by_every_method(void **state) {
    (void)state;
    const Csv *table = run_table(0, "stage --cell INV_X4 --length 20um --ramp 20ps --method "
                                    "reduced,gupta,two-pole,elmore,ismail");
    require(table->row_count == 5 && column_worst(table, "delay_error") < 0.6);
    require(fabs(cell_number(table, 0, "delay_error")) < 0.005);
    assert_refused_with("not one inverting stage", "cntspice stage --cell BUF_X1");
}

static void methods_share_one_simulation(void **state) {
    (void)state;
    assert_contains(run_shell("cntspice stage --no-cache --method reduced,gupta,elmore")->err,
                    "1 simulated");
}

static void decks_run_alone_and_print_the_same_measurements(void **state) {
    (void)state;
    const Csv *table = run_table(0, "stage --length 300um --load 20fF --edge rise --out alone");
    static const char *const names[][2] = {{"delay", "delay_spice"},
                                           {"ceff", "ceff_spice"},
                                           {"slew", "slew_spice"},
                                           {"energy", "energy_spice"}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_close(ngspice_measure("alone/decks/*stage.cir", names[i][0]),
                     cell_number(table, 0, names[i][1]), 1e-4);
    }
    assert_contains(run_shell("cat alone/decks/*.param alone/decks/*.sub")->out,
                    ".subckt wire near far");
}

static void results_depend_on_no_folder_locale_jobs_or_spiceinit(void **state) {
    (void)state;
    require(
        run_shell(
            "mkdir -p a b/home && echo 'option reltol=0.5 temp=200' | tee b/.spiceinit "
            ">b/home/.spiceinit && "
            "S='cntspice stage --length 100um:400um:100um --no-cache --out o' && "
            "(cd a && $S --jobs 1) && (cd b && HOME=$PWD/home LC_ALL=de_DE.UTF-8 $S --jobs 3) && "
            "diff -r a/o/decks b/o/decks && diff -r a/o/tables b/o/tables")
            ->status == 0);
}

static void a_failed_check_exits_with_1(void **state) {
    (void)state;
    assert_string_equal(
        cell_text(run_table(1, "stage --method elmore --check delay=1%%"), 0, "status"),
        "mismatch");
}

static void another_simulators_waveform_takes_the_place_of_ngspice(void **state) {
    (void)state;
    const Csv *own = run_table(0, "stage --length 300um --out own");
    run_shell(
        "grep -v '^.meas' own/decks/*stage.cir >plain.cir; ngspice -b -r theirs.raw plain.cir; "
        "cntspice wave theirs.raw --format csv | head -40 >cut.csv");
    const Csv *theirs = run_table(0, "stage --length 300um --against theirs.raw");
    assert_close(cell_number(theirs, 0, "delay_spice"), cell_number(own, 0, "delay_spice"), 1e-4);
    assert_close(cell_number(theirs, 0, "ceff_spice"), cell_number(own, 0, "ceff_spice"), 1e-4);
    assert_contains(
        cell_text(run_table(1, "stage --length 300um --ramp 0.5ns --against theirs.raw"), 0,
                  "note"),
        "--ramp");
    require(run_shell("cntspice stage --length 300um --against cut.csv")->status != 0);
    assert_contains(
        cell_text(run_table(1, "compare cut.csv theirs.raw --signal 'v(far)'"), 0, "note"),
        "truncated");
}

static void cards_are_found_behind_includes_and_commands_are_refused(void **state) {
    (void)state;
    const char *card = source_path("netlists/cards/illustrative.lib");
    run_shell("mkdir -p pdk; sed 's/demo_/Odd_/' %s >pdk/models.inc", card);
    scratch_file("pdk/top.lib",
                 "* corners\n.lib ff\n.endl\n.lib tt\n.include \"models.inc\"\n.endl\n");
    const Csv *plain = run_table(0, "stage --length 50um --lg 32nm --card %s", card);
    const Csv *nested =
        run_table(0, "stage --length 50um --lg 32nm --card pdk/top.lib --out nested");
    assert_close(cell_number(nested, 0, "delay"), cell_number(plain, 0, "delay"), 1e-9);
    run_shell("mv pdk gone");
    assert_close(ngspice_measure("nested/decks/*stage.cir", "delay"),
                 cell_number(plain, 0, "delay_spice"), 1e-4);
    static const char *const commands[] = {".CONTROL\\necho hello\\n.endc", "*# echo hello"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_refused_with("models.inc",
                            "(cat %s; printf '%s\\n') >gone/models.inc; cntspice stage --lg 32nm "
                            "--card gone/top.lib",
                            card, commands[i]);
    }
    assert_refused_with("--lg", "cntspice stage --card %s", card);
    assert_refused_with("--rdrv", "cntspice stage --rdrv 1k --id0 1mA");
}

static void crosstalk_follows_ngspice(void **state) {
    (void)state;
    const Csv *table = run_table(0, "crosstalk --material cu,swcnt --edge fall,rise --pattern "
                                    "like,quiet,opposite --length 200um --ramp 100ps --load 5fF");
    require(column_worst(table, "noise_error") < 0.01 && column_worst(table, "delay_error") < 0.01);
    require(cell_number(table, 0, "delay") < cell_number(table, 1, "delay") &&
            cell_number(table, 1, "delay") < cell_number(table, 2, "delay"));
    table = run_table(
        0, "crosstalk --r 300 --l 20nH --c 200fF --c-couple 60fF --ramp 50ps --lg 32nm --card %s",
        source_path("netlists/cards/illustrative.lib"));
    require(column_worst(table, "noise_error") < 0.03 && column_worst(table, "delay_error") < 0.03);
}

static void extracted_nets_follow_ngspice(void **state) {
    (void)state;
    require(column_worst(run_table(0, "nets %s --ramp 20ps,1ns",
                                   source_path("netlists/nets/clock-tree.spef")),
                         "delay_error") < 0.02);
    const Csv *table =
        run_table(0, "nets %s --ramp 30ps", shared_data_path("nangate/openroad/gcd_routed.spef"));
    require(table->row_count == 682 && column_worst(table, "delay_error") < 0.02);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_simulation_meets_the_reference_rows),
        cmocka_unit_test(resistor_drivers_meet_closed_forms),
        cmocka_unit_test(the_reduced_method_follows_ngspice_on_seeded_stages),
        cmocka_unit_test(a_cnfet_cell_drives_a_wire_by_every_method),
        cmocka_unit_test(methods_share_one_simulation),
        cmocka_unit_test(decks_run_alone_and_print_the_same_measurements),
        cmocka_unit_test(results_depend_on_no_folder_locale_jobs_or_spiceinit),
        cmocka_unit_test(a_failed_check_exits_with_1),
        cmocka_unit_test(another_simulators_waveform_takes_the_place_of_ngspice),
        cmocka_unit_test(cards_are_found_behind_includes_and_commands_are_refused),
        cmocka_unit_test(crosstalk_follows_ngspice),
        cmocka_unit_test(extracted_nets_follow_ngspice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
