#include "layout/grid_file.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/quantity.h"
#include "base/suggest.h"
#include "layout/words.h"

enum { GRID_VERSION = 1 };

typedef struct {
    Layout *layout;
    const char *output;
    size_t line;
    size_t network_line;
    size_t square_total;
    size_t capacity; /* of the open network's squares */
    char rail;       /* the letter of its rail, once seen */
    bool open;       /* rows may follow */
} Reader;

static bool unknown_label(const char *word, Error *error) {
    static const char *const keywords[] = {"pullup", "pulldown", "output", "pitch", "version"};
    Suggestion suggestion = {.typed = word};
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        suggestion_offer(&suggestion, keywords[i]);
    }
    return error_set(error, ERROR_INPUT,
                     "\"%.60s\" is none of the labels V G O C D U E g:NAME c:NAME%s", word,
                     suggestion_hint(&suggestion));
}

static bool parse_named(Network *network, const char *word, Square *square, Error *error) {
    const bool gate = tolower((unsigned char)word[0]) == 'g';
    const bool negated = gate && (word[2] == '!' || word[2] == '~');
    const char *name = word + 2 + negated;
    const size_t length = expr_name_length(name);
    if (length == 0 || name[length] != '\0') {
        return error_set(error, ERROR_INPUT,
                         "\"%.60s\" needs a name such as A or in_1 after the colon", word);
    }
    *square = (Square){.kind = gate ? SQUARE_GATE : SQUARE_WIRED, .negated = negated};
    return gate ? expr_add_input(&network->intent, name, length, &square->name, error)
                : network_add_contact(network, name, length, &square->name, error);
}

static bool parse_label(Reader *reader, const char *word, Square *square, Error *error) {
    static const char letters[] = "EUDCOVG";
    static const SquareKind kinds[] = {SQUARE_ETCHED, SQUARE_UNDOPED, SQUARE_DOPED, SQUARE_CONTACT,
                                       SQUARE_OUTPUT, SQUARE_RAIL,    SQUARE_RAIL};
    const char letter = (char)toupper((unsigned char)word[0]);
    if ((letter == 'G' || letter == 'C') && word[1] == ':') {
        return parse_named(vec_last(&reader->layout->networks), word, square, error);
    }
    const char *found = strchr(letters, letter);
    if (found == NULL || word[1] != '\0') {
        return unknown_label(word, error);
    }
    *square = (Square){.kind = (uint8_t)kinds[found - letters]};
    if (square->kind == SQUARE_RAIL) {
        if (reader->rail != '\0' && reader->rail != letter) {
            return error_set(error, ERROR_INPUT,
                             "V and G in one network; give the pullup and the pulldown apart");
        }
        reader->rail = letter;
    }
    return true;
}

static bool parse_row(Reader *reader, const char *word, char *rest, Error *error) {
    if (!reader->open) {
        return strlen(word) > 1 && word[1] != ':'
                   ? unknown_label(word, error)
                   : error_set(error, ERROR_INPUT,
                               "a row needs \"pullup EXPR\" or \"pulldown EXPR\" above it");
    }
    Network *network = vec_last(&reader->layout->networks);
    const size_t start = network->rows * network->columns;
    size_t count = 0;
    for (; word != NULL; word = words_next(&rest), count++) {
        if (++reader->square_total > LAYOUT_SQUARE_LIMIT) {
            return error_set(error, ERROR_INPUT, "more squares than the limit of %d",
                             LAYOUT_SQUARE_LIMIT);
        }
        network->squares =
            vec_grow(network->squares, &reader->capacity, start + count + 1, sizeof(Square));
        if (!parse_label(reader, word, &network->squares[start + count], error)) {
            return false;
        }
    }
    if (network->rows > 0 && count != network->columns) {
        return error_set(error, ERROR_INPUT, "this row has %zu labels and those above have %zu",
                         count, network->columns);
    }
    network->columns = count;
    network->rows++;
    return true;
}

static bool close_network(Reader *reader, Error *error) {
    if (reader->open && !network_check_contacts(vec_last(&reader->layout->networks), error)) {
        reader->line = reader->network_line;
        return false;
    }
    reader->open = false;
    return true;
}

static bool open_network(Reader *reader, Pull pull, const char *intent, Error *error) {
    if (reader->layout->networks.count == LAYOUT_NETWORK_LIMIT) {
        return error_set(error, ERROR_INPUT, "more networks than the limit of %d",
                         LAYOUT_NETWORK_LIMIT);
    }
    Network network = {.pull = pull};
    if (!expr_parse(intent, &network.intent, error)) {
        return false;
    }
    network.output = string_copy(reader->output);
    vec_push(&reader->layout->networks, network);
    reader->network_line = reader->line;
    reader->capacity = 0;
    reader->rail = '\0';
    reader->open = true;
    return true;
}

static bool parse_output(Reader *reader, char *rest, Error *error) {
    reader->output = string_trim(rest);
    const size_t length = expr_name_length(reader->output);
    if (length == 0 || reader->output[length] != '\0') {
        return error_set(error, ERROR_INPUT, "output needs one name, such as Y");
    }
    return length <= EXPR_NAME_LIMIT ||
           error_set(error, ERROR_INPUT, "a name is longer than the limit of %d bytes",
                     EXPR_NAME_LIMIT);
}

static bool parse_pitch(Layout *layout, char *rest, Error *error) {
    if (layout->pitch > 0) {
        return error_set(error, ERROR_INPUT, "pitch is given twice");
    }
    const QuantityRange range = {1e-12, 1e-4, 32e-9};
    return quantity_parse_within(string_trim(rest), "m", range, &layout->pitch, error) ||
           error_prefix(error, "pitch");
}

static bool parse_line(Reader *reader, char *line, Error *error) {
    const char *word = words_next(&line);
    if (word == NULL) {
        return true;
    }
    for (Pull pull = PULL_UP; pull <= PULL_DOWN; pull++) {
        if (strcasecmp(word, pull_name(pull)) == 0) {
            return close_network(reader, error) && open_network(reader, pull, line, error);
        }
    }
    if (strcasecmp(word, "output") == 0) {
        return close_network(reader, error) && parse_output(reader, line, error);
    }
    if (strcasecmp(word, "pitch") == 0) {
        return parse_pitch(reader->layout, line, error);
    }
    if (strcasecmp(word, "version") == 0) {
        return words_check_version(line, GRID_VERSION, error);
    }
    return parse_row(reader, word, line, error);
}

bool grid_parse(const char *path, const char *text, Layout *layout, Error *error) {
    *layout = (Layout){0};
    Reader reader = {.layout = layout, .output = "Y"};
    char *copy = string_copy(text);
    char *cursor = copy;
    bool ok = true;
    for (char *line; ok && (line = words_next_line(&cursor)) != NULL;) {
        reader.line++;
        ok = parse_line(&reader, line, error);
    }
    ok = (ok && close_network(&reader, error)) || error_prefix(error, "%s:%zu", path, reader.line);
    if (ok && layout->networks.count == 0) {
        ok = error_at(error, path, 0, "no network; one starts with pullup EXPR or pulldown EXPR");
    }
    free(copy);
    if (!ok) {
        layout_free(layout);
    }
    return ok;
}

/* Labels are padded to the widest of their column, so that the text looks like the layout. */
static void add_rows(Text *text, const Network *network) {
    size_t *widths = NEW(size_t, network->columns);
    Text label = {0};
    for (size_t i = 0; i < network->rows * network->columns; i++) {
        text_clear(&label);
        network_add_label(&label, network, network->squares[i]);
        size_t *width = &widths[i % network->columns];
        *width = label.length > *width ? label.length : *width;
    }
    for (size_t i = 0; i < network->rows * network->columns; i++) {
        const size_t column = i % network->columns;
        const size_t end = text->length + widths[column] + 1;
        network_add_label(text, network, network->squares[i]);
        if (column + 1 == network->columns) {
            text_add_char(text, '\n');
            continue;
        }
        while (text->length < end) {
            text_add_char(text, ' ');
        }
    }
    text_free(&label);
    free(widths);
}

void grid_add_text(Text *text, const Layout *layout) {
    text_printf(text, "version %d\n", GRID_VERSION);
    if (layout->pitch > 0) {
        text_printf(text, "pitch %snm\n", number_format(layout->pitch * 1e9, 9).text);
    }
    const char *output = "Y";
    for (size_t i = 0; i < layout->networks.count; i++) {
        const Network *network = &layout->networks.items[i];
        if (strcmp(network->output, output) != 0) {
            output = network->output;
            text_printf(text, "\noutput %s\n", output);
        }
        char *intent = expr_format(&network->intent, EXPR_PLAIN);
        text_printf(text, "\n%s %s\n", pull_name(network->pull), intent);
        free(intent);
        add_rows(text, network);
    }
}
