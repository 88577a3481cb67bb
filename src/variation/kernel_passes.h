/* The kernel's code, which kernel.c includes once for each vector width with these defined:
 * NAME, LANES, TARGET (function attributes) and OWN(name) (a name for this width). */

#define Lanes OWN(Lanes)
#define Mask OWN(Mask)

#if LANES == 1
typedef float Lanes;
#define PICK(condition, a, b) ((condition) ? (a) : (b))
#else
typedef float Lanes __attribute__((vector_size(4 * LANES), may_alias));
typedef int32_t Mask __attribute__((vector_size(4 * LANES)));
#define PICK(condition, a, b) ((Lanes)(((condition) & (Mask)(a)) | (~(condition) & (Mask)(b))))
#endif

#define HELPER TARGET __attribute__((always_inline)) static inline

HELPER Lanes OWN(larger)(Lanes a, Lanes b) {
    return PICK(a > b, a, b);
}

HELPER Lanes OWN(root)(Lanes square) {
    float lanes[LANES];
    memcpy(lanes, &square, sizeof lanes);
    for (int i = 0; i < LANES; i++) {
        lanes[i] = sqrtf(lanes[i]);
    }
    memcpy(&square, lanes, sizeof lanes);
    return square;
}

HELPER Lanes OWN(wire_delay)(float elmore, Lanes slew) {
    const Lanes square = slew * slew;
    return elmore *
           ((float)WIRE_STEP_SHARE + (float)(1 - WIRE_STEP_SHARE) * square /
                                         (square + (float)WIRE_RAMP_KNEE * elmore * elmore));
}

/* As timing_through_wire and then arc_evaluate; `slew` goes in and comes out. */
HELPER Lanes OWN(nonlinear_delay)(const NonlinearArc *arc, Lanes step, Lanes *slew) {
    const Lanes wire = OWN(wire_delay)(arc->elmore, *slew);
    const Lanes in = OWN(root)(*slew * *slew + (float)WIRE_SLEW_SQUARE * arc->elmore * arc->elmore);
    const float base = 1 - arc->ramp_share;
    const Lanes slow = 2 * step / (OWN(root)(base * base + 8 * arc->ramp_share * step / in) + base);
    const Lanes fast = arc->slew_terms[0] * step + arc->slew_terms[1];
    *slew = OWN(root)(fast * fast + in * (arc->slew_terms[2] * step + arc->slew_terms[3] * in));
    return wire + arc->fixed + arc->slew_share * in + arc->slew_root * OWN(root)(in * step) +
           PICK(2 * step >= in, step, slow);
}

HELPER Lanes OWN(step_time)(const ProgramArc *arc, const float *weights, const uint32_t *strips,
                            size_t strip_count, const Lanes *counts, Lanes load) {
    const Lanes zero = {0};
    Lanes charge = load + arc->charge;
    Lanes current = zero + arc->current;
    for (size_t s = 0; s < strip_count; s++) {
        charge += weights[2 * s] * counts[strips[s]];
        current += weights[2 * s + 1] * counts[strips[s]];
    }
    return charge / OWN(larger)(current, zero + LEAST_CURRENT);
}

HELPER void OWN(pass)(const TrialProgram *program, const Lanes *counts, Lanes *arrivals,
                      float *delays, bool nonlinear) {
    const Lanes zero = {0};
    Lanes *slews = arrivals + program->place_count;
    const LoadTerm *term = program->load_terms.items;
    const uint32_t *strips = program->node_strips.items;
    const ProgramArc *arc = program->arcs.items;
    const float *weights = program->weights.items;
    Lanes longest = zero;
    Lanes load = zero;
    arrivals[0] = zero;
    slews[0] = zero + program->input_slew;
    for (size_t n = 0; n < program->nodes.count; n++) {
        const ProgramNode node = program->nodes.items[n];
        if (!node.same_load) {
            load = zero + node.load;
        }
        for (const LoadTerm *end = term + node.load_terms; term < end; term++) {
            load += term->weight * counts[term->strip];
        }
        Lanes latest = zero - INFINITY;
        Lanes latest_slew = slews[0];
        for (const ProgramArc *end = arc + node.arc_count; arc < end; arc++) {
            /* Nearly every stage has one strip of n and one of p devices. */
            const Lanes step =
                node.strip_count == 2
                    ? OWN(step_time)(arc, weights, strips, 2, counts, load)
                    : OWN(step_time)(arc, weights, strips, node.strip_count, counts, load);
            weights += 2 * node.strip_count;
            if (nonlinear) {
                Lanes slew = slews[arc->from];
                const Lanes arrival =
                    arrivals[arc->from] +
                    OWN(nonlinear_delay)(&program->nonlinear.items[arc - program->arcs.items], step,
                                         &slew);
                latest_slew = PICK(arrival > latest, slew, latest_slew);
                latest = OWN(larger)(arrival, latest);
            } else {
                latest = OWN(larger)(arrivals[arc->from] + (arc->fixed + arc->gain * step), latest);
            }
        }
        strips += node.strip_count;
        arrivals[node.place] = latest;
        if (nonlinear) {
            slews[node.place] = latest_slew;
        }
        if (node.end_elmore >= 0 && nonlinear) {
            longest = OWN(larger)(latest + OWN(wire_delay)(node.end_elmore, latest_slew), longest);
        } else if (node.end_elmore >= 0) {
            longest = OWN(larger)(latest + node.end_delay, longest);
        }
    }
    memcpy(delays, &longest, sizeof longest);
}

TARGET static void OWN(linear_pass)(const TrialProgram *program, const float *counts,
                                    float *scratch, float *delays) {
    OWN(pass)(program, (const Lanes *)counts, (Lanes *)scratch, delays, false);
}

TARGET static void OWN(nonlinear_pass)(const TrialProgram *program, const float *counts,
                                       float *scratch, float *delays) {
    OWN(pass)(program, (const Lanes *)counts, (Lanes *)scratch, delays, true);
}

static const Kernel OWN(kernel) = {NAME, LANES, {OWN(linear_pass), OWN(nonlinear_pass)}};

#undef Lanes
#undef Mask
#undef PICK
#undef HELPER
#undef NAME
#undef LANES
#undef TARGET
#undef OWN
