#include "study/regress/verdict.h"

#include <math.h>
#include <string.h>

#include "base/xml.h"
#include "report/escape.h"

/* The terminal shows this many failures of one analysis and column; other formats show all. */
enum { SHOWN_OF_A_KIND = 8 };

Event *verdict_add(Verdict *verdict, EventKind kind, bool passed, const char *analysis,
                   const char *format, ...) {
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&message, format, arguments);
    va_end(arguments);
    vec_push(&verdict->events,
             (Event){kind, passed, arena_string(&verdict->arena, analysis), "", "", NAN, NAN,
                     arena_string(&verdict->arena, text_string(&message))});
    text_free(&message);
    if (!passed) {
        verdict->status = exit_status_worse(verdict->status, EXIT_CHECK_FAILED);
    }
    return vec_last(&verdict->events);
}

void verdict_add_error(Verdict *verdict, const Error *error) {
    verdict_add(verdict, EVENT_ERROR, false, "", "%s", error->message);
    verdict->status = exit_status_worse(verdict->status, error_exit_status(error->kind));
}

void verdict_free(Verdict *verdict) {
    vec_free(&verdict->analyses);
    vec_free(&verdict->events);
    arena_free(&verdict->arena);
}

static const char *verdict_word(const Verdict *verdict) {
    return verdict->status != EXIT_DONE ? "FAILED" : verdict->updated ? "stored" : "ok";
}

void verdict_add_text(Text *out, const Verdict *verdict) {
    text_printf(out, "%-7s", verdict_word(verdict));
    escape_plain(out, verdict->name);
    text_printf(out, verdict->cell_count ? " (%zu cells)\n" : "\n", verdict->cell_count);
    Names kinds = {0};
    size_t *counts = NEW(size_t, verdict->events.count + 1);
    size_t hidden = 0;
    for (size_t e = 0; e < verdict->events.count; e++) {
        const Event *event = &verdict->events.items[e];
        char *kind = string_format("%d %s %s", event->kind, event->analysis, event->column);
        const size_t seen = ++counts[names_add(&kinds, kind, strlen(kind))];
        free(kind);
        if (seen > SHOWN_OF_A_KIND && event->kind != EVENT_FINDING) {
            hidden++;
            continue;
        }
        text_printf(out, "     %c %s%s", event->passed ? ' ' : '!', event->analysis,
                    *event->analysis ? ": " : "");
        escape_plain(out, event->message);
        text_add_char(out, '\n');
    }
    if (hidden > 0) {
        text_printf(out, "       and %zu more like these; --format csv lists all\n", hidden);
    }
    free(counts);
    names_free(&kinds);
}

Table *verdicts_table(const Verdicts *verdicts) {
    static const char *const kinds[] = {"moved",   "missing", "extra", "row",
                                        "finding", "notice",  "error"};
    static const Column columns[] = {
        {"study", COLUMN_TEXT},     {"analysis", COLUMN_TEXT},      {"kind", COLUMN_TEXT},
        {"row", COLUMN_TEXT},       {"column", COLUMN_TEXT},        {"stored", COLUMN_NUMBER},
        {"current", COLUMN_NUMBER}, {"change", COLUMN_NUMBER, "%"},
    };
    Table *table = table_new("regress", "Results against the stored ones");
    table->has_status = true;
    for (size_t c = 0; c < COUNT_OF(columns); c++) {
        table_add_column(table, &columns[c]);
    }
    for (size_t v = 0; v < verdicts->count; v++) {
        const Verdict *verdict = &verdicts->items[v];
        Row *row = table_add_row(table);
        row_set_text(row, "study", verdict->name);
        row_set_text(row, "kind", "study");
        row->status = verdict->status == EXIT_DONE           ? ROW_OK
                      : verdict->status == EXIT_CHECK_FAILED ? ROW_MISMATCH
                                                             : ROW_FAILED;
        for (size_t e = 0; e < verdict->events.count; e++) {
            const Event *event = &verdict->events.items[e];
            row = table_add_row(table);
            row_set_text(row, "study", verdict->name);
            row_set_text(row, "analysis", event->analysis);
            row_set_text(row, "kind", kinds[event->kind]);
            row_set_text(row, "row", event->row);
            row_set_text(row, "column", event->column);
            row_set(row, "stored", event->stored);
            row_set(row, "current", event->current);
            row_set(row, "change", (event->current - event->stored) / fabs(event->stored));
            row_note(row, "%s", event->message);
            row->status = event->passed                ? ROW_OK
                          : event->kind == EVENT_ERROR ? ROW_FAILED
                                                       : ROW_MISMATCH;
        }
    }
    return table;
}

typedef struct {
    size_t tests;
    size_t failures;
    size_t errors;
} Tally;

static void add_lines(Text *out, const Verdict *verdict, const char *analysis, bool passed) {
    for (size_t e = 0; e < verdict->events.count; e++) {
        const Event *event = &verdict->events.items[e];
        if (event->passed == passed && strcmp(event->analysis, analysis) == 0) {
            escape_markup(out, event->message);
            text_add_char(out, '\n');
        }
    }
}

/* The events that belong to no analysis make a case of their own, if there are any. */
static void add_case(Text *out, const Verdict *verdict, const char *analysis, Tally *tally) {
    const Event *failure = NULL;
    size_t passed = 0;
    for (size_t e = 0; e < verdict->events.count; e++) {
        const Event *event = &verdict->events.items[e];
        if (strcmp(event->analysis, analysis) == 0) {
            failure = failure || event->passed ? failure : event;
            passed += event->passed;
        }
    }
    if (!*analysis && !failure && passed == 0) {
        return;
    }
    tally->tests++;
    text_add(out, "    <testcase classname=\"");
    xml_add_escaped(out, verdict->name);
    text_add(out, "\" name=\"");
    xml_add_escaped(out, *analysis ? analysis : "(study)");
    text_add(out, "\">\n");
    if (failure) {
        const bool is_error = failure->kind == EVENT_ERROR;
        tally->errors += is_error;
        tally->failures += !is_error;
        text_printf(out, "      <%s message=\"", is_error ? "error" : "failure");
        xml_add_escaped(out, failure->message);
        text_add(out, "\">");
        add_lines(out, verdict, analysis, false);
        text_printf(out, "</%s>\n", is_error ? "error" : "failure");
    }
    if (passed > 0) {
        text_add(out, "      <system-out>");
        add_lines(out, verdict, analysis, true);
        text_add(out, "</system-out>\n");
    }
    text_add(out, "    </testcase>\n");
}

static void add_tally(Text *out, Tally tally, double seconds) {
    text_printf(out, "\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" time=\"%.3f\">\n",
                tally.tests, tally.failures, tally.errors, seconds);
}

void verdicts_add_junit(Text *out, const Verdicts *verdicts) {
    Text suites = {0};
    Text cases = {0};
    Tally total = {0};
    double seconds = 0;
    for (size_t v = 0; v < verdicts->count; v++) {
        const Verdict *verdict = &verdicts->items[v];
        Tally tally = {0};
        text_clear(&cases);
        add_case(&cases, verdict, "", &tally);
        for (size_t a = 0; a < verdict->analyses.count; a++) {
            add_case(&cases, verdict, verdict->analyses.items[a], &tally);
        }
        text_add(&suites, "  <testsuite name=\"");
        xml_add_escaped(&suites, verdict->name);
        add_tally(&suites, tally, verdict->seconds);
        text_printf(&suites, "%s  </testsuite>\n", text_string(&cases));
        total = (Tally){total.tests + tally.tests, total.failures + tally.failures,
                        total.errors + tally.errors};
        seconds += verdict->seconds;
    }
    text_add(out,
             "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"cntspice regress");
    add_tally(out, total, seconds);
    text_printf(out, "%s</testsuites>\n", text_string(&suites));
    text_free(&cases);
    text_free(&suites);
}
