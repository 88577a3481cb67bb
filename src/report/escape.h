/* Users' text in each output language, where it must stay text. Bytes that are no UTF-8 become
 * U+FFFD, and control characters never reach a terminal, a browser or TeX. */
#pragma once

#include "base/text.h"

/* On one line. */
void escape_plain(Text *out, const char *string);
/* One field. A leading =, +, - or @, which a spreadsheet would evaluate, gets an apostrophe. */
void escape_csv(Text *out, const char *string);
/* With its quotes. */
void escape_json(Text *out, const char *string);
/* For content and quoted attributes of HTML, SVG and XML. */
void escape_markup(Text *out, const char *string);
void escape_markdown(Text *out, const char *string);
/* For pdflatex with no package. A character that it cannot set is shown as [U+XXXX]. */
void escape_latex(Text *out, const char *string);
/* Letters, digits and "-_.:" are kept and the rest become hyphens, for \label and HTML ids. */
void escape_label(Text *out, const char *string);
/* A relative path as a URL. */
void escape_url(Text *out, const char *path);

/* The terminal cells that escape_plain's output fills. */
size_t string_width(const char *string);
