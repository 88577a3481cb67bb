#include "support/testing.h"

#include <string.h>

#define STUDY "<study version='1'><wire id='w' length='100um,200um' tech='mine.xml'/></study>"

static void store_study(void) {
    scratch_file("lab/s.xml", STUDY);
    require(run_shell("cp %s lab/mine.xml && cntspice regress lab --update && cntspice regress lab",
                      source_path("models/wires/itrs22-global.xml"))
                ->status == 0);
}

static void a_constant_that_moves_by_one_percent_is_named_cell_by_cell(void **state) {
    (void)state;
    store_study();
    const Execution *run = run_shell("sed -i 's/permittivity=\"3.25\"/permittivity=\"3.2825\"/' "
                                     "lab/mine.xml; cntspice regress lab --junit junit.xml");
    require(run->status == 1);
    assert_contains(run->out, "row 2 (length=200 µm): c moved");
    assert_contains(test_read(scratch_path("junit.xml")), "<failure");
}

static void missing_and_extra_rows_fail(void **state) {
    (void)state;
    store_study();
    const Execution *run = run_shell("sed -i 's/200um/300um/' lab/s.xml; cntspice regress lab");
    require(run->status == 1);
    assert_contains(run->out, "is missing");
    assert_contains(run->out, "is extra");
    assert_refused_with("no study", "cntspice regress lab --only absent");
}

static void stored_results_hold_from_any_folder(void **state) {
    (void)state;
    scratch_file("far/a.grid", "pullup A\nV\ng:A\nO\n");
    scratch_file("far/b.grid", "pullup B\nV\ng:B\nO\n");
    scratch_file("far/s.xml", "<study version='1'><layout-check file='a.grid,b.grid'/></study>");
    require(run_shell("cntspice regress far --update && cd far && cntspice regress .")->status ==
            0);
}

static void a_failed_simulation_is_never_stored(void **state) {
    (void)state;
    scratch_file("slow/s.xml", "<study version='1'><stage length='123um'/></study>");
    require(run_shell("cntspice regress slow --update --timeout 1us")->status == 3);
    assert_string_equal(run_shell("ls slow")->out, "s.xml\n");
}

static void users_text_stays_text(void **state) {
    (void)state;
    scratch_file("=1+<script>%_&#.grid", "pullup A\nV\ng:A\nO\n");
    scratch_file("b.grid", "pullup A\nV\ng:A\nO\n");
    scratch_file("text.xml", "<study version='1' title='&lt;script>'><layout-check id='c' "
                             "file='=1+&lt;script>%_&amp;#.grid,b.grid'>"
                             "<table id='t' caption='&lt;script> %_&amp;#\\&#10;second' "
                             "columns='file,immune'/></layout-check></study>");
    require(run_shell("cntspice run text.xml --out text")->status == 0);
    require(!strstr(test_read(scratch_path("text/report.html")), "<script"));
    assert_contains(test_read(scratch_path("text/tables/t.tex")), "\\%\\_\\&\\#\\textbackslash");
    require(!strstr(test_read(scratch_path("text/tables/c.csv")), "\n=1"));
}

static void a_report_names_its_inputs_and_needs_no_network(void **state) {
    (void)state;
    require(run_shell("cntspice stage --length 100um,200um --out page")->status == 0);
    const char *page = test_read(scratch_path("page/report.html"));
    assert_contains(page, "href=\"decks/0002-stage.cir\"");
    require(!strstr(page, "src=\"http") && !strstr(page, "href=\"http"));
    const char *manifest = test_read(scratch_path("page/manifest.json"));
    assert_contains(manifest, run_shell("sha256sum page/decks/0001-stage.cir | head -c 64")->out);
    assert_contains(manifest, "cntspice stage --length 100um,200um");
}

static void study_errors_name_file_and_line(void **state) {
    (void)state;
    scratch_file("slip.xml", "<study version='1'>\n<stage lenght='1mm'/>\n</study>");
    assert_refused_with("slip.xml:2", "cntspice run slip.xml");
    assert_refused_with("did you mean length", "cntspice run slip.xml");
}

static void every_shared_waveform_is_read_or_refused_by_name(void **state) {
    (void)state;
    const Execution *run = run_shell("for f in %s/*; do cntspice wave $f >/dev/null 2>err || grep "
                                     "-qE 'AC|Noise|Operating|Transfer|Pole' err || cat err; done",
                                     shared_data_path("raw"));
    assert_string_equal(run->out, "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_constant_that_moves_by_one_percent_is_named_cell_by_cell),
        cmocka_unit_test(missing_and_extra_rows_fail),
        cmocka_unit_test(stored_results_hold_from_any_folder),
        cmocka_unit_test(a_failed_simulation_is_never_stored),
        cmocka_unit_test(users_text_stays_text),
        cmocka_unit_test(a_report_names_its_inputs_and_needs_no_network),
        cmocka_unit_test(study_errors_name_file_and_line),
        cmocka_unit_test(every_shared_waveform_is_read_or_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
