#include "support/testing.h"

#include "deck/deck.h"

static void a_users_text_stays_in_its_comment(void **state) {
    (void)state;
    Text deck = {0};
    deck_title(&deck, "%s", "a\n.control\r\nquit");
    deck_comment(&deck, "%s", "# quit");
    deck_comment(&deck, "%s", "joins the next line \\\\ ");
    assert_string_equal(deck.data,
                        "* cntspice: a .control  quit\n* # quit\n* joins the next line \\\\ .\n");
    assert_int_equal(deck_find_command(deck.data), 0);
    text_free(&deck);
}

static void commands_are_found_in_any_case_and_indent(void **state) {
    (void)state;
    assert_int_equal(deck_find_command("* t\nR1 a b 1\n\t.Control\n"), 3);
    assert_int_equal(deck_find_command("* t\n  *# echo\n"), 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_users_text_stays_in_its_comment),
        cmocka_unit_test(commands_are_found_in_any_case_and_indent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
