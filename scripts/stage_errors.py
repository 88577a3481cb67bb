#!/usr/bin/env python3
"""Summarises the CSV of a `stage` run over stage_points.py's set, one line a method."""
import csv
import sys
from collections import defaultdict

Row = dict[str, str]


def delay_error(row: Row) -> float:
    """Against a tenth of the ramp where the delay is shorter than that."""
    simulated = float(row["delay_spice"])
    return abs(float(row["delay"]) - simulated) / max(abs(simulated), float(row["ramp"]) / 10)


def spread(errors: list[float]) -> str:
    if not errors:
        return "- | -"
    return f"{100 * sum(errors) / len(errors):.2f} % | {100 * max(errors):.2f} %"


def main() -> None:
    methods: dict[str, list[Row]] = defaultdict(list)
    for row in csv.DictReader(sys.stdin):
        methods[row.get("method", "reduced")].append(row)
    fragile = {i for i, row in enumerate(methods["reduced"]) if "fragile" in row["note"]}
    print("| Method | Rows | Delay, mean | Delay, worst | Ceff, mean | Ceff, worst |\n" + "|---" * 6 + "|")
    for method, rows in methods.items():
        kept = [row for i, row in enumerate(rows) if i not in fragile and row["status"] == "ok"]
        ceff = [abs(float(row["ceff_error"])) for row in kept if row["ceff_error"]]
        print(f"| `{method}` | {len(kept)} | {spread([delay_error(r) for r in kept])} | {spread(ceff)} |")
    for i in sorted(fragile):
        row = methods["reduced"][i]
        print(f"fragile: row {i + 1}, delay error {100 * delay_error(row):.2f} %")


if __name__ == "__main__":
    main()
