#include "deck/deck.h"

#include <string.h>
#include <strings.h>

NumberText deck_number(double value) {
    return number_format(value + 0.0, 10); /* adding zero turns -0 into 0 */
}

/* A line end would start a circuit line, and two backslashes would swallow the next one. */
static void finish_comment(Text *deck, size_t start) {
    for (size_t i = start; i < deck->length; i++) {
        if ((unsigned char)deck->data[i] < ' ' || deck->data[i] == '\x7f') {
            deck->data[i] = ' ';
        }
    }
    while (deck->length > start && deck->data[deck->length - 1] == ' ') {
        deck->data[--deck->length] = '\0';
    }
    text_add(deck, deck->data[deck->length - 1] == '\\' ? " .\n" : "\n");
}

void deck_title(Text *deck, const char *format, ...) {
    const size_t start = deck->length;
    text_add(deck, "* cntspice: ");
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(deck, format, arguments);
    va_end(arguments);
    finish_comment(deck, start);
}

void deck_comment(Text *deck, const char *format, ...) {
    const size_t start = deck->length;
    text_add(deck, "* ");
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(deck, format, arguments);
    va_end(arguments);
    finish_comment(deck, start);
}

size_t deck_find_command(const char *deck) {
    static const char *const commands[] = {".control", "*#", "*ng_script"};
    for (size_t line = 1; *deck; line++) {
        deck += strspn(deck, " \t\f\v\r");
        for (size_t i = 0; (*deck == '.' || *deck == '*') && i < COUNT_OF(commands); i++) {
            if (strncasecmp(deck, commands[i], strlen(commands[i])) == 0) {
                return line;
            }
        }
        deck = strchrnul(deck, '\n');
        deck += *deck != '\0';
    }
    return 0;
}
