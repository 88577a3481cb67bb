/* The man page and the Markdown reference: one walk over the catalogue in two markups. */
#include "cli/manual.h"

#include <string.h>

#include "base/encoding.h"
#include "cli/completion.h"
#include "cli/help.h"
#include "config.h"
#include "study/value.h"

/* Each construct is what goes before and after its escaped text. */
typedef struct {
    const char *before;
    const char *after;
} Wrap;

typedef struct {
    const char *preamble;
    void (*escape)(Text *out, const char *text, bool literal);
    Wrap section;
    Wrap subsection;
    Wrap paragraph;
    Wrap code;
    Wrap list; /* around the name of its terms */
    Wrap term;
    Wrap meaning;
} Markup;

static void escape_roff(Text *out, const char *text, bool literal) {
    (void)literal;
    text_add(out, "\\&");
    for (const char *end = text + strlen(text); text < end;) {
        const size_t length = utf8_length(text, (size_t)(end - text));
        if (length > 1) {
            unsigned code = (unsigned char)text[0] & (0x7fU >> length);
            for (size_t i = 1; i < length; i++) {
                code = code << 6 | ((unsigned char)text[i] & 0x3fU);
            }
            text_printf(out, "\\[u%04X]", code);
        } else {
            text_add(out, *text == '\\'   ? "\\e"
                          : *text == '-'  ? "\\-"
                          : *text == '\'' ? "\\(aq"
                          : *text == '\n' ? " "
                                          : (const char[]){*text, '\0'});
        }
        text += length > 0 ? length : 1;
    }
}

static void escape_markdown(Text *out, const char *text, bool literal) {
    for (; *text; text++) {
        text_add(out, strchr(literal ? "|" : "|*<", *text) ? "\\" : "");
        text_add_char(out, (char)(*text == '\n' ? ' ' : *text));
    }
}

static const Markup roff = {
    ".TH CNTSPICE 1 \"\" \"cntspice " CNTSPICE_VERSION "\"\n.SH NAME\ncntspice \\- ",
    escape_roff,
    .section = {".SH ", "\n"},
    .subsection = {".SS ", "\n"},
    .paragraph = {".PP\n", "\n"},
    .code = {".PP\n.EX\n", "\n.EE\n"},
    .list = {".PP\n", "s:\n"},
    .term = {".TP\n\\fB", "\\fR\n"},
    .meaning = {"", "\n"},
};

static const Markup markdown = {
    "# Command reference\n\nThis page is the output of `cntspice manual md`. The program's "
    "purpose: ",
    escape_markdown,
    .section = {"\n## ", "\n"},
    .subsection = {"\n### ", "\n"},
    .paragraph = {"\n", "\n"},
    .code = {"\n    ", "\n"},
    .list = {"\n| ", " | Meaning |\n|---|---|\n"},
    .term = {"| `", "` | "},
    .meaning = {"", " |\n"},
};

typedef struct {
    Text *out;
    const Markup *markup;
    Arena arena;
} Page;

static void add(Page *page, const Wrap *wrap, const char *text) {
    const Markup *markup = page->markup;
    text_add(page->out, wrap->before);
    markup->escape(page->out, text, wrap == &markup->code || wrap == &markup->term);
    text_add(page->out, wrap->after);
}

static void add_param(Page *page, const Param *param) {
    add(page, &page->markup->term, help_flag(param, &page->arena));
    add(page, &page->markup->meaning, help_meaning(param, &page->arena));
}

static void add_entry(Page *page, const Entry *entry) {
    const Markup *markup = page->markup;
    add(page, &markup->subsection, entry->name);
    add(page, &markup->code, help_usage(entry, &page->arena));
    add(page, &markup->paragraph,
        arena_format(&page->arena, "%s. %s For example:", entry->summary, entry->description));
    add(page, &markup->code, help_example(entry, &page->arena));
    add(page, &markup->list, "Parameter");
    for (size_t i = 0; entry_param(entry, i); i++) {
        add_param(page, entry_param(entry, i));
    }
    Table *table = entry->analysis ? help_column_table(entry->analysis) : NULL;
    for (size_t i = 0; table && i < table->columns.count; i++) {
        if (i == 0) {
            add(page, &markup->list, "Column");
        }
        add(page, &markup->term, help_column(&table->columns.items[i], &page->arena));
        add(page, &markup->meaning, table->columns.items[i].help);
    }
    table_free(table);
}

static void add_page(Text *out, const Markup *markup, const Catalogue *catalogue) {
    Page page = {out, markup, {0}};
    text_printf(out, "%s%s.\n", markup->preamble, help_tagline);
    add(&page, &markup->section, "Synopsis");
    add(&page, &markup->code, "cntspice COMMAND [FLAGS]");
    add(&page, &markup->paragraph, help_sweeps);
    add(&page, &markup->paragraph, help_columns);
    add(&page, &markup->section, "Common flags");
    add(&page, &markup->list, "Flag");
    for (const Param *param = common_params; param->name; param++) {
        add_param(&page, param);
    }
    add(&page, &markup->section, "Exit status");
    add(&page, &markup->paragraph, help_exit_status);
    add(&page, &markup->section, "Environment");
    add(&page, &markup->paragraph,
        "CNTSPICE_MODELS names a folder that replaces the shipped models. XDG_CACHE_HOME, or else "
        "HOME, places the cache.");
    add(&page, &markup->section, "Commands");
    for (size_t i = 0; i < catalogue->count; i++) {
        add_entry(&page, &catalogue->items[i]);
    }
    arena_free(&page.arena);
}

typedef enum { MAN, MARKDOWN, BASH } Form;

static const Param params[] = {
    {"form", PARAM_CHOICE, .choices = "man|md|bash", .required = true, .positional = true,
     .help = "the man page, the Markdown reference, or bash completion"},
    {0},
};

static ExitStatus run(const Invocation *invocation, Error *error) {
    Arena arena = {0};
    Value form;
    Text out = {0};
    bool ok = invocation->arguments.count == 1
                  ? value_parse(&params[0], invocation->arguments.items[0].value, NULL, &arena,
                                &form, error)
                  : error_set(error, ERROR_INPUT, "manual takes one of %s", params[0].choices);
    if (ok) {
        Catalogue catalogue = catalogue_new();
        if ((Form)form.number == BASH) {
            completion_add_bash(&out, &catalogue);
        } else {
            add_page(&out, (Form)form.number == MAN ? &roff : &markdown, &catalogue);
        }
        vec_free(&catalogue);
        ok = output_write(&out, error);
    }
    text_free(&out);
    arena_free(&arena);
    return ok ? EXIT_DONE : error_exit_status(error->kind);
}

const Command manual_command = {
    .name = "manual",
    .summary = "Print the man page, the reference or bash completion",
    .description = "All three come from the tables that also parse the flags.",
    .example = "manual man",
    .params = params,
    .run = run,
};
