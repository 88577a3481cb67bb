#include "support/testing.h"

#include "base/xml.h"

static const XmlFormat format = {"thing", 1, NULL};

static void case_comments_and_declared_encodings_change_nothing(void **state) {
    (void)state;
    static const char *const files[] = {
        "<thing version='1'><part size='2µm'>a &amp; b</part></thing>",
        "\r\n<?xml version='1.0' encoding='UTF-16'?>\r\n<THING Version='1'><Part SIZE='2\xb5m'>a "
        "<!-- x --><![CDATA[&]]> b</Part></THING>",
        "<?xml version='1.0' encoding='ISO-8859-7'?><thing version='1'><part size='2\xecm'>a "
        "<i/>&#38; b</part></thing>",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        Error error;
        xmlDoc *document = xml_read(scratch_file("thing.xml", files[i]), &format, &error);
        require_ok(document, error);
        const xmlNode *part = xml_child(xmlDocGetRootElement(document), "part");
        double size = 0;
        require_ok(xml_quantity(part, "size", "m", 0, 1, &size, &error), error);
        assert_near(size, 2e-6, 0);
        assert_string_equal(xml_content(part), "a & b");
        xmlFreeDoc(document);
    }
}

static void refusals_name_file_and_line(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"<thing version='1'>\n<a>\n</thing>", "t.xml:3: Opening and ending tag mismatch"},
        {"\n<!DOCTYPE thing [<!ENTITY e SYSTEM 'other.txt'>]><thing version='1'>&e;</thing>",
         "t.xml:2: a DOCTYPE"},
        {"<other version='1'/>", "t.xml:1: expected <thing>"},
        {"<thing/>", "needs version=\"1\""},
        {"<thing version='2'/>", "needs a newer cntspice"},
        {"<thing version='1' a='1' A='2'/>", "a is given twice"},
        {"", "t.xml"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Error error = {0};
        require(!xml_parse("t.xml", cases[i][0], &format, &error));
        assert_contains(error.message, cases[i][1]);
    }
}

static void deep_nesting_meets_a_limit(void **state) {
    (void)state;
    for (int depth = 100; depth <= 100000; depth *= 1000) {
        Text text = {0};
        for (int i = 0; i < 2 * depth; i++) {
            text_add(&text, i < depth ? "<thing>" : "</thing>");
        }
        Error error = {0};
        require(!xml_parse("t.xml", text.data, &format, &error));
        assert_contains(error.message, "limit of 64");
        text_free(&text);
    }
}

static void escaped_text_comes_back(void **state) {
    (void)state;
    static const char awkward[] = "<script>&\"'\n\tµ]]>";
    Text text = {0};
    text_add(&text, "<thing version='1' name='");
    xml_add_escaped(&text, awkward);
    text_add(&text, "'/>");
    Error error;
    xmlDoc *document = xml_parse("t.xml", text.data, &format, &error);
    require_ok(document, error);
    assert_string_equal(xml_attribute(xmlDocGetRootElement(document), "name"), awkward);
    xmlFreeDoc(document);
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(case_comments_and_declared_encodings_change_nothing),
        cmocka_unit_test(refusals_name_file_and_line),
        cmocka_unit_test(deep_nesting_meets_a_limit),
        cmocka_unit_test(escaped_text_comes_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
