#include <math.h>

#include "circuit/driven_net.h"
#include "support/testing.h"

#define HEADER "*SPEF \"IEEE 1481-1998\"\n*C_UNIT 1 FF\n*R_UNIT 2 KOHM\n*L_UNIT 1 UH\n"

static Spef parsed(const char *text) {
    Spef spef;
    Error error;
    require_ok(spef_parse("a.spef", text, &spef, &error), error);
    return spef;
}

static DrivenNet driven_of(const Spef *spef, double sink_load, double coupling) {
    DrivenNet driven;
    Error error;
    require_ok(driven_net_build(&spef->nets.items[0], &(DrivenNetOptions){sink_load, coupling},
                                &driven, &error),
               error);
    return driven;
}

static void names_are_mapped_and_unescaped(void **state) {
    (void)state;
    Spef spef = parsed(HEADER "*DIVIDER |\n*DELIMITER :\n*BUS_DELIMITER < >\n"
                              "*NAME_MAP\n*1 top|d<3>\n*2 u\\$1\\<x\\>\n*3 ZN\n"
                              "*D_NET *1 1 *V 10 // a comment\n"
                              "*CONN /* another,\n over two lines */\n"
                              "*I *2:*3 O *C 1.5 2 *D INV *S 1 2 0.1 0.9\n"
                              "*N *1:1 *C 3 4\n*END\n");
    const SpefNet *net = spef_find_net(&spef, "top/d[3]");
    require(net);
    assert_ptr_equal(net, spef_find_net(&spef, "top|d<3>"));
    assert_string_equal(net->nodes[net->pins[0].node], "u$1<x>:ZN");
    assert_close(net->capacitance, 1e-15, 1e-12);
    assert_null(spef_find_net(&spef, "top"));
    spef_free(&spef);
}

static void capacitors_find_their_side_and_loads_their_pin(void **state) {
    (void)state;
    Spef spef =
        parsed(HEADER "*PORTS\n7 O *C 0 0\n22 O *L 5\n"
                      "*D_NET 22 10\n*CONN\n*I u:Z O\n*P 22 O\n*I v:A I *L 1:2:4\n*I w:A I\n"
                      "*CAP\n1 22 1 *SC 1:0.1 2:0.3\n2 u:Z 1:2:3\n3 x:1 22:1 3\n4 22:1 7 4\n"
                      "5 u:Z 22:1 100\n"
                      "*RES\n1 u:Z 22:1 0.5\n2 22:1 22 1\n3 22 v:A 0\n4 22 u:Z 4\n"
                      "*INDUC\n1 22 w:A 0.002\n*END\n");
    assert_close(spef.nets.items[0].capacitance, 10e-15, 1e-12);
    DrivenNet driven = driven_of(&spef, 0.5e-15, 2);
    assert_close(driven.capacitance, (3 + 2 * 7 + 5 + 2 + 0.5) * 1e-15, 1e-12);
    assert_int_equal(driven.node_names.count, 4);
    assert_int_equal(driven.sinks.count, 3);
    assert_int_equal(driven.sink_nodes.items[0], driven.sink_nodes.items[1]);
    assert_close(driven.path_resistance, 8000, 1e-12);
    assert_close(driven.path_inductance, 2e-9, 1e-12);
    driven_net_free(&driven);
    spef_free(&spef);
}

static void what_the_driver_cannot_reach_is_set_apart(void **state) {
    (void)state;
    Spef spef = parsed(HEADER "*D_NET n 3\n*CONN\n*I a:A I\n*I b:A I\n*I u:Z O\n*I t:Z O\n"
                              "*CAP\n1 a:A 1\n2 b:A 2\n*RES\n1 u:Z a:A 1\n2 t:Z a:A 1\n*END\n");
    DrivenNet driven = driven_of(&spef, 0, 1);
    assert_string_equal(driven.node_names.items[0], "u:Z");
    assert_int_equal(driven.other_drivers, 1);
    assert_int_equal(driven.sinks.count, 1);
    assert_int_equal(driven.open_pins.count, 1);
    assert_true(driven.has_islands);
    assert_close(driven.capacitance, 1e-15, 1e-12);
    driven_net_free(&driven);
    spef_free(&spef);
}

static void nets_without_detail_keep_their_total(void **state) {
    (void)state;
    Spef spef = parsed(HEADER "*D_NET n 3\n*CONN\n*P n I\n*I a:A I\n*END\n"
                              "*R_NET m 4\n*DRIVER u:Z\n*CELL INV\n*C2_R1_C1 1 2 3\n*END\n");
    DrivenNet driven = driven_of(&spef, 0, 1);
    assert_true(driven.lumped);
    assert_close(driven.capacitance, 3e-15, 1e-12);
    assert_true(spef.nets.items[1].reduced);
    assert_close(spef.nets.items[1].capacitance, 4e-15, 1e-12);
    driven_net_free(&driven);
    spef_free(&spef);
}

static void mistakes_name_their_line(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"module a;", "a.spef:1: expected *SPEF"},
        {HEADER, "the file ends where *D_NET"},
        {HEADER "*D_NET n 1\n*CAP\n1 n 1\n", "the file ends"},
        {HEADER "*D_NET n 1\n*CAP\n1 n 1\n*D_NET m 1\n*END\n", "a.spef:8: expected *CAP"},
        {HEADER "*D_NET *4 1\n*END\n", "a.spef:5: *4 is not in the name map"},
        {HEADER "*D_NET n 1\n*CAP\n1 n 1,5\n2 n 1\n*END\n", "a.spef:7: expected a capacitance"},
        {HEADER "*D_NET n 1\n*RES\n1 n m -1\n*END\n", "a.spef:7: a resistance is negative"},
        {HEADER "*D_NET n 1\n*RES\n1 n m nan\n*END\n", "a.spef:7: expected a resistance"},
        {HEADER "*D_NET n 1e20\n*END\n", "limit"},
        {HEADER "*D_NET n 1\n*CAP\n1 a b 1\n*END\n", "a.spef:7: neither end"},
        {HEADER "*D_NET n 1\n*END\n*D_NET n 1\n*END\n", "a.spef:7: net n is described already"},
        {HEADER "*D_NET n 1\n*END\n/* open\n", "a.spef:7: this comment is never closed"},
        {"*SPEF \"\"\n*D_NET n 1\n*END\n", "lacks *C_UNIT"},
        {"*SPEF \"\"\n*C_UNIT 1 OHM\n", "a.spef:2: expected PF or FF"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Spef spef;
        Error error;
        assert_false(spef_parse("a.spef", CASES[i][0], &spef, &error));
        assert_contains(error.message, CASES[i][1]);
    }
}

static void extracted_capacitors_add_up_to_their_stated_totals(void **state) {
    (void)state;
    static const char *const FILES[] = {"nangate/openroad/gcd_routed.spef",
                                        "nangate/tau2015/s1196.spef"};
    for (size_t file = 0; file < COUNT_OF(FILES); file++) {
        Spef spef;
        Error error;
        require_ok(spef_read(shared_data_path(FILES[file]), &spef, &error), error);
        assert_true(spef.nets.count > 300);
        for (size_t i = 0; i < spef.nets.count; i++) {
            assert_close(spef.nets.items[i].capacitance, spef.nets.items[i].stated_capacitance,
                         0.01);
        }
        spef_free(&spef);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_mapped_and_unescaped),
        cmocka_unit_test(capacitors_find_their_side_and_loads_their_pin),
        cmocka_unit_test(what_the_driver_cannot_reach_is_set_apart),
        cmocka_unit_test(nets_without_detail_keep_their_total),
        cmocka_unit_test(mistakes_name_their_line),
        cmocka_unit_test(extracted_capacitors_add_up_to_their_stated_totals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
