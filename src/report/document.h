/* A whole report, whatever the language it is then written in. It borrows all that it points to. */
#pragma once

#include "report/format.h"
#include "table/plot.h"

/* The outcome of one comparison that a study asks for. */
typedef struct {
    const char *subject; /* "Table 4.3, r" or a claim in words */
    const char *verdict; /* "reproduced", "differs", "holds", ... */
    const char *detail;  /* the figures that decide it */
    const char *reason;  /* as the study records it, or NULL */
    bool agrees;
    bool passed; /* one that disagrees passes when its reason is recorded */
} Finding;

typedef struct {
    Table *table;
    TableStyle style;
} StyledTable;

typedef struct {
    const char *id;          /* names the files of `results` */
    const char *title;       /* the document's own pointer when the section needs no heading */
    const char *description; /* or NULL */
    bool passed;
    const Table *results;
    const Table *settings;
    VEC(const char *) summary;
    VEC(Finding) findings;
    VEC(StyledTable) tables;
    VEC(const Plot *) plots;
    VEC(const Table *) point_tables; /* these two show single points: a path, a waveform */
    VEC(const Plot *) point_plots;
} Section;

typedef struct {
    const char *title;
    const char *description; /* or NULL */
    const char *verdict;
    bool passed;
    VEC(Section) sections;
    const Table *provenance;
} Document;

/* Each refers to the files tables/NAME.* and plots/NAME.* beside it. The page needs none of them
 * to be displayed, and no network. */
void document_add_html(Text *out, const Document *document);
void document_add_markdown(Text *out, const Document *document);
void document_add_latex(Text *out, const Document *document);

/* Puts the paragraph at the cursor into `paragraph`, on one line; false when none is left.
 * A blank line ends a paragraph. */
bool paragraph_next(const char **cursor, Text *paragraph);

/* "[differs] Table 4.3, r: 3 of 5 within 1 %. Reason: ..." */
void finding_describe(Text *out, const Finding *finding);
