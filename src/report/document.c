#include "report/document.h"

#include <string.h>

#define BLANKS " \t\r\n"

bool paragraph_next(const char **cursor, Text *paragraph) {
    const char *at = *cursor + strspn(*cursor, BLANKS);
    text_clear(paragraph);
    size_t newlines = 0;
    while (*at && newlines < 2) {
        const size_t word = strcspn(at, BLANKS);
        text_add(paragraph, paragraph->length ? " " : "");
        text_add_bytes(paragraph, at, word);
        at += word;
        for (newlines = 0; *at && strchr(BLANKS, *at); at++) {
            newlines += *at == '\n';
        }
    }
    *cursor = at;
    return paragraph->length > 0;
}

void finding_describe(Text *out, const Finding *finding) {
    const size_t length = strlen(finding->subject);
    const bool full_stop = length > 0 && finding->subject[length - 1] == '.';
    text_printf(out, "[%s] %.*s: %s.", finding->verdict, (int)(length - full_stop),
                finding->subject, finding->detail);
    if (finding->reason) {
        text_printf(out, " Reason: %s", finding->reason);
    }
}
