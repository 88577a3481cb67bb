#include "support/testing.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "spice/cache.h"
#include "spice/pool.h"

/* A step through 1 kOhm into the given capacitor. */
#define RC_DECK(farads)                                                                         \
    "* rc\nV1 in 0 PWL(0 0 1e-15 1)\nR1 in out 1000\nC1 out 0 " farads "\n.save v(out) i(v1)\n" \
    ".tran 1e-11 5e-9\n.meas tran t WHEN v(out)=0.5\n+ RISE=1\n.end\n"
#define RC_JOB(farads) \
    { RC_DECK(farads), 5e-9, -0.1, 1.1 }

static const char endless[] = "* endless\nV1 a 0 SIN(0 1 1e9)\nR1 a b 1\nC1 b 0 1e-12\n.save v(b)\n"
                              ".tran 1e-12 1 0.999999 1e-12\n.end\n";

enum { MOST_JOBS = 8 };

typedef struct {
    double half_time[MOST_JOBS];
    Error failure[MOST_JOBS];
    size_t count;
    const char *after_first; /* a shell command to run once the first job is in */
    PoolTally tally;
} Results;

static bool keep(void *context, size_t index, const WaveSet *waves, const Error *failure,
                 Error *error) {
    Results *results = context;
    assert_int_equal(index, results->count++);
    Trace out;
    if (!waves) {
        results->failure[index] = *failure;
    } else if (waveset_trace(waves, "v(out)", &out, error)) {
        results->half_time[index] = trace_crossing(out, 0.5, CROSS_RISING, 0);
        require(waveset_find(waves, "i(v1)") && strcmp(waves->signals.items[0].name, "time") == 0);
    }
    if (index == 0 && results->after_first) {
        assert_int_equal(run_shell("%s", results->after_first)->status, 0);
    }
    return true;
}

static Results run_with(PoolSettings settings, const SpiceJob *jobs, size_t count,
                        const char *after_first) {
    settings.cache_limit = settings.cache_limit ? settings.cache_limit : UINT32_MAX;
    Pool *pool = pool_new(&settings);
    Results results = {.after_first = after_first};
    Error error;
    require_ok(pool_run(pool, jobs, count, keep, &results, &error), error);
    results.tally = *pool_tally(pool);
    pool_free(pool);
    assert_int_equal(results.count, count);
    return results;
}

static void results_come_in_order_and_equal_jobs_run_once(void **state) {
    (void)state;
    const SpiceJob jobs[] = {RC_JOB("1e-12"), RC_JOB("2e-12"), RC_JOB("1e-12"), RC_JOB("3e-12")};
    const double time_constants[] = {1e-9, 2e-9, 1e-9, 3e-9};
    const Results results = run_with((PoolSettings){3, 60}, jobs, COUNT_OF(jobs), NULL);
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        assert_close(results.half_time[i], time_constants[i] * log(2), 1e-3);
    }
    assert_int_equal(results.tally.simulated, 3);
}

static void each_kind_of_bad_deck_fails_alone(void **state) {
    (void)state;
    const SpiceJob jobs[] = {
        {"* t\nM1 a a 0 0 missing\nV1 a 0 1\n.tran 1e-9 5e-9\n.end\n", 5e-9, -9, 9},
        {"* t\nR1 a 0 {undefined}\nV1 a 0 1\n.tran 1e-9 5e-9\n.end\n", 5e-9, -9, 9},
        {"* t\nV1 a 0 1\nV2 a 0 2\n.tran 1e-9 5e-9\n.end\n", 5e-9, -9, 9},
        {"* no solution after 1 ns\nB1 a 0 V=time>1e-9 ? (v(a)>0.5 ? 0 : 1) : 0\nR1 a 0 1\n.tran "
         "1e-10 5e-9\n.end\n",
         5e-9, -9, 9},
        {RC_DECK("1e-12"), 5e-9, 0, 0.5},
        {"* t\nR1 a 0 1\n .CONTROL\nquit\n.endc\n.end\n", 5e-9, -9, 9},
        RC_JOB("1e-12"),
    };
    const char *const causes[] = {"missing",   "undefined",      "singular",
                                  "too small", "v(out) reached", "line 3"};
    const Results results = run_with((PoolSettings){1, 60}, jobs, COUNT_OF(jobs), NULL);
    for (size_t i = 0; i < COUNT_OF(causes); i++) {
        assert_int_equal(results.failure[i].kind, ERROR_SIMULATION);
        assert_contains(results.failure[i].message, causes[i]);
    }
    assert_close(results.half_time[6], 1e-9 * log(2), 1e-3);
}

static void a_hang_times_out(void **state) {
    (void)state;
    const SpiceJob jobs[] = {{endless, 1, -9, 9}};
    const Results results = run_with((PoolSettings){1, 0.05}, jobs, 1, NULL);
    assert_contains(results.failure[0].message, "timed out after 50 ms");
}

static void check_killing(const char *victims, const char *cause) {
    const SpiceJob jobs[] = {RC_JOB("1e-12"), {endless, 1, -9, 9}, RC_JOB("2e-12")};
    char command[400];
    snprintf(command, sizeof command,
             "worker=$(pgrep -P %d -x spice_test_pool); until child=$(pgrep -P $worker); do sleep "
             "0.01; done; kill -9 %s",
             getpid(), victims);
    const Results results = run_with((PoolSettings){1, 60}, jobs, COUNT_OF(jobs), command);
    assert_contains(results.failure[1].message, cause);
    assert_close(results.half_time[2], 2e-9 * log(2), 1e-3);
}

static void a_killed_worker_or_simulation_fails_only_its_job(void **state) {
    (void)state;
    check_killing("$worker", "the worker was killed");
    check_killing("$child", "died of signal 9");
}

static void a_damaged_cache_entry_is_simulated_again(void **state) {
    (void)state;
    const PoolSettings settings = {1, 60, scratch_path("cache")};
    const SpiceJob jobs[] = {RC_JOB("1e-12")};
    const Results first = run_with(settings, jobs, 1, NULL);
    const char *const damages[] = {"true", "truncate -s 500", "truncate -s 0",
                                   "f() { printf xxxx | dd of=$1 bs=1 seek=900 conv=notrunc; }; f",
                                   "true"};
    for (size_t i = 0; i < COUNT_OF(damages); i++) {
        assert_int_equal(run_shell("%s cache/*/*.wave", damages[i])->status, 0);
        const Results again = run_with(settings, jobs, 1, NULL);
        assert_int_equal(again.tally.cached, strcmp(damages[i], "true") == 0);
        assert_near(again.half_time[0], first.half_time[0], 0);
    }
}

static void trimming_drops_the_oldest_and_spares_other_files(void **state) {
    (void)state;
    const PoolSettings settings = {1, 60, scratch_path("trimmed")};
    const SpiceJob jobs[] = {RC_JOB("1e-12"), RC_JOB("2e-12"), RC_JOB("3e-12")};
    run_with(settings, jobs, 3, NULL);
    const char *thesis = scratch_file("trimmed/00/thesis.tex", "mine");
    run_shell("touch -d 2020-01-01 trimmed/*/*");
    run_with(settings, jobs + 1, 1, NULL);
    const CacheSize full = cache_trim(settings.cache_folder, UINT64_MAX);
    assert_int_equal(full.entries, 3);
    assert_int_equal(cache_trim(settings.cache_folder, full.bytes / 2).entries, 1);
    assert_int_equal(run_with(settings, jobs + 1, 1, NULL).tally.cached, 1);
    assert_int_equal(cache_trim(settings.cache_folder, 0).entries, 0);
    assert_string_equal(test_read(thesis), "mine");
}

static void an_unwritable_cache_loses_no_result(void **state) {
    (void)state;
    const SpiceJob jobs[] = {RC_JOB("1e-12")};
    const Results results =
        run_with((PoolSettings){1, 60, scratch_file("plain-file", "")}, jobs, 1, NULL);
    assert_close(results.half_time[0], 1e-9 * log(2), 1e-3);
    assert_int_equal(results.tally.cache_error.kind, ERROR_WRITE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_come_in_order_and_equal_jobs_run_once),
        cmocka_unit_test(each_kind_of_bad_deck_fails_alone),
        cmocka_unit_test(a_hang_times_out),
        cmocka_unit_test(a_killed_worker_or_simulation_fails_only_its_job),
        cmocka_unit_test(a_damaged_cache_entry_is_simulated_again),
        cmocka_unit_test(trimming_drops_the_oldest_and_spares_other_files),
        cmocka_unit_test(an_unwritable_cache_loses_no_result),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
