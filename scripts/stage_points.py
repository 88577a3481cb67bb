#!/usr/bin/env python3
"""Prints the seeded set of stages on which the delay methods are judged, as a --points file.

    stage_points.py COUNT [--temp]
"""
import math
import random
import sys

RANGES: dict[str, tuple[float, float]] = {
    "r": (100, 50e3),
    "c": (10e-15, 5e-12),
    "l": (0.1e-9, 100e-9),
    "load": (1e-15, 350e-15),
    "ramp": (10e-12, 1e-9),
}


def main(count: int, with_temperature: bool) -> None:
    draw = random.Random(1).random  # the one method whose stream Python keeps stable
    print(",".join([*RANGES, "edge"] + ["temp"] * with_temperature))
    for index in range(count):
        cells = [f"{low * math.pow(high / low, draw()):.4g}" for low, high in RANGES.values()]
        cells.append(("fall", "rise")[index % 2])
        temperature = 300 + 50 * int(5 * draw())
        print(",".join(cells + [str(temperature)] * with_temperature))


if __name__ == "__main__":
    main(int(sys.argv[1]), "--temp" in sys.argv[2:])
