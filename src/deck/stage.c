#include "deck/stage.h"

#include <math.h>

#include "deck/deck.h"

/* Time constants until what is left of a transient is below 0.1 %. */
static const double SETTLING_CONSTANTS = 7;

/* The resistance that would draw the driver's largest current across the supply. */
static double drive_resistance(const Stage *stage) {
    if (stage->driver.kind == DRIVER_RESISTOR) {
        return driver_on_resistance(&stage->driver, stage->edge);
    }
    return stage->driver.vdd / driver_device(&stage->driver, stage->edge).full_current;
}

double stage_edge_time(const Stage *stage) {
    /* An inverter with a light load switches within a part of its input's ramp. */
    return stage->driver.kind == DRIVER_RESISTOR ? stage->ramp : stage->ramp / 4;
}

double stage_settling_time(const Stage *stage) {
    const Line *line = &stage->line;
    const double capacitance = stage_capacitance(stage) + driver_output_capacitance(&stage->driver);
    const double on_resistance = driver_on_resistance(&stage->driver, stage->edge);
    const double elmore = on_resistance * capacitance +
                          line_total_resistance(line) * (line->capacitance / 2 + stage->load);
    const double ringing = 2 * line->inductance / (line_total_resistance(line) + on_resistance);
    return stage->ramp + drive_resistance(stage) * capacitance +
           SETTLING_CONSTANTS * fmax(elmore, ringing);
}

void deck_add_tolerances(Text *deck, double charge) {
    text_printf(deck, ".options reltol=1e-6 chgtol=%s\n", number_format(charge * 1e-6, 2).text);
}
