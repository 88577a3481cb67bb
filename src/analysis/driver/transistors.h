/* The drivers that are made of transistors. Arguments are as for driver_params_load. */
#pragma once

#include "deck/card.h"
#include "delay/driver.h"
#include "study/task.h"

bool driver_load_card(Task *task, Row *row, Driver *driver, Error *error);
bool driver_load_cell(Task *task, Row *row, Driver *driver, Error *error);

/* The card of --card, --corner, --nmos and --pmos, which the run owns. */
const Card *card_from_task(Task *task, Error *error);
