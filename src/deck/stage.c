#include "deck/stage.h"

#include <math.h>
#include <stdlib.h>

#include "base/constants.h"
#include "deck/deck.h"
#include "deck/driver.h"
#include "deck/ladder.h"
#include "delay/moments.h"

/* Time constants until what is left of a transient is below 0.1 %. */
static const double SETTLING_CONSTANTS = 7;
/* A line with little loss rings for hundreds of periods, and nothing is measured after these. */
static const double RINGING_PERIODS = 2;

/* The resistance that would draw the driver's largest current across the supply. */
static double drive_resistance(const Stage *stage) {
    if (stage->driver.kind == DRIVER_RESISTOR) {
        return driver_on_resistance(&stage->driver, stage->edge);
    }
    return stage->driver.vdd / driver_device(&stage->driver, stage->edge).full_current;
}

static double ringing_decay(const Stage *stage) {
    const double loss =
        line_total_resistance(&stage->line) + driver_on_resistance(&stage->driver, stage->edge);
    return SETTLING_CONSTANTS * 2 * stage->line.inductance / loss;
}

double stage_settling_time(const Stage *stage) {
    const Line *line = &stage->line;
    const double capacitance = stage_capacitance(stage) + driver_output_capacitance(&stage->driver);
    const double elmore = driver_on_resistance(&stage->driver, stage->edge) * capacitance +
                          transfer_moments_of(line, stage->load).first;
    const double period = 2 * PI * sqrt(line->inductance * (line->capacitance / 2 + stage->load));
    const double ringing = fmin(ringing_decay(stage), RINGING_PERIODS * period);
    return stage->ramp + drive_resistance(stage) * capacitance +
           fmax(SETTLING_CONSTANTS * elmore, ringing);
}

void deck_add_tolerances(Text *deck, double relative, double charge) {
    text_printf(deck, ".options reltol=%s chgtol=%s\n", number_format(relative, 2).text,
                number_format(charge * 1e-2, 2).text);
}

static void add_pi_subcircuit(Text *deck, const Stage *stage) {
    const PiModel pi = pi_model_of(&stage->line, stage->load);
    deck_comment(deck, "Pi model: three admittance moments of the line, its contacts and its load");
    text_printf(deck, ".subckt wire near far\nC1 near 0 %s\n", deck_number(pi.near).text);
    if (pi.inductance > 0) {
        text_printf(deck, "R1 near middle %s\nL1 middle far %s\n", deck_number(pi.resistance).text,
                    deck_number(pi.inductance).text);
    } else {
        text_printf(deck, "R1 near far %s\n", deck_number(pi.resistance).text);
    }
    text_printf(deck, "C2 far 0 %s\n.ends wire\n", deck_number(pi.far).text);
}

/* Returns whether the ladder is coarse. */
static bool add_ladder_subcircuit(Text *deck, const Stage *stage, double resolution) {
    Ladder ladder;
    ladder_choose_finer(&stage->line, stage_edge_time(stage), resolution, &ladder);
    deck_ladder_subcircuit(deck, "wire", &stage->line, &ladder);
    return ladder.coarse;
}

void deck_stage_wire(Text *text, const Stage *stage, const StageDeckOptions *options) {
    add_ladder_subcircuit(text, stage, options->resolution);
}

void deck_add_stage_source(Text *deck, const Stage *stage) {
    deck_comment(deck, "The supply, the input ramp and the driver");
    text_printf(deck, "Vdd vdd 0 %s\nVin in 0 PWL(0 %s %s %s)\n",
                deck_number(stage->driver.vdd).text, deck_number(stage_output_level(stage, 1)).text,
                deck_number(stage->ramp).text, deck_number(stage_output_level(stage, 0)).text);
    deck_add_driver(deck, &stage->driver, "driver", "in", "near", "vdd");
    deck_add_rest(deck, "near", stage_output_level(stage, 0));
    deck_comment(deck, "The charge that passes the near end: on one farad, volts are coulombs");
    text_printf(deck, "Vline near line 0\nFline 0 q_line Vline %d\n",
                stage->edge == EDGE_RISE ? 1 : -1);
    text_add(deck, "Cline q_line 0 1\n"
                   ".ic v(q_line)=0\n");
}

static void add_load(Text *deck, const Stage *stage, const StageDeckOptions *options) {
    deck_comment(deck, "What the driver sees");
    if (options->form == STAGE_LINE_CEFF) {
        text_printf(deck, "Ceff line 0 %s\n", deck_number(options->ceff).text);
        return;
    }
    text_add(deck, "Xwire line far wire\n");
    if (options->form == STAGE_LINE_DISTRIBUTED && stage->load > 0) {
        text_printf(deck, "Cload far 0 %s\n", deck_number(stage->load).text);
    }
}

static void add_supply_meter(Text *deck, const Stage *stage) {
    deck_comment(deck, "The charge from the supply");
    text_add(deck, "Fsupply q_supply 0 Vdd 1\n"
                   "Csupply q_supply 0 1\n"
                   ".ic v(q_supply)=0\n");
    if (stage->driver.kind == DRIVER_TABLE) {
        deck_comment(deck, "A driver that has switched already, whose leakage is taken off");
        text_printf(deck, "Vidle vdd_idle 0 %s\nVheld held 0 %s\n",
                    deck_number(stage->driver.vdd).text,
                    deck_number(stage_output_level(stage, 0)).text);
        deck_add_driver(deck, &stage->driver, "idle", "held", "idle", "vdd_idle");
        deck_add_rest(deck, "idle", stage_output_level(stage, 1));
        text_add(deck, "Fidle 0 q_supply Vidle 1\n");
    }
}

static void add_energy_measurement(Text *deck, const Stage *stage, const StageDeck *run) {
    /* Rounding could put the stop time itself just past the last sample. */
    const NumberText end = deck_number(run->stop_time * (1 - 1e-8));
    text_printf(deck, ".meas tran line_charge FIND v(q_line) AT=%s\n", end.text);
    text_printf(deck, ".meas tran supply_charge FIND v(q_supply) AT=%s\n", end.text);
    const NumberText final_charge = deck_number(stage_capacitance(stage) * stage->driver.vdd);
    if (run->rings_on) {
        deck_comment(deck, "The line rings on, so its final charge stands for line_charge");
    }
    text_printf(deck, ".meas tran energy PARAM='%s*(supply_charge",
                deck_number(stage->driver.vdd).text);
    if (stage->edge == EDGE_FALL) {
        text_printf(deck, "+%s", run->rings_on ? final_charge.text : "line_charge");
    } else if (run->rings_on) {
        text_printf(deck, "-line_charge+%s", final_charge.text);
    }
    text_add(deck, ")'\n");
}

static void add_interval(Text *deck, const char *name, const char *suffix, const char *from,
                         double from_level, const char *to, double to_level) {
    text_printf(deck, ".meas tran %s%s TRIG v(%s) VAL=%s CROSS=1 TARG v(%s) VAL=%s CROSS=1\n", name,
                suffix, from, deck_number(from_level).text, to, deck_number(to_level).text);
}

/* A light load switches within a few steps of a slow ramp, along a parabola that ngspice's error
 * control takes as exact, and a crossing is then read between distant samples. */
static double longest_step(const Stage *stage, double stop_time) {
    const double capacitance = stage_capacitance(stage) + driver_output_capacitance(&stage->driver);
    return fmin(stop_time / 100,
                fmax(stop_time / 2000, stage_lumped_edge_time(stage, capacitance) / 10));
}

double deck_add_transient(Text *deck, const Stage *stage, double resolution) {
    const double stop_time = strtod(number_format(stage_settling_time(stage), 3).text, NULL);
    deck_add_tolerances(deck, 1e-6 / pow(resolution, 3),
                        stage_capacitance(stage) * stage->driver.vdd);
    deck_comment(deck, "A little damping keeps the trapezoidal rule from ringing on the ladder");
    text_add(deck, ".options xmu=0.49\n");
    text_printf(deck, ".tran %s %s 0 %s\n", number_format(stage->ramp / 100, 3).text,
                deck_number(stop_time).text,
                number_format(longest_step(stage, stop_time) / resolution, 3).text);
    return stop_time;
}

void deck_add_gate_measurement(Text *deck, const Stage *stage) {
    const double half = stage->driver.vdd / 2;
    add_interval(deck, "gate_delay", "", "in", half, "near", half);
}

double deck_add_stage_transient(Text *deck, const Stage *stage, double resolution) {
    const double stop_time = deck_add_transient(deck, stage, resolution);
    const double half = stage->driver.vdd / 2;
    text_printf(deck, ".meas tran half_charge FIND v(q_line) WHEN v(near)=%s CROSS=1\n",
                deck_number(half).text);
    text_printf(deck, ".meas tran ceff PARAM='half_charge/%s'\n", deck_number(half).text);
    deck_add_gate_measurement(deck, stage);
    return stop_time;
}

void deck_add_sink_measurements(Text *deck, const Stage *stage, const char *node,
                                const char *suffix) {
    const double half = stage->driver.vdd / 2;
    add_interval(deck, "wire_delay", suffix, "near", half, node, half);
    add_interval(deck, "delay", suffix, "in", half, node, half);
    add_interval(deck, "slew", suffix, node, stage_output_level(stage, STAGE_SLEW_START), node,
                 stage_output_level(stage, STAGE_SLEW_END));
}

StageDeck deck_stage(const Stage *stage, const StageDeckOptions *options) {
    StageDeck deck = {.rings_on = stage->ramp + ringing_decay(stage) > stage_settling_time(stage)};
    Text *text = &deck.text;
    const bool has_far = options->form != STAGE_LINE_CEFF;
    deck_title(text, "cntspice stage: %s edge", stage->edge == EDGE_RISE ? "rising" : "falling");
    text_add(text, "\n");
    deck_add_driver_definition(text, &stage->driver);
    text_add(text, "\n");
    if (options->form == STAGE_LINE_DISTRIBUTED) {
        deck.coarse = add_ladder_subcircuit(text, stage, options->resolution);
    } else if (options->form == STAGE_LINE_PI) {
        add_pi_subcircuit(text, stage);
    }
    text_add(text, has_far ? "\n" : "");
    deck_add_stage_source(text, stage);
    add_load(text, stage, options);
    add_supply_meter(text, stage);

    text_printf(text, "\n.save v(in) v(near)%s v(q_line) v(q_supply)\n", has_far ? " v(far)" : "");
    deck.stop_time = deck_add_stage_transient(text, stage, options->resolution);
    if (has_far) {
        deck_add_sink_measurements(text, stage, "far", "");
        add_energy_measurement(text, stage, &deck);
    }
    text_add(text, ".end\n");
    return deck;
}

void deck_stage_params(Text *text, const Stage *stage) {
    const Line *line = &stage->line;
    deck_comment(text, "Parameters of a stage, in SI. r_line is without the two contacts.");
    text_printf(text, ".param r_line=%s l_line=%s c_line=%s r_contact=%s\n",
                deck_number(line->resistance).text, deck_number(line->inductance).text,
                deck_number(line->capacitance).text, deck_number(line->contact).text);
    text_printf(text, ".param c_load=%s vdd=%s t_ramp=%s\n", deck_number(stage->load).text,
                deck_number(stage->driver.vdd).text, deck_number(stage->ramp).text);
    text_printf(text, ".param vin_start=%s vin_end=%s\n",
                deck_number(stage_output_level(stage, 1)).text,
                deck_number(stage_output_level(stage, 0)).text);
    deck_add_driver_params(text, &stage->driver);
}
