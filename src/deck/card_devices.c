#include "deck/card_devices.h"

#include <ctype.h>
#include <strings.h>

#include "base/suggest.h"

static const char *const polarity_names[] = {"nmos", "pmos"};

static CardWord without_bin(CardWord name) {
    size_t length = name.length;
    while (length > 0 && isdigit((unsigned char)name.start[length - 1])) {
        length--;
    }
    bool binned = length > 1 && length < name.length && name.start[length - 1] == '.';
    return binned ? (CardWord){name.start, length - 1} : name;
}

bool card_mosfet_model(const char *statement, CardWord *name, CardPolarity *polarity) {
    if (!card_word_is(card_next_word(&statement, ""), ".model")) {
        return false;
    }
    *name = without_bin(card_next_word(&statement, ""));
    CardWord type = card_next_word(&statement, "(");
    *polarity = card_word_is(type, "pmos") ? CARD_PMOS : CARD_NMOS;
    return card_word_is(type, polarity_names[*polarity]);
}

void card_devices_add(CardDevices *devices, const char *statement) {
    CardWord name;
    CardPolarity polarity;
    if (card_mosfet_model(statement, &name, &polarity)) {
        names_add(&devices->models[polarity], name.start, name.length);
    } else if (card_word_is(card_next_word(&statement, ""), ".subckt")) {
        name = card_next_word(&statement, "(");
        names_add(&devices->subcircuits, name.start, name.length);
    }
}

void card_devices_free(CardDevices *devices) {
    names_free(&devices->models[CARD_NMOS]);
    names_free(&devices->models[CARD_PMOS]);
    names_free(&devices->subcircuits);
}

void card_add_name_list(Text *text, const Names *names) {
    enum { SHOWN = 12 };
    for (size_t i = 0; i < names->list.count && i < SHOWN; i++) {
        text_printf(text, "%s%.60s", i ? ", " : "", names->list.items[i]);
    }
    text_add(text, names->list.count > SHOWN ? ", ..." : "");
}

static const char *find_name(const Names *names, Suggestion *suggestion) {
    for (size_t i = 0; i < names->list.count; i++) {
        if (strcasecmp(names->list.items[i], suggestion->typed) == 0) {
            return names->list.items[i];
        }
        suggestion_offer(suggestion, names->list.items[i]);
    }
    return NULL;
}

bool card_devices_choose(const CardDevices *devices, CardPolarity polarity, const char *wanted,
                         CardDevice *device, Error *error) {
    const Names *models = &devices->models[polarity];
    const char *type = polarity_names[polarity];
    if (wanted) {
        Suggestion suggestion = {.typed = wanted};
        const char *model = find_name(models, &suggestion);
        *device =
            (CardDevice){model ? model : find_name(&devices->subcircuits, &suggestion), !model};
        return device->name ||
               error_set(error, ERROR_INPUT, "--%s: there is no %s model or subcircuit '%s'%s",
                         type, type, wanted, suggestion_hint(&suggestion));
    }
    if (models->list.count == 1) {
        *device = (CardDevice){models->list.items[0], false};
        return true;
    }
    const Names *offered = models->list.count ? models : &devices->subcircuits;
    if (offered->list.count == 0) {
        return error_set(error, ERROR_INPUT,
                         "there is no %s model; an inverter needs an nmos and a pmos", type);
    }
    Text list = {0};
    card_add_name_list(&list, offered);
    error_record(error, ERROR_INPUT, "choose the %s transistor with --%s from %s", type, type,
                 text_string(&list));
    text_free(&list);
    return false;
}
