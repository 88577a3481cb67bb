#include "support/testing.h"

#include <math.h>

static void a_given_design_has_the_energy_of_its_capacitance(void **state) {
    (void)state;
    const Csv *table = run_table(0, "repeater --material cu --k 4 --h 10 --vdd 1 --refine 0,1");
    for (size_t i = 0; i < 2; i++) {
        assert_close(cell_number(table, i, "energy"), 149.4e-15 + 4 * 10 * 0.37e-15, 0.005);
    }
    require(column_worst(table, "energy_error") < 0.01 &&
            fabs(cell_number(table, 1, "delay_error")) < 0.005);
}

static void transistor_chains_follow_ngspice_with_either_parity_and_a_load(void **state) {
    (void)state;
    const Csv *table = run_table(
        0, "repeater --k 1,2,9,10 --h 15 --load 50fF --refine --wn 64nm --lg 32nm --card %s",
        source_path("netlists/cards/illustrative.lib"));
    require(column_worst(table, "delay_error") < 0.02 &&
            column_worst(table, "energy_error") < 0.05);
}

static void a_budget_is_met_or_reported(void **state) {
    (void)state;
    assert_close(cell_number(run_table(0, "repeater --budget 600ps --no-spice"), 0, "delay"),
                 600e-12, 1e-3);
    assert_contains(cell_text(run_table(1, "repeater --budget 100ps --no-spice"), 0, "note"),
                    "fastest");
    require(run_table(0, "repeater --front 8 --no-spice")->row_count == 8);
}

static void a_saved_network_gives_the_designs_of_the_trained_one(void **state) {
    (void)state;
    const Csv *trained = run_table(
        0, "repeater --method nn --material cu --stride 10 --epochs 4 --no-spice --out net");
    const Csv *stored = run_table(0, "repeater --method nn --material cu --network net/network.xml "
                                     "--length 1mm,20mm --no-spice");
    assert_near(cell_number(stored, 0, "h"), cell_number(trained, 0, "h"), 0);
    assert_contains(cell_text(stored, 1, "note"), "outside the network's training range");
    assert_refused_with(
        "--p", "cntspice repeater --method nn --material cu --network net/network.xml --p 0");
    assert_refused_with(
        "version",
        "sed 's/network version=\"1\"/network version=\"2\"/' net/network.xml >newer.xml; "
        "cntspice repeater --method nn --material cu --network newer.xml");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_given_design_has_the_energy_of_its_capacitance),
        cmocka_unit_test(transistor_chains_follow_ngspice_with_either_parity_and_a_load),
        cmocka_unit_test(a_budget_is_met_or_reported),
        cmocka_unit_test(a_saved_network_gives_the_designs_of_the_trained_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
