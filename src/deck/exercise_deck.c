#include "deck/exercise_deck.h"

#include "cell/arc_sample.h"
#include "deck/cell_deck.h"
#include "deck/cnfet_deck.h"
#include "deck/deck.h"

#define N(value) deck_number(value).text

static void add_input(Text *deck, const Exercise *exercise, unsigned input, double vdd,
                      double period, double ramp) {
    text_printf(deck, "Vin%u in%u 0 PWL(0 %s", input, input,
                N(vdd * truth_at(exercise->items[0].inputs, input)));
    for (size_t step = 1; step < exercise->count; step++) {
        const bool high = truth_at(exercise->items[step].inputs, input);
        if (high != truth_at(exercise->items[step - 1].inputs, input)) {
            text_printf(deck, "\n+ %s %s %s %s", N((double)step * period), N(high ? 0 : vdd),
                        N((double)step * period + ramp), N(high ? vdd : 0));
        }
    }
    text_add(deck, ")\n");
}

double exercise_deck(Text *deck, const CellSet *set, const StdCell *cell,
                     const Exercise *exercise) {
    const CellFamily *family = cell->family;
    const double unit = sample_time_unit(set);
    const double period = unit * (16 + 3 * (double)cell->stage_count);
    Arena arena = {0};
    const char *pins[CELL_NET_LIMIT] = {0};
    deck_title(deck, "Function of %s", cell->name);
    cnfet_deck_add_models(deck, &set->tech, &set->device);
    cnfet_deck_add_large_options(deck);
    text_printf(deck, "Vdd vdd 0 %s\n", N(set->tech.vdd));
    for (unsigned i = 0; i < family->input_count; i++) {
        pins[i] = arena_format(&arena, "in%u", i);
        add_input(deck, exercise, i, set->tech.vdd, period, 2 * unit);
    }
    for (size_t i = 0; i < family->output_count; i++) {
        pins[family->input_count + i] = arena_format(&arena, "out%zu", i);
        text_printf(deck, ".save v(out%zu)\n.print tran v(out%zu)\n", i, i);
    }
    cell_deck_add_cell(deck, set, cell,
                       &(CellInstance){"u", "vdd", pins, .state = exercise->items[0].inputs});
    text_printf(deck, ".tran %s %s\n.end\n", N(2 * unit), N(period * (double)exercise->count));
    arena_free(&arena);
    return period;
}
