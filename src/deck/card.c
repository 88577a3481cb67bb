#include "deck/card.h"

#include <string.h>

#include "base/constants.h"
#include "deck/card_devices.h"
#include "deck/deck.h"

enum { WRAP_COLUMN = 96 };

static const char *const definitions[] = {".model", ".param",  ".func", ".subckt", ".ends",
                                          ".if",    ".elseif", ".else", ".endif",  NULL};
/* These have no bearing on the devices; --temp sets the temperature. */
static const char *const ignored[] = {".end",       ".title", ".temp",   ".protect",
                                      ".unprotect", ".prot",  ".unprot", NULL};
static const char *const options[] = {".option", ".options", ".opt", NULL};
static const char *const typical_corners[] = {"tt", "typical", "typ", "nom", "nominal", NULL};

/* Resistors to transistors; code models and transmission lines can name files. */
#define SUBCIRCUIT_ELEMENTS "bcdefghijklmqrvx"

static bool is_one_of(CardWord word, const char *const *list) {
    for (; *list; list++) {
        if (card_word_is(word, *list)) {
            return true;
        }
    }
    return false;
}

static CardWord keyword_of(const CardLine *line) {
    const char *cursor = line->text;
    return card_next_word(&cursor, "(");
}

static bool check_statement(const CardLine *line, bool in_subcircuit, Error *error) {
    CardWord keyword = keyword_of(line);
    if (is_one_of(keyword, definitions) || is_one_of(keyword, ignored) ||
        is_one_of(keyword, options) ||
        (in_subcircuit && strchr(SUBCIRCUIT_ELEMENTS, *line->text))) {
        return true;
    }
    bool is_title = line->line == 1 && *line->text != '.' && *line->text != '+' && !in_subcircuit;
    return is_title ||
           error_at(error, line->path, line->line,
                    "'%.40s' is no part of a model card, which holds .model, .param, .func and "
                    ".subckt; a continued line starts with +",
                    line->text);
}

/* Follows .subckt and .ends. */
static size_t depth_after(const CardLine *line, size_t depth) {
    CardWord keyword = keyword_of(line);
    if (card_word_is(keyword, ".subckt")) {
        return depth + 1;
    }
    return card_word_is(keyword, ".ends") && depth > 0 ? depth - 1 : depth;
}

static bool survey(const CardLines *source, CardDevices *devices, Error *error) {
    size_t depth = 0;
    for (size_t i = 0; i < source->lines.count; i++) {
        const CardLine *line = &source->lines.items[i];
        if (!check_statement(line, depth > 0, error)) {
            return false;
        }
        if (depth == 0) {
            card_devices_add(devices, line->text);
        }
        depth = depth_after(line, depth);
        if (depth > 0 && i + 1 == source->lines.count) {
            return error_at(error, line->path, line->line, "a .subckt has no .ends");
        }
    }
    return true;
}

/* With single blanks, and continued lines of a readable length. */
static void add_statement(Text *text, const char *statement) {
    size_t line_start = text->length;
    for (bool first = true; *statement; first = false) {
        size_t length = strcspn(statement, " \t\v\f");
        bool in_assignment = *statement == '=' || (!first && text->data[text->length - 1] == '=');
        if (!first && !in_assignment) {
            bool wraps = text->length - line_start > WRAP_COLUMN - 20;
            line_start = wraps ? text->length : line_start;
            text_add(text, wraps ? "\n+ " : " ");
        }
        text_add_bytes(text, statement, length);
        statement += length + strspn(statement + length, " \t\v\f");
    }
    text_add_char(text, '\n');
}

/* Keeps the two options that change a device; the deck sets the simulator's own. */
static bool take_options(const CardLine *line, Card *card, Error *error) {
    const char *cursor = line->text;
    for (CardWord word; (word = card_next_word(&cursor, "=,")).length > 0;) {
        bool scale = card_word_is(word, "scale");
        if (!scale && !card_word_is(word, "tnom")) {
            continue;
        }
        CardWord digits = card_next_word(&cursor, "=,");
        double value;
        if (!quantity_parse(arena_substring(&card->source.arena, digits.start, digits.length), "",
                            &value, error)) {
            return error_prefix(error, "%s:%zu", line->path, line->line);
        }
        if (scale && !(value > 0)) {
            return error_at(error, line->path, line->line, "the scale must be above 0");
        }
        card->scale = scale ? value : card->scale;
        text_printf(&card->text, ".options %s=%s\n", scale ? "scale" : "tnom",
                    deck_number(value).text);
    }
    return true;
}

static bool flatten(Card *card, Error *error) {
    bool needs_all =
        card->devices[CARD_NMOS].is_subcircuit || card->devices[CARD_PMOS].is_subcircuit;
    size_t depth = 0;
    for (size_t i = 0; i < card->source.lines.count; i++) {
        const CardLine *line = &card->source.lines.items[i];
        CardWord keyword = keyword_of(line);
        bool in_subcircuit = depth > 0;
        depth = depth_after(line, depth);
        bool needed = is_one_of(keyword, definitions) || (in_subcircuit && *line->text != '.');
        if (!needs_all && (in_subcircuit || depth > 0)) {
            needed = false;
        } else if (!needs_all && card_word_is(keyword, ".model")) {
            CardWord name;
            CardPolarity polarity;
            needed = card_mosfet_model(line->text, &name, &polarity) &&
                     card_word_is(name, card->devices[polarity].name);
        }
        if (needed) {
            add_statement(&card->text, line->text);
        } else if (is_one_of(keyword, options) && !take_options(line, card, error)) {
            return false;
        }
    }
    return true;
}

static bool defines_devices(const CardLines *source) {
    for (size_t i = 0; i < source->lines.count; i++) {
        CardWord keyword = keyword_of(&source->lines.items[i]);
        if (card_word_is(keyword, ".model") || card_word_is(keyword, ".subckt")) {
            return true;
        }
    }
    return false;
}

/* For a file with nothing but sections: reads its only one, or its typical corner. */
static bool read_default_section(const char *path, CardReader *read, Card *card, Error *error) {
    CardLines outside = card->source;
    card->source = (CardLines){0};
    const Names *sections = &outside.sections;
    size_t found = sections->list.count == 1 ? 0 : NAME_ABSENT;
    for (const char *const *name = typical_corners; *name && found == NAME_ABSENT; name++) {
        found = names_find(sections, *name, strlen(*name));
        card->guessed_section = *name;
    }
    bool ok = found != NAME_ABSENT &&
              card_lines_read(path, sections->list.items[found], read, &card->source, error);
    if (found == NAME_ABSENT) {
        Text list = {0};
        card_add_name_list(&list, sections);
        error_record_at(error, path, 0, "choose a .lib section with --corner from %s",
                        text_string(&list));
        text_free(&list);
    }
    card_lines_free(&outside);
    return ok;
}

bool card_read(const char *path, const CardChoice *choice, CardReader *read, Card *card,
               Error *error) {
    *card = (Card){.scale = 1};
    bool ok = card_lines_read(path, choice->section, read, &card->source, error);
    if (ok && !choice->section && card->source.sections.list.count > 0 &&
        !defines_devices(&card->source)) {
        ok = read_default_section(path, read, card, error);
    }
    CardDevices devices = {0};
    ok = ok && survey(&card->source, &devices, error);
    for (CardPolarity polarity = CARD_NMOS; ok && polarity <= CARD_PMOS; polarity++) {
        CardDevice *device = &card->devices[polarity];
        ok = card_devices_choose(&devices, polarity, choice->devices[polarity], device, error) ||
             error_prefix(error, "%s", path);
        device->name = ok ? arena_string(&card->source.arena, device->name) : NULL;
    }
    card_devices_free(&devices);
    if (ok && flatten(card, error)) {
        return true;
    }
    card_free(card);
    return false;
}

void card_free(Card *card) {
    card_lines_free(&card->source);
    text_free(&card->text);
}

void deck_add_card_models(Text *deck, const Card *card, double temperature) {
    deck_comment(deck, "Transistor models, from the card");
    text_add(deck, text_string(&card->text));
    text_printf(deck, ".temp %s\n", deck_number(temperature - ZERO_CELSIUS).text);
}

void deck_add_card_device(Text *deck, const Card *card, const CardInverter *sizes,
                          CardPolarity polarity, const char *connections, const char *copies) {
    const CardDevice *device = &card->devices[polarity];
    text_printf(deck, "%c%s %s w=%s l=%s m=%s\n", device->is_subcircuit ? 'X' : 'M', connections,
                device->name, deck_number(sizes->widths[polarity] / card->scale).text,
                deck_number(sizes->length / card->scale).text, copies);
}

void deck_add_card_inverter(Text *deck, const Card *card, const CardInverter *inverter) {
    deck_add_card_models(deck, card, inverter->temperature);
    text_add(deck, ".subckt driver in out vdd size=1\n");
    deck_add_card_device(deck, card, inverter, CARD_NMOS, "down out in 0 0", "{size}");
    deck_add_card_device(deck, card, inverter, CARD_PMOS, "up out in vdd vdd", "{size}");
    text_add(deck, ".ends driver\n");
}
