/* The deck of one stage. It depends on the circuit alone, never on a prediction. */
#pragma once

#include "base/text.h"
#include "delay/stage.h"

/* An estimate of the time that the near end needs for its swing, for ladder_choose. */
double stage_edge_time(const Stage *stage);

/* A time by which the stage has settled. */
double stage_settling_time(const Stage *stage);

/* Adds the .options that keep a transient accurate, given the smallest charge that matters. */
void deck_add_tolerances(Text *deck, double charge);
