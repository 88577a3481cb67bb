#include "fuzz/fuzz.h"

#include "deck/card.h"
#include "deck/deck.h"

static const char *content;

/* Every file that the card names is the card again, so nothing on disk is read. */
static bool read_content(const char *path, Text *text, Error *error) {
    (void)path;
    (void)error;
    *text = (Text){0};
    text_add(text, content);
    return true;
}

static void try_text(const char *text) {
    Error error;
    Card card;
    content = text;
    if (card_read("fuzz", &(CardChoice){0}, read_content, &card, &error)) {
        Text deck = {0};
        deck_add_card_inverter(&deck, &card, &(CardInverter){{1e-6, 2e-6}, 32e-9, 300});
        if (deck_find_command(deck.data) != 0) {
            abort();
        }
        text_free(&deck);
        card_free(&card);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_as_text(data, size, try_text);
}
