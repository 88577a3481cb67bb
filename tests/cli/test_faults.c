#include "support/testing.h"

#include <string.h>

#define SWEEP "cntspice stage --length 100um:1mm:25um --temp 300,400 --format csv"

static const char *single_run(void) {
    static const char *table;
    table = table ? table : run_shell(SWEEP " --no-cache")->out;
    return table;
}

/* Starts the sweep, and sends it the signal once some results are in its cache. */
static const Execution *stop_midway(const char *signal, const char *cache) {
    return run_shell("env --default-signal=INT " SWEEP " --cache %s & "
                     "for i in $(seq 2000); do [ $(find %s -type f 2>/dev/null | wc -l) -gt 3 ] && "
                     "break; sleep 0.005; done; "
                     "kill -%s $!; wait $!",
                     cache, cache, signal);
}

static void after_kill_9_no_worker_lives_and_a_rerun_resumes(void **state) {
    (void)state;
    require(stop_midway("KILL", "killed-cache")->status == 137);
    require(run_shell("for i in $(seq 100); do pgrep -f -- '--cache killed-[c]ache' || exit 0; "
                      "sleep 0.05; done; exit 1")
                ->status == 0);
    const Execution *rerun = run_shell(SWEEP " --cache killed-cache");
    assert_string_equal(rerun->out, single_run());
    require(!strstr(rerun->err, " 0 from the cache"));
}

static void ctrl_c_keeps_the_finished_rows(void **state) {
    (void)state;
    const Execution *stopped = stop_midway("INT", "stopped-cache");
    require(stopped->status == 130 && strchr(stopped->out, '\n')[1] != '\0');
    require(strncmp(stopped->out, single_run(), strlen(stopped->out)) == 0);
}

static void four_shards_and_a_final_run_equal_a_single_run(void **state) {
    (void)state;
    run_shell("for i in 1 2 3 4; do " SWEEP " --cache common --shard $i/4 --jobs 1 & done; wait");
    const Execution *final = run_shell(SWEEP " --cache common");
    assert_string_equal(final->out, single_run());
    assert_contains(final->err, "0 simulated");
    require(cell_number(run_table(0, "cache clear --cache common"), 0, "entries") == 0);
}

static void a_full_disk_or_a_closed_pipe_leaves_earlier_results_whole(void **state) {
    (void)state;
    run_shell("cntspice wire --out kept; cp -r kept before");
    const Execution *full = run_shell(
        "(ulimit -f 0; cntspice wire --length 2mm --out kept; echo status $?) 2>&1 | cat");
    assert_contains(full->out, "status 3");
    require(run_shell("diff -r kept before")->status == 0);
    require(run_shell("cntspice wire >/dev/full")->status == 3);
    assert_contains(
        run_shell(
            "(cntspice wire --length 1um:9mm:1um --out piped; echo status $? >&2) | true; ls piped")
            ->out,
        "report.html");
}

static void an_output_folder_that_cannot_be_made_is_named(void **state) {
    (void)state;
    const Execution *run = run_shell("touch plain; cntspice stage --out plain/results");
    require(run->status == 3);
    assert_contains(run->err, "plain");
}

static void a_column_of_remarks_is_passed_over(void **state) {
    (void)state;
    scratch_file("points.csv", "Remarks,length\nfirst try,1mm\n,2mm\n");
    scratch_file("wave.csv", "time,Notes,v(a)\n0,start,1\n1,,3\n");
    assert_near(cell_number(run_table(0, "wire --points points.csv"), 1, "length"), 2e-3, 0);
    assert_near(cell_number(run_table(0, "wave wave.csv"), 1, "v(a)"), 3, 0);
}

static void slips_get_the_nearest_name(void **state) {
    (void)state;
    assert_refused_with("--length", "cntspice wire --lenght 1mm");
    assert_refused_with("itrs22-global", "cntspice wire --tech itrs22-globl");
    assert_refused_with("stage", "cntspice stgae");
    assert_refused_with("--length", "cntspice wire --length 1000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(after_kill_9_no_worker_lives_and_a_rerun_resumes),
        cmocka_unit_test(ctrl_c_keeps_the_finished_rows),
        cmocka_unit_test(four_shards_and_a_final_run_equal_a_single_run),
        cmocka_unit_test(a_full_disk_or_a_closed_pipe_leaves_earlier_results_whole),
        cmocka_unit_test(an_output_folder_that_cannot_be_made_is_named),
        cmocka_unit_test(a_column_of_remarks_is_passed_over),
        cmocka_unit_test(slips_get_the_nearest_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
