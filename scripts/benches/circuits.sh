#!/bin/bash
# How time and memory grow from 10,000 to a million gates. With these set to netlists, also:
#   STA_NETLIST      all 2,000 trials against one pass of OpenSTA
#   LARGE_NETLIST    a whole timing and a whole pnmv
#   SEARCH_NETLIST   a whole optimize
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

need_packages time opensta
build_program
make_scratch

measure() {
    quietly /usr/bin/time -o "$scratch/usage" -f '%e %M' "$program" "$@" --no-spice
    awk '{ printf "%.2f s, %d MB\n", $1, $2 / 1024 }' "$scratch/usage"
}

for bits in 41 129 409; do
    python3 "$root/scripts/make_netlists.py" multiplier $bits >"$scratch/circuit.bench"
    echo "$(grep -c = "$scratch/circuit.bench") gates: timing $(measure timing "$scratch/circuit.bench" --wmin 60nm)," \
        "pnmv $(measure pnmv "$scratch/circuit.bench" --wmin 60nm)"
done

if [[ -n ${STA_NETLIST-} ]]; then
    quietly "$program" characterize --no-spice --out "$scratch"
    quietly "$program" timing "$STA_NETLIST" --no-spice --wmin 40nm --out "$scratch"
    ours=$(seconds "$program" timing "$STA_NETLIST" --no-spice --wmin 40nm)
    theirs=$(seconds run_opensta "$scratch")
    awk "BEGIN { printf \"reading, placing and 2,000 trials %.2f s; OpenSTA %.2f s, %.1f times as long\n\", $ours, $theirs, $theirs / $ours }"
fi
if [[ -n ${LARGE_NETLIST-} ]]; then
    echo "timing: $(measure timing "$LARGE_NETLIST" --wmin 40nm)"
    one=$(seconds "$program" pnmv "$LARGE_NETLIST" --no-spice --wmin 40nm)
    five=$(seconds "$program" pnmv "$LARGE_NETLIST" --no-spice --wmin 40nm --idc 0.1:0.5:0.1)
    awk "BEGIN { printf \"pnmv: %.2f s in all, and %.2f s for each further solve\n\", $one, ($five - $one) / 4 }"
fi
if [[ -n ${SEARCH_NETLIST-} ]]; then
    echo "optimize: $(measure optimize "$SEARCH_NETLIST" --pm 1%)"
fi
