#include "support/testing.h"

#include <math.h>

#include "cnfet/device.h"

/* From an independent implementation of the same model, for one tube at 5 nm and 0.5 V. */
static void one_tube_carries_the_reference_currents(void **state) {
    (void)state;
    CnfetTech tech;
    Cnfet device;
    Error error;
    require_ok(cnfet_tech_load(source_path("models/devices/cnfet5.xml"), 0.5, &tech, &error),
               error);
    require_ok(cnfet_from_design(&tech.device, &device, &error), error);
    const double rows[][4] = {{0.5, 0.5, 5.48360e-6, 1.54330e-5},
                              {0.5, 0.05, 8.74493e-7, 5.11346e-6},
                              {0.25, 0.25, 5.53254e-7, 7.76228e-7},
                              {0, 0.5, 3.18296e-10, 3.18385e-10}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_close(cnfet_current(&device, 0, rows[i][0], rows[i][1]), rows[i][2], 1e-3);
        assert_close(cnfet_channel_current(&device, rows[i][0], rows[i][1]), rows[i][3], 1e-3);
    }
}

static void fo4_meets_the_reference_simulation(void **state) {
    (void)state;
    const Csv *table = run_table(0, "device --tech cnfet14,cnfet5");
    assert_close(cell_number(table, 0, "fo4_spice"), 2.54e-12, 0.01);
    assert_close(cell_number(table, 1, "fo4_spice"), 3.08e-12, 0.01);
    require(column_worst(table, "fo4_error") < 0.02 &&
            column_worst(table, "fo4_energy_error") < 0.02);
}

/* With IDC 1 the count is Poisson, here of mean 10 * 0.5. */
static void the_spread_of_a_poisson_count(void **state) {
    (void)state;
    const Csv *table =
        run_table(0, "device --idc 1 --pm 50%% --prs 0 --width 40nm --diameter-sigma 0 --no-spice");
    assert_close(cell_number(table, 0, "ion_spread"), 1 / sqrt(5), 1e-3);
    assert_close(cell_number(table, 0, "spread_density"), 1 / sqrt(10), 1e-3);
}

static void the_device_search_beats_a_grid_within_the_leakage_limit(void **state) {
    (void)state;
    const Csv *best = run_table(0, "device --optimize --no-spice");
    const double product = cell_number(best, 0, "fo4") * cell_number(best, 0, "fo4_energy");
    require(cell_number(best, 0, "ioff") <= 0.1 * (1 + 1e-6));
    assert_close(cell_number(best, 0, "lg") + cell_number(best, 0, "lc") +
                     2 * cell_number(best, 0, "lext"),
                 35.8e-9, 1e-9);
    run_shell("(echo lg,lext,lc; for g in 4 5 7 9; do for e in 3 5 7; do echo "
              "${g}nm,${e}nm,$((35-g-2*e)).8nm; done; done) >grid.csv");
    const Csv *grid = run_table(0, "device --points grid.csv --vfb 80mV:230mV:50mV --no-spice");
    size_t allowed = 0;
    for (size_t i = 0; i < grid->row_count; i++) {
        if (cell_number(grid, i, "ioff") <= 0.1) {
            allowed++;
            require(cell_number(grid, i, "fo4") * cell_number(grid, i, "fo4_energy") > product);
        }
    }
    require(allowed > 20);
}

static void margins_follow_ngspice_for_every_sensitised_case(void **state) {
    (void)state;
    const Csv *table = run_table(0, "snm --cell AOI21,OAI21 --from NAND2 --np 12 --nn 20");
    require(table->row_count == 10);
    for (size_t i = 0; i < table->row_count; i++) {
        assert_near(cell_number(table, i, "snm"), cell_number(table, i, "snm_spice"), 0.005);
    }
    assert_contains(cell_text(run_table(0, "snm --tech cnfet32 --no-spice"), 0, "note"), "mV RMS");
    assert_refused_with("it has A1, A2", "cntspice snm --cell NAND2 --pin B");
    assert_refused_with("NAND2", "cntspice snm --cell NAMD2_X1");
}

static void every_family_does_what_its_function_says(void **state) {
    (void)state;
    const Execution *weakest = run_shell("cntspice cell --no-spice --format csv | cut -d, -f1 | "
                                         "grep '_X1$' | paste -sd, | tr -d '\\n'");
    const Csv *table = run_table(0, "cell --cell %s", weakest->out);
    require(table->row_count == 44 && column_worst(table, "wrong") == 0);
}

static void a_fresh_fit_gives_the_shipped_models(void **state) {
    (void)state;
    static const char *const techs[] = {"cnfet5", "cnfet32"};
    for (size_t t = 0; t < COUNT_OF(techs); t++) {
        run_table(0, "characterize --tech %s --cell INV --out fit", techs[t]);
        const Csv *tables[2];
        for (size_t i = 0; i < 2; i++) {
            scratch_file("chain.bench", "INPUT(a)\nOUTPUT(c)\nb = NOT(a)\nc = NOT(b)\n");
            run_shell("sed -n '1,/<\\/topology>/p' fit/models.xml >mixed.xml; sed "
                      "'1,/<\\/topology>/d' %s/%s-[59]00mV.xml >>mixed.xml",
                      source_path("models/fits"), techs[t]);
            tables[i] = run_table(0, "timing chain.bench --tech %s --no-spice %s", techs[t],
                                  i == 0 ? "" : "--models mixed.xml");
        }
        assert_close(cell_number(tables[1], 0, "t95"), cell_number(tables[0], 0, "t95"), 1e-3);
        assert_close(cell_number(tables[1], 0, "energy"), cell_number(tables[0], 0, "energy"),
                     1e-3);
    }
    assert_refused_with("was not fitted for", "cntspice snm --models fit/models.xml");
}

static void every_technology_ships_its_models(void **state) {
    (void)state;
    scratch_file("columns.csv", "tech,vdd\ncnfet14,\ncnfet10,\ncnfet7,\ncnfet5,0.5\ncnfet5,0."
                                "45\ncnfet5,0.4\ncnfet5,0.35\ncnfet32,\n");
    const Execution *run =
        run_shell("cntspice characterize --points columns.csv --no-spice --timeout 1us --no-cache");
    require(run->status == 0);
}

static void a_user_adds_a_cell_by_editing_xml(void **state) {
    (void)state;
    run_shell("sed 's|</cell-library>|<cell name=\"ANDN\" inputs=\"A B\" drives=\"1\"><output "
              "name=\"Z\" function=\"A * !B\"/>"
              "<stage topology=\"inv\" inputs=\"A\" output=\"x\"/><stage topology=\"nor2\" "
              "inputs=\"x B\" output=\"Z\"/></cell>&|' %s >mine.xml",
              source_path("models/cells/standard.xml"));
    require(column_worst(run_table(0, "cell --library mine.xml --cell ANDN"), "wrong") == 0);
    assert_refused_with("wrong.xml:", "sed 's/A \\* !B/A * B/' mine.xml >wrong.xml; cntspice cell "
                                      "--library wrong.xml --cell ANDN");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_tube_carries_the_reference_currents),
        cmocka_unit_test(fo4_meets_the_reference_simulation),
        cmocka_unit_test(the_spread_of_a_poisson_count),
        cmocka_unit_test(the_device_search_beats_a_grid_within_the_leakage_limit),
        cmocka_unit_test(margins_follow_ngspice_for_every_sensitised_case),
        cmocka_unit_test(every_family_does_what_its_function_says),
        cmocka_unit_test(a_fresh_fit_gives_the_shipped_models),
        cmocka_unit_test(every_technology_ships_its_models),
        cmocka_unit_test(a_user_adds_a_cell_by_editing_xml),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
