#include "deck/repeater.h"

#include <math.h>

#include "deck/deck.h"
#include "deck/driver.h"
#include "deck/ladder.h"
#include "deck/stage.h"

/* The far end of an RC line has converged to 0.1 % with so many equal sections. */
enum { RC_SECTIONS = 8, SAVED_SEGMENTS = 4 };
/* The input range over which a switch changes sides, as a share of the supply. */
static const double SWITCH_WIDTH = 1e-3;
static const double STEPS_PER_SEGMENT = 10;

static double segment_elmore(const Chain *chain, int count, double size) {
    return elmore_at(repeater_elmore_terms(&chain->problem, count), size);
}

static void add_switch_definition(Text *deck, const Driver *driver) {
    deck_comment(deck, "Switch-resistor repeater: it changes rails as its input passes Vdd/2");
    text_printf(deck,
                ".subckt driver in out vdd size=1\n"
                "Bswitch source 0 V=%s*(1-tanh((v(in)-%s)/%s))\n",
                deck_number(driver->vdd / 2).text, deck_number(driver->vdd / 2).text,
                deck_number(SWITCH_WIDTH * driver->vdd).text);
    text_printf(deck, "Rdrive source out {%s/size}\n", deck_number(driver->resistance).text);
    text_printf(deck, "Bsupply vdd 0 I={size/%s*v(source,out)*v(source)}\n",
                deck_number(driver->resistance * driver->vdd).text);
    text_printf(deck, "Cin in 0 {%s*size}\nCout out 0 {%s*size}\n.ends driver\n",
                deck_number(driver->input_capacitance).text,
                deck_number(driver->output_capacitance).text);
}

static void choose_ladder(const Stage *stage, double elmore, Ladder *ladder) {
    double flight = sqrt(stage->line.inductance * stage_capacitance(stage));
    const double rc_damping = 2;
    if (elmore < 2 * rc_damping * flight) {
        /* The gates' capacitances round the edge that the line carries. */
        double impedance = sqrt(stage->line.inductance / stage->line.capacitance);
        double edge = impedance * stage->load + driver_on_resistance(&stage->driver, stage->edge) *
                                                    driver_output_capacitance(&stage->driver);
        ladder_choose(&stage->line, 2 * edge, ladder);
        return;
    }
    ladder->coarse = false;
    ladder->sections = RC_SECTIONS;
    for (size_t node = 0; node <= RC_SECTIONS; node++) {
        ladder->position[node] = (double)node / RC_SECTIONS;
    }
}

static void add_segments(Text *deck, const Stage *stage, int count, double load) {
    for (int i = 1; i <= count; i++) {
        char *name = string_format("r%d", i);
        char *input = i == 1 ? string_copy("in") : string_format("f%d", i - 1);
        char *far = i == count ? string_copy("out") : string_format("f%d", i);
        deck_add_driver(deck, &stage->driver, name, input, name, "vdd");
        text_printf(deck, "Xs%d %s %s segment\n", i, name, far);
        free(name);
        free(input);
        free(far);
    }
    deck_comment(deck, "The receiver is one more repeater, on a supply of its own");
    text_printf(deck, "Vnext next 0 %s\n", deck_number(stage->driver.vdd).text);
    deck_add_driver(deck, &stage->driver, "receiver", "out", "received", "next");
    text_printf(deck, "Xnext received beyond segment\nCbeyond beyond 0 %s\n",
                deck_number(stage->load).text);
    if (load > 0) {
        text_printf(deck, "Cload out 0 %s\n", deck_number(load).text);
    }
}

static void add_sources(Text *deck, const Stage *stage, double second_edge) {
    NumberText rest = deck_number(stage_input_voltage(stage, 0));
    NumberText moved = deck_number(stage_input_voltage(stage, stage->ramp));
    text_printf(deck, "Vdd vdd 0 %s\n", deck_number(stage->driver.vdd).text);
    text_printf(deck, "Vin in 0 PWL(0 %s %s %s %s %s %s %s)\n", rest.text,
                deck_number(stage->ramp).text, moved.text, deck_number(second_edge).text,
                moved.text, deck_number(second_edge + stage->ramp).text, rest.text);
}

static void add_analysis(Text *deck, const Stage *stage, int count, double step, double stop) {
    double vdd = stage->driver.vdd;
    /* The step limit sets the accuracy; a tighter tolerance stalls on the switches' gain. */
    deck_add_tolerances(deck, 1e-4, stage_capacitance(stage) * vdd);
    text_add(deck, ".save v(in) v(out) i(vdd)");
    for (int i = 1; i < count && i <= SAVED_SEGMENTS; i++) {
        text_printf(deck, " v(f%d)", i);
    }
    text_printf(deck, "\n.tran %s %s 0 %s\n", deck_number(step).text, deck_number(stop).text,
                deck_number(step).text);
    NumberText half = deck_number(vdd / 2);
    text_printf(deck, ".meas tran delay trig v(in) val=%s cross=1 targ v(out) val=%s cross=1\n",
                half.text, half.text);
    text_printf(deck,
                ".meas tran charge integ i(vdd)\n.meas tran energy param='-%s*charge'\n.end\n",
                deck_number(vdd).text);
}

ChainDeck deck_add_chain(Text *deck, const Chain *chain, int count, double size) {
    Stage stage = chain_stage(chain, count, size);
    Stage last = stage;
    last.load += chain->problem.load;
    bool switched = stage.driver.kind == DRIVER_RESISTOR;
    double elmore = segment_elmore(chain, count, size);
    double flight = sqrt(stage.line.inductance * stage_capacitance(&stage));
    double pace = switched ? elmore + flight : 1.5 * (elmore + flight);
    double half_cycle = count * pace + stage_settling_time(&last);

    Ladder ladder;
    choose_ladder(&stage, elmore, &ladder);
    deck_title(deck, "Line with %d repeaters of size %s", count, number_format(size, 6).text);
    if (switched) {
        add_switch_definition(deck, &stage.driver);
    } else {
        deck_add_driver_definition(deck, &stage.driver);
    }
    deck_ladder_subcircuit(deck, "segment", &stage.line, &ladder);
    add_sources(deck, &stage, half_cycle);
    add_segments(deck, &stage, count, chain->problem.load);
    add_analysis(deck, &stage, count, fmax(pace / STEPS_PER_SEGMENT, half_cycle / 5000),
                 2 * half_cycle);
    return (ChainDeck){half_cycle, 2 * half_cycle, ladder.coarse};
}
