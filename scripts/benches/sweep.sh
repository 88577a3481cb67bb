#!/bin/bash
# A 200-point sweep against a shell loop of `ngspice -b` over the same decks, and against its own
# cached rerun; then the memory of 1,000 and of 10,000 simulations.
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

need_packages ngspice time
build_program
make_scratch
cd "$scratch"

loop_ngspice() {
    local deck
    for deck in out/decks/*.cir; do
        ngspice -b "$deck"
    done
}

sweep=("$program" stage --length 100um:1.05mm:50um --temp 300:480:20 --format csv --jobs 2)
quietly "${sweep[@]}" --no-spice --out out
loop=$(seconds loop_ngspice)
first=$(seconds "${sweep[@]}" --cache cache)
rerun=$(seconds "${sweep[@]}" --cache cache)
awk "BEGIN {
    printf \"200 points: ngspice -b loop %.2f s, first run %.2f s, cached rerun %.3f s\n\", $loop, $first, $rerun
    printf \"first run %.1f times faster than the loop; rerun %.0f times faster than the first\n\", $loop / $first, $first / $rerun }"

for count in 1000 10000; do
    quietly /usr/bin/time -o memory -f %M "$program" stage --line pi --r "1001:$((1000 + count)):1" --l 1nH --c 1pF \
        --format csv --jobs 2 --no-cache
    echo "$count simulations: peak $(($(cat memory) / 1024)) MB in any one process, the table included"
done
