#include "support/testing.h"

#include <signal.h>
#include <sys/resource.h>

#include "base/file.h"
#include "base/hash.h"

static void a_write_that_runs_out_of_room_leaves_the_old_file(void **state) {
    (void)state;
    const char *path = scratch_file("deep/folder/result.csv", "earlier");
    struct rlimit before;
    require(getrlimit(RLIMIT_FSIZE, &before) == 0);
    signal(SIGXFSZ, SIG_IGN);
    require(setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, before.rlim_max}) == 0);
    Error error;
    const bool written = file_write(path, "much later", 10, &error);
    require(setrlimit(RLIMIT_FSIZE, &before) == 0);
    require(!written && error.kind == ERROR_WRITE);
    assert_contains(error.message, "result.csv: cannot write");
    assert_string_equal(test_read(path), "earlier");
    assert_string_equal(run_shell("ls -A deep/folder")->out, "result.csv\n");
}

static void a_link_keeps_pointing_at_its_file(void **state) {
    (void)state;
    const char *target = scratch_file("target", "old");
    run_shell("ln -s target link");
    scratch_file("link", "new");
    assert_string_equal(test_read(target), "new");
}

static void unreadable_paths_are_named(void **state) {
    (void)state;
    run_shell("truncate -s 2G huge");
    static const char *const cases[][2] = {{"absent", "absent: cannot open"},
                                           {".", "is a folder"},
                                           {"huge", "size limit of 1024 MiB"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Text text;
        Error error;
        require(!file_read_text(scratch_path(cases[i][0]), &text, &error));
        assert_contains(error.message, cases[i][1]);
    }
}

static void the_hash_is_sha256(void **state) {
    (void)state;
    /* FIPS 180-2, appendix B.1. */
    assert_string_equal(hash_bytes("abc", 3).hex,
                        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_write_that_runs_out_of_room_leaves_the_old_file),
        cmocka_unit_test(a_link_keeps_pointing_at_its_file),
        cmocka_unit_test(unreadable_paths_are_named),
        cmocka_unit_test(the_hash_is_sha256),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
