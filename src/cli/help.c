#include "cli/help.h"

#include <ctype.h>
#include <string.h>

#include "base/quantity.h"

enum { WIDTH = 80, TERM_WIDTH = 24 };

const char help_tagline[] = "predict carbon-nanotube wires and circuits, and check them in ngspice";
const char help_sweeps[] =
    "A parameter takes a value (1mm, 350fF, 27C, 4%), a list (300,400) or a range with its ends "
    "included (200um:1mm:200um, or 1fF:1pF:x10 by a factor). Several sweeps form their product, "
    "the first varying slowest.";
const char help_columns[] =
    "A column marked * comes with NAME_spice, its simulation, and NAME_error, their relative "
    "difference. Swept parameters come first; status (ok, mismatch, failed) and note come last.";
const char help_exit_status[] =
    "0 done; 1 a check failed; 2 bad input; 3 a simulation or a write failed; 130 interrupted.";

static const char *upper(const char *name, Arena *arena) {
    char *capitals = arena_string(arena, name);
    for (char *at = capitals; *at; at++) {
        *at = (char)toupper((unsigned char)*at);
    }
    return capitals;
}

const char *help_usage(const Entry *entry, Arena *arena) {
    const char *usage = arena_format(arena, "cntspice %s", entry->name);
    for (size_t i = 0; entry_param(entry, i); i++) {
        const Param *param = entry_param(entry, i);
        if (param->positional) {
            usage = arena_format(arena, "%s %s%s%s%s", usage, param->required ? "" : "[",
                                 upper(param->name, arena), param->whole_list ? "..." : "",
                                 param->required ? "" : "]");
        }
    }
    return arena_format(arena, "%s [FLAGS]", usage);
}

const char *help_example(const Entry *entry, Arena *arena) {
    const bool named = string_starts_with(entry->example, entry->name);
    return arena_format(arena, "cntspice %s%s%s", named ? "" : entry->name, named ? "" : " ",
                        entry->example);
}

const char *help_flag(const Param *param, Arena *arena) {
    static const char *const placeholders[] = {
        [PARAM_QUANTITY] = " X",     [PARAM_INTEGER] = " N", [PARAM_CHOICE] = "",
        [PARAM_SWITCH] = "",         [PARAM_TEXT] = " TEXT", [PARAM_FILE] = " FILE",
        [PARAM_MODEL] = " NAME|FILE"};
    if (param->positional) {
        return upper(param->name, arena);
    }
    if (param->kind == PARAM_CHOICE || (param->kind == PARAM_TEXT && param->choices)) {
        return arena_format(arena, "--%s %s", param->name, param->choices);
    }
    return arena_format(arena, "--%s%s", param->name, placeholders[param->kind]);
}

const char *help_meaning(const Param *param, Arena *arena) {
    const char *unit = param->unit ? param->unit : "";
    const char *details = "";
    if (param->kind == PARAM_QUANTITY || param->kind == PARAM_INTEGER) {
        const int digits = param->kind == PARAM_INTEGER ? 9 : 6;
        details = arena_format(arena, "%s to %s", quantity_format(param->min, unit, digits).text,
                               quantity_format(param->max, unit, digits).text);
    } else if (param->kind == PARAM_CHOICE && param->positional) {
        details = param->choices;
    }
    if (param->fallback && param->kind != PARAM_SWITCH) {
        details =
            arena_format(arena, "%s%sdefault %s", details, details[0] ? "; " : "", param->fallback);
    }
    return details[0] ? arena_format(arena, "%s (%s)", param->help, details) : param->help;
}

const char *help_column(const Column *column, Arena *arena) {
    const bool has_unit = column->unit[0] != '\0' && strcmp(column->unit, "%") != 0;
    return arena_format(arena, "%s%s%s%s%s", column->name, has_unit ? " [" : "",
                        has_unit ? column->unit : "", has_unit ? "]" : "",
                        column->kind == COLUMN_RECONCILED ? " *" : "");
}

Table *help_column_table(const Analysis *analysis) {
    Request *request = request_new(analysis);
    Table *table = request_new_table(request, NULL);
    request_free(request);
    size_t kept = 0;
    for (size_t i = 0; i < table->columns.count; i++) {
        table->columns.items[kept++] = table->columns.items[i];
        i += table->columns.items[i].kind == COLUMN_RECONCILED ? 2 : 0;
    }
    table->columns.count = kept;
    return table;
}

static size_t display_width(const char *text, size_t length) {
    size_t width = 0;
    for (size_t i = 0; i < length; i++) {
        width += ((unsigned char)text[i] & 0xc0) != 0x80;
    }
    return width;
}

/* The line holds `indent` columns already. */
static void add_wrapped(Text *out, const char *text, size_t indent) {
    size_t column = indent;
    for (text += strspn(text, " \n"); *text; text += strspn(text, " \n")) {
        const size_t length = strcspn(text, " \n");
        const size_t width = display_width(text, length);
        if (column > indent && column + 1 + width > WIDTH) {
            text_printf(out, "\n%*s", (int)indent, "");
            column = indent;
        }
        text_printf(out, "%s%.*s", column > indent ? " " : "", (int)length, text);
        column += width + (column > indent);
        text += length;
    }
    text_add_char(out, '\n');
}

static void add_item(Text *out, const char *term, const char *meaning) {
    const size_t used = 2 + display_width(term, strlen(term));
    const bool fits = used + 2 <= TERM_WIDTH;
    text_printf(out, "  %s%s%*s", term, fits ? "" : "\n",
                (int)(fits ? TERM_WIDTH - used : TERM_WIDTH), "");
    add_wrapped(out, meaning, TERM_WIDTH);
}

static void add_common_flags(Text *out, Arena *arena) {
    text_add(out, "\nCommon flags:\n");
    for (const Param *param = common_params; param->name; param++) {
        add_item(out, help_flag(param, arena), help_meaning(param, arena));
    }
}

void help_add_overview(Text *out, const Catalogue *catalogue) {
    Arena arena = {0};
    text_printf(out,
                "cntspice: %s\n\nUsage: cntspice COMMAND [FLAGS]\n       cntspice COMMAND --help\n"
                "       cntspice --version\n\nCommands:\n",
                help_tagline);
    for (size_t i = 0; i < catalogue->count; i++) {
        add_item(out, catalogue->items[i].name, catalogue->items[i].summary);
    }
    add_common_flags(out, &arena);
    text_add_char(out, '\n');
    add_wrapped(out, help_sweeps, 0);
    text_add(out, "\nExit status: ");
    add_wrapped(out, help_exit_status, strlen("Exit status: "));
    arena_free(&arena);
}

void help_add_entry(Text *out, const Entry *entry) {
    Arena arena = {0};
    text_printf(out, "Usage: %s\n\n", help_usage(entry, &arena));
    add_wrapped(out, arena_format(&arena, "%s. %s", entry->summary, entry->description), 0);
    text_printf(out, "\nExample:\n  %s\n\nParameters:\n", help_example(entry, &arena));
    for (size_t i = 0; entry_param(entry, i); i++) {
        add_item(out, help_flag(entry_param(entry, i), &arena),
                 help_meaning(entry_param(entry, i), &arena));
    }
    if (entry->analysis) {
        text_add_char(out, '\n');
        add_wrapped(out, help_sweeps, 0);
        text_add(out, "\nColumns:\n");
        Table *table = help_column_table(entry->analysis);
        for (size_t i = 0; i < table->columns.count; i++) {
            add_item(out, help_column(&table->columns.items[i], &arena),
                     table->columns.items[i].help);
        }
        table_free(table);
        text_add_char(out, '\n');
        add_wrapped(out, help_columns, 0);
    }
    add_common_flags(out, &arena);
    arena_free(&arena);
}
