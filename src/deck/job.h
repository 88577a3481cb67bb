/* A deck, with what its result must meet. */
#pragma once

/* The deck stands alone (no .include) and has a title, one .tran or .dc, a .save of the signals
 * wanted, and .end. Its .meas and .print lines serve `ngspice -b` and are skipped in-process.
 * The result holds the axis and the saved signals, named "v(node)" and "i(source)". */
typedef struct {
    const char *deck;
    double axis_end;    /* a run whose last point is not here has failed */
    double voltage_min; /* so has one with a saved voltage outside these two */
    double voltage_max;
} SpiceJob;
