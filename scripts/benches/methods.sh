#!/bin/bash
# Every delay method against ngspice on the seeded set of 500 stages: errors, and speed on one core.
# With CARD set to a 22 nm model card, the errors behind its inverter too.
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

build_program
make_scratch
stage=("$program" stage --format csv --cache "$scratch/cache")
methods=reduced,gupta,two-pole,elmore,ismail
python3 "$root/scripts/stage_points.py" 500 >"$scratch/points.csv"

simulation=$(seconds "${stage[@]}" --points "$scratch/points.csv" --method elmore --jobs 1)
echo "Alpha-power driver; the simulations take $simulation s"
"${stage[@]}" --points "$scratch/points.csv" --method $methods 2>/dev/null | python3 "$root/scripts/stage_errors.py"
for method in ${methods//,/ }; do
    prediction=$(seconds "${stage[@]}" --points "$scratch/points.csv" --method "$method" --jobs 1 --no-spice)
    awk "BEGIN { printf \"$method: %.3f s, %.0f times faster\n\", $prediction, $simulation / $prediction }"
done

if [[ -n ${CARD-} ]]; then
    echo "$CARD at 300-500 K"
    python3 "$root/scripts/stage_points.py" 500 --temp >"$scratch/points.csv"
    "${stage[@]}" --points "$scratch/points.csv" --method $methods --card "$CARD" --lg 22nm 2>/dev/null |
        python3 "$root/scripts/stage_errors.py"
fi
