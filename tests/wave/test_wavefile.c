#include "support/testing.h"

#include <math.h>
#include <string.h>

#include "base/file.h"
#include "wave/wavefile.h"

static const char RAW[] = "Title: t\nPlotname: Operating Point\nFlags: real\nNo. Variables: 1\n"
                          "No. Points: 1\nVariables:\n\t0\tv(a)\tvoltage\nValues:\n0\t1.0\n"
                          "Title: t\nPlotname: DC transfer characteristic\nFlags: real\n"
                          "No. Variables: 2\nNo. Points: 4\nVariables:\n\t0\tv1\tvoltage\n"
                          "\t1\tVIN#branch\tcurrent\nValues:\n"
                          "0\t5.00\n\t1.00\n1\t0.00\n\t2.00\n2\t5.00\n\t3.00\n3\t0.00\n\t4.00\n";

static const char HSPICE_HEADER[] = "00020000000100009601    * rc.sp   2   1   1   TIME    v(o"
                                    "\nut   r1   $&%#\n";

static WaveFile parse(const void *bytes, size_t length) {
    WaveFile file;
    Error error;
    require_ok(wavefile_parse("file", bytes, length, &file, &error), error);
    return file;
}

static void assert_refused(const void *bytes, size_t length, const char *cause) {
    WaveFile file;
    Error error;
    require(!wavefile_parse("file", bytes, length, &file, &error));
    assert_int_equal(error.kind, ERROR_INPUT);
    assert_contains(error.message, cause);
}

static void assert_text_refused(const char *text, const char *cause) {
    assert_refused(text, strlen(text), cause);
}

static Trace trace_of(const WaveFile *file, size_t run, const char *name) {
    Error error;
    const WaveSet *waves = wavefile_run(file, run, &error);
    require_ok(waves, error);
    const Signal *signal = wavefile_signal(file, waves, name, &error);
    require_ok(signal, error);
    return (Trace){waves->signals.items[0].values, signal->values, waves->length};
}

static WaveFile read_shared(const char *name) {
    WaveFile file;
    Error error;
    require_ok(wavefile_read(shared_data_path(name), &file, &error), error);
    return file;
}

static void nested_falling_sweep_after_an_operating_point(void **state) {
    (void)state;
    WaveFile file = parse(RAW, strlen(RAW));
    assert_int_equal(file.runs.count, 2);
    assert_string_equal(file.skipped.items[0], "Operating Point");
    assert_near(trace_at(trace_of(&file, 2, "I(vin)"), 1), 3.8, 1e-12);
    Error error;
    assert_null(wavefile_run(&file, 0, &error));
    assert_null(wavefile_run(&file, 3, &error));
    wavefile_free(&file);
}

static void cut_text_is_refused(void **state) {
    (void)state;
    size_t values = (size_t)(strstr(RAW, "0\t5.00") - RAW);
    for (size_t length = values; length < strlen(RAW) - 1; length++) {
        assert_refused(RAW, length, "truncated");
    }
    WaveFile file = parse(RAW, strlen(RAW) - 1);
    wavefile_free(&file);
}

static void ltspice_signed_time_and_offset(void **state) {
    (void)state;
    Text bytes = {0};
    for (const char *c = "Title: t\nPlotname: Transient Analysis\nFlags: real forward\n"
                         "No. Variables: 2\nNo. Points: 3\nOffset: 10\nVariables:\n"
                         "\t0\ttime\ttime\n\t1\tV(out)\tvoltage\nBinary:\n";
         *c; c++) {
        text_add_bytes(&bytes, (char[]){*c, 0}, 2);
    }
    for (int i = 0; i < 3; i++) {
        text_add_bytes(&bytes, &(double){i == 1 ? -1 : i}, sizeof(double));
        text_add_bytes(&bytes, &(float){(float)(i * i)}, sizeof(float));
    }
    WaveFile file = parse(bytes.data, bytes.length);
    assert_near(trace_at(trace_of(&file, 0, "out"), 11.5), 2.5, 0);
    wavefile_free(&file);
    assert_refused(bytes.data, bytes.length - 1, "2 of its 3 points");
    text_add(&bytes, "more");
    assert_refused(bytes.data, bytes.length, "more data");
    text_free(&bytes);
}

static void hspice_text_with_a_parameter(void **state) {
    (void)state;
    char *text = string_format("%s0.10000E+040.00000E+000.10000E+010.20000E-08-.30000E+01\n"
                               "0.10000E+31\n0.20000E+040.00000E+000.00000E+000.20000E-08\n"
                               "0.40000E+010.10000E+31\n",
                               HSPICE_HEADER);
    WaveFile file = parse(text, strlen(text));
    assert_string_equal(file.runs.items[1].label, "r1=2000");
    assert_near(trace_at(trace_of(&file, 1, "v(out)"), 1e-9), -1, 1e-12);
    assert_near(trace_at(trace_of(&file, 2, "v(out)"), 1e-9), 2, 1e-12);
    assert_refused(text, strlen(text) - 12, "truncated");
    assert_refused(text, strlen(text) - 3, "truncated");
    wavefile_free(&file);
    free(text);
}

static void text_tables_agree(void **state) {
    (void)state;
    const char *const tables[] = {
        "time,v(a)\n0,0\n2e-9,1.5\n",
        "My run\r\n\r\nTime (ns);V(a) (mV)\r\n0;0\r\n2,0;1500\r\n",
        "time\tV(a)\n0\t0\n2n\t1.5V\n",
        "Index TIME {V(b) + 1} V(A)\n0 0 1 0\n1 2e-9 1 1.5\nEnd of Xyce(TM) Simulation\n",
        "Index,TIME,V(b,c),V(A)\n0,0,1,0\n1,2e-9,1,1.5\nEnd of Xyce(TM) Simulation\n",
        " time v(b) time v(a)\n 0 1 0 0\n 2e-9 1 2e-9 1.5\n",
        "time\tV(a)\nStep Information: R=1K  (Run: 1/1)\n0\t0\n2e-9\t1.5\n",
    };
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        WaveFile file = parse(tables[i], strlen(tables[i]));
        assert_near(trace_at(trace_of(&file, 0, "a"), 1e-9), 0.75, 1e-12);
        assert_string_equal(file.runs.items[0].waves.signals.items[0].unit, "s");
        assert_string_equal(wavefile_match(&file.runs.items[0].waves, "a")->unit, "V");
        wavefile_free(&file);
    }
}

static void bad_tables_name_the_cause(void **state) {
    (void)state;
    assert_text_refused("", "empty");
    assert_text_refused("time,v\n0,0\n2,1\n1,1\n", "turns back at sample 3");
    assert_text_refused("time,v\n0,0\n", "no range");
    assert_text_refused("time,v\n0,0\n1,\n", "file:3");
    assert_text_refused("time\n0\n1\n", "at least one signal");
    assert_text_refused("time v\n0 0\n1 nan\n", "not a finite number");
    assert_text_refused("time v w\n0 0 0\n1 1\n", "truncated");
    assert_text_refused("0 0\n1 1\n", "wr_vecnames");
    assert_text_refused("time v time w\n0 0 0 0\n1 1 2 1\n", "different axis");
}

static void ngspice_binary_with_three_analyses(void **state) {
    (void)state;
    scratch_file("rc.cir", "rc\nvin in 0 pwl(0 0 1f 1) ac 1\nr1 in out 1k\nc1 out 0 1p\n"
                           ".op\n.ac dec 2 1k 1meg\n.tran 10p 3n\n.end\n");
    assert_int_equal(run_shell("ngspice -b -r rc.raw rc.cir")->status, 0);
    WaveFile file;
    Error error;
    require_ok(wavefile_read(scratch_path("rc.raw"), &file, &error), error);
    assert_int_equal(file.skipped.count, 2);
    assert_close(trace_at(trace_of(&file, 0, "out"), 1e-9), 1 - exp(-1), 1e-3);
    wavefile_free(&file);
}

/* These are all step responses of 1 kOhm and 1 uF. */
static void real_transients_follow_their_circuit(void **state) {
    (void)state;
    const char *const names[] = {"raw/tran_ltspice.ascii.raw", "raw/tran_ltspice.bin.raw",
                                 "raw/tran_ltspice.fast.bin.raw", "raw/tran_xyce.ascii.raw",
                                 "raw/tran_xyce.bin.raw"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        WaveFile file = read_shared(names[i]);
        Trace out = trace_of(&file, 0, "v(out)");
        Trace current = trace_of(&file, 0, "i(vin)");
        assert_close(out.x[out.count - 1], 5e-3, 1e-9);
        for (size_t k = 0; k < out.count; k++) {
            assert_near(out.y[k], 1 - exp(-out.x[k] / 1e-3), 5e-3);
        }
        assert_close(current.y[out.count - 1], (out.y[out.count - 1] - 1) / 1e3, 1e-4);
        wavefile_free(&file);
    }
}

static void real_sweeps_follow_ohms_law(void **state) {
    (void)state;
    const char *const names[] = {"raw/dc_ltspice.bin.raw", "raw/dc_ngspice.ascii.raw",
                                 "raw/dc_ngspice.bin.raw"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        WaveFile file = read_shared(names[i]);
        assert_close(trace_at(trace_of(&file, 0, "i(v1)"), 4.5), -4.5e-3, 1e-6);
        wavefile_free(&file);
    }
}

static void real_files_cut_anywhere_are_refused(void **state) {
    (void)state;
    const char *const names[] = {"raw/tran_ltspice.fast.bin.raw", "raw/tran_xyce.bin.raw",
                                 "raw/hspice_test_9601.tr0", "raw/hspice_test_2001.tr0"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Text bytes = {0};
        Error error;
        require_ok(file_read(shared_data_path(names[i]), &bytes, &error), error);
        for (size_t length = 1; length < bytes.length; length += 1 + bytes.length / 300) {
            assert_refused(bytes.data, length, "file");
        }
        text_free(&bytes);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nested_falling_sweep_after_an_operating_point),
        cmocka_unit_test(cut_text_is_refused),
        cmocka_unit_test(ltspice_signed_time_and_offset),
        cmocka_unit_test(hspice_text_with_a_parameter),
        cmocka_unit_test(text_tables_agree),
        cmocka_unit_test(bad_tables_name_the_cause),
        cmocka_unit_test(ngspice_binary_with_three_analyses),
        cmocka_unit_test(real_transients_follow_their_circuit),
        cmocka_unit_test(real_sweeps_follow_ohms_law),
        cmocka_unit_test(real_files_cut_anywhere_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
