/* The deck of one extracted net. */
#pragma once

#include "circuit/driven_net.h"
#include "deck/stage.h"

/* A stage at least as slow as the net: all its capacitance behind its longest path. */
Stage net_bounding_stage(const DrivenNet *driven, const Driver *driver, double ramp, Edge edge);

typedef struct {
    char text[32];
} NetNodeName;

NetNodeName deck_net_node(size_t node);

/* Saves v(in), v(near), v(q_line) and each sink's node. The caller frees the text. */
StageDeck deck_net(const SpefNet *net, const DrivenNet *driven, const Stage *bound);
