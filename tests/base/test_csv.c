#include "support/testing.h"

#include <math.h>
#include <string.h>

#include "base/encoding.h"

static bool parse_bytes(const char *bytes, size_t length, Csv *csv, Error *error) {
    Text text = {0};
    text_add_bytes(&text, bytes, length);
    const bool ok =
        text_decode(&text, "in.csv", error) && csv_parse("in.csv", text.data, csv, error);
    text_free(&text);
    return ok;
}

static void check_lengths(const char *bytes, size_t length) {
    Csv csv;
    Error error;
    require_ok(parse_bytes(bytes, length, &csv, &error), error);
    const size_t column = csv_find(&csv, "length");
    if (column == CSV_ABSENT || csv.row_count != 2) {
        test_fail_at(__FILE__, __LINE__, "misread: %s", bytes);
    }
    for (size_t row = 0; row < 2; row++) {
        double value = NAN;
        require_ok(csv_quantity(&csv, row, column, "m", &value, &error), error);
        assert_near(value, row == 0 ? 200.5e-6 : 1e-3, 0);
    }
    csv_free(&csv);
}

static void every_way_of_saving_reads_alike(void **state) {
    (void)state;
    static const char *const files[] = {
        "length,temp\n200.5um,300\n1mm,400\n",
        "\xef\xbb\xbfLENGTH , Temp\r\n200.5um , 300\r\n\r\n1mm,400",
        "length,temp\r200.5um,300\r1mm,400\r\x1a",
        "Length (\xb5m);Temp (\260C)\r\n200,5;27\r\n1000;127\r\n;\r\n",
        "Length [um]\tTemp\n200,5\t300\n1 000\t400\n",
        "length,temp,note\n200.5um,300,first; cold\n1mm,400,second; hot\n",
        "length \uff08um\uff09,temp\n200.5,300\n1000,400\n",
        "sep=;\ntemp;length (m)\n300;2,005E-04\n400;0,001\n",
        "My sweep,,\n,,\nlength (um),temp,\n200.5,300,\n\"1,000.0\",400,\n",
        "Sweep of May, by temperature\nlength(um),temp\n200.5,300\n1000,400\n",
        "Run 3; final\nlength (um),temp\n\"200,5\",300\n1000,400\n",
        "2026 sweep\nlength (um)\n200,5\n1000\n",
        "A title\nlength (um)\n200.5\n1000\n",
        "# a comment, with a comma\nlength,temp\n(um),K\n200.5,300\n1000,400\n",
        "\"note\",\"length\"\n\"two\nlines, \"\"quoted\"\"\",200.5um\nx,1mm\n",
        "length (um);temp\n200,5;300\n1.000,0;400\n",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        check_lengths(files[i], strlen(files[i]));
    }
}

static void utf16_reads_with_or_without_a_mark(void **state) {
    (void)state;
    static const char latin1[] = "Length (\xb5m)\ttemp\r\n200.5\t300\r\n1000\t400\r\n";
    for (size_t variant = 0; variant < 4; variant++) {
        const bool big_endian = variant % 2;
        Text wide = {0};
        text_add(&wide, variant < 2 ? "" : big_endian ? "\xfe\xff" : "\xff\xfe");
        for (const char *at = latin1; *at; at++) {
            const char little[] = {*at, 0, *at};
            text_add_bytes(&wide, little + big_endian, 2);
        }
        check_lengths(wide.data, wide.length);
        text_free(&wide);
    }
}

static void doubt_is_refused_with_its_line(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"length (um);t\n1.000;300\n", "in.csv:2: length: '1.000' is ambiguous"},
        {"length (um),t\n\"1,000\",300\n", "in.csv:2: length: '1,000' is ambiguous"},
        {"length (um),t\n200,5,300\n", "in.csv:2: has 3 fields"},
        {"length,t\n1mm,300\n1mm\n", "in.csv:3: has 1 fields"},
        {"length (ns),t\n1,300\n", "wrong unit"},
        {"length,t\n1.2.3,300\n", "not a number"},
        {"length,t\n\"1mm,300\n", "in.csv:2: a quote is never closed"},
        {"1,300\n2,400\n", "no header"},
        {"\n\n", "is empty"},
        {"PK\3\4", "save it as CSV"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Csv csv = {0};
        Error error;
        double value = NAN;
        require(!parse_bytes(cases[i][0], strlen(cases[i][0]), &csv, &error) ||
                !csv_quantity(&csv, 0, 0, "m", &value, &error));
        assert_contains(error.message, cases[i][1]);
        csv_free(&csv);
    }
}

static void text_rows_are_not_taken_for_the_header(void **state) {
    (void)state;
    static const char *const files[] = {"cell,pin\nINV_X1,A\nNAND2_X1,A2\n",
                                        "cell,np\nINV_X1,\nNAND2_X1,4\n",
                                        "Cells,\ncell,pin\nINV_X1,A\nNAND2_X1,A2\n"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        Csv csv;
        Error error;
        require_ok(csv_parse("in.csv", files[i], &csv, &error), error);
        assert_int_equal(csv_find(&csv, "cell"), 0);
        assert_int_equal(csv.row_count, 2);
        csv_free(&csv);
    }
}

static void a_signal_keeps_its_brackets(void **state) {
    (void)state;
    Csv csv;
    Error error;
    require_ok(csv_parse("in.csv", "time (ns),v(a),V(s) [mV],R(k\u03a9)\n0,1,2,3\n", &csv, &error),
               error);
    static const char *const expected[][2] = {
        {"time", "ns"}, {"v(a)", ""}, {"V(s)", "mV"}, {"R", "k\u03a9"}};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        assert_string_equal(csv.headings[i].name, expected[i][0]);
        assert_string_equal(csv.headings[i].unit, expected[i][1]);
    }
    csv_free(&csv);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_saving_reads_alike),
        cmocka_unit_test(utf16_reads_with_or_without_a_mark),
        cmocka_unit_test(doubt_is_refused_with_its_line),
        cmocka_unit_test(text_rows_are_not_taken_for_the_header),
        cmocka_unit_test(a_signal_keeps_its_brackets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
