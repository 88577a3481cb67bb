/* `cntspice init ANALYSIS`: a commented study, made from the analysis's tables. */
#include "cli/study_commands.h"

#include <string.h>

#include "base/xml.h"
#include "cli/catalogue.h"
#include "cli/help.h"
#include "study/file/study.h"

enum { ANALYSIS, SECOND_WORD, PARAM_COUNT };

static const Param params[] = {
    [ANALYSIS] = {"analysis", PARAM_TEXT, .required = true, .positional = true,
                  .help = "the command to study, such as stage"},
    [SECOND_WORD] = {"word", PARAM_TEXT, .positional = true,
                     .help = "its second word, as in `layout check`"},
    {0},
};

/* An XML comment cannot hold two dashes in a row, and a study names flags without them. */
static void add_comment_text(Text *out, const char *text) {
    for (; *text; text++) {
        if (string_starts_with(text, "--")) {
            text++;
        } else {
            text_add_char(out, *text);
        }
    }
}

static void add_attribute_list(Text *out, const Analysis *analysis, Arena *arena) {
    text_add(out, "  <!-- Attributes. Each takes a value, a list (300,400) or a range "
                  "(200um:1mm:200um).\n");
    const Param *param = NULL;
    for (size_t i = 0; (param = analysis_param(analysis, i)); i++) {
        text_printf(out, "       %-14s ", param->name);
        add_comment_text(out, help_meaning(param, arena));
        text_add_char(out, '\n');
    }
    text_add(out, "  -->\n");
}

static const char *next_operand(const Analysis *analysis, size_t *index) {
    const Param *param = NULL;
    do {
        param = analysis_param(analysis, *index);
        *index += param ? 1 : 0;
    } while (param && !param->positional);
    return param ? param->name : NULL;
}

/* The analysis's own example, as attributes. */
static void add_example(Text *out, const Analysis *analysis, Arena *arena) {
    size_t next_param = 0;
    char *rest = arena_string(arena, analysis->example);
    while (rest) {
        const char *word = strsep(&rest, " ");
        const bool is_flag = string_starts_with(word, "--");
        const char *value = !is_flag                                  ? word
                            : !rest || string_starts_with(rest, "--") ? "true"
                                                                      : strsep(&rest, " ");
        const char *name = is_flag ? word + 2 : next_operand(analysis, &next_param);
        if (name) {
            text_printf(out, " %s=\"", name);
        } else {
            out->data[out->length - 1] = ','; /* the last operand takes the rest as a list */
        }
        xml_add_escaped(out, value);
        text_add_char(out, '"');
    }
}

static void add_children(Text *out, const Analysis *analysis) {
    Table *table = help_column_table(analysis);
    const Column *shown = NULL;
    text_add(out, "    <!-- Columns:");
    for (size_t c = 0; c < table->columns.count; c++) {
        const Column *column = &table->columns.items[c];
        text_printf(out, "%s %s", c > 0 && c % 6 == 0 ? "\n        " : "", column->name);
        if (!shown ? column->kind != COLUMN_TEXT
                   : shown->kind != COLUMN_RECONCILED && column->kind == COLUMN_RECONCILED) {
            shown = column;
        }
    }
    text_add(out, "\n\n    Move out of this comment what you need:\n");
    const char *name = shown ? shown->name : "COLUMN";
    if (shown && shown->kind == COLUMN_RECONCILED) {
        text_printf(out, "    <check column=\"%s\" tolerance=\"2%%\"/>\n", name);
    }
    text_printf(out,
                "    <table id=\"summary\" caption=\"Results\" columns=\"%s*\" digits=\"3\"/>\n"
                "    <plot id=\"figure\" caption=\"Results\" x=\"SWEPT_COLUMN\" y=\"%s\"/>\n"
                "    <tolerance column=\"%s\" value=\"0.5%%\"/>\n    -->\n",
                name, name, name);
    table_free(table);
}

static void add_study(Text *out, const Analysis *analysis) {
    Arena arena = {0};
    char *element = study_element_name(analysis);
    text_printf(out,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<!-- Run it with `cntspice run FILE`. Paths are relative to this file. -->\n"
                "<study version=\"%d\" title=\"",
                STUDY_VERSION);
    xml_add_escaped(out, analysis->summary);
    text_add(out, "\">\n");
    add_attribute_list(out, analysis, &arena);
    text_printf(out, "  <%s", element);
    add_example(out, analysis, &arena);
    text_add(out, ">\n");
    add_children(out, analysis);
    text_printf(out, "  </%s>\n</study>\n", element);
    free(element);
    arena_free(&arena);
}

static const Analysis *find_analysis(const Catalogue *catalogue, const char *const *texts,
                                     Error *error) {
    Arena arena = {0};
    char *name = arena_format(&arena, "%s %s", texts[ANALYSIS],
                              texts[SECOND_WORD] ? texts[SECOND_WORD] : "");
    char *first = strsep(&name, " -");
    char *words[] = {first, string_trim(name), NULL};
    int word_count = 0;
    const Entry *entry = catalogue_find(catalogue, words, &word_count, error);
    if (entry && !entry->analysis) {
        error_record(error, ERROR_INPUT, "%s is no analysis; try `init stage`", entry->name);
    }
    arena_free(&arena);
    return entry ? entry->analysis : NULL;
}

static ExitStatus run(const Invocation *invocation, Error *error) {
    const char *texts[PARAM_COUNT] = {0};
    if (!invocation_bind(invocation, params, texts, error)) {
        return EXIT_BAD_INPUT;
    }
    Catalogue catalogue = catalogue_new();
    const Analysis *analysis = find_analysis(&catalogue, texts, error);
    Text out = {0};
    if (analysis) {
        add_study(&out, analysis);
        output_write(&out, error);
    }
    text_free(&out);
    vec_free(&catalogue);
    return error_exit_status(error->kind);
}

const Command init_command = {
    .name = "init",
    .summary = "Print a commented study for an analysis",
    .description = "The study lists every attribute and column, and starts from the analysis's "
                   "example.",
    .example = "init stage",
    .params = params,
    .run = run,
};
