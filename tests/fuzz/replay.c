/* Feeds a fuzz target its kept inputs, whole and cut short, as an ordinary test. */
#include "support/testing.h"

#include "base/file.h"
#include "fuzz/fuzz.h"

static void kept_inputs_neither_crash_nor_hang(void **state) {
    char *folder = path_join(source_path("tests/fuzz/corpus"), *state);
    PathList names;
    Error error;
    require_ok(folder_list(folder, &names, &error), error);
    require(names.count > 0);
    for (size_t i = 0; i < names.count; i++) {
        char *path = path_join(folder, names.items[i]);
        Text bytes;
        require_ok(file_read(path, &bytes, &error), error);
        for (size_t eighths = 0; eighths <= 8; eighths++) {
            const size_t length = bytes.length * eighths / 8;
            uint8_t *exact = memory_copy(bytes.data, length, 1); /* so that ASan sees overruns */
            assert_int_equal(LLVMFuzzerTestOneInput(exact, length), 0);
            free(exact);
        }
        text_free(&bytes);
        free(path);
    }
    path_list_free(&names);
    free(folder);
}

int main(int argc, char **argv) {
    if (argc != 2) {
        return EXIT_BAD_INPUT;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(kept_inputs_neither_crash_nor_hang, argv[1])};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
