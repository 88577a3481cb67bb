#!/usr/bin/env python3
"""Prints one of the example circuits as .bench: make_netlists.py adder|alu|counter|multiplier BITS"""
import sys
from collections.abc import Callable

lines: list[str] = []


def inputs(name: str, bits: int) -> list[str]:
    names = [f"{name}{i}" for i in range(bits)]
    lines.extend(f"INPUT({net})" for net in names)
    return names


def outputs(nets: list[str]) -> None:
    lines.extend(f"OUTPUT({net})" for net in nets)


def gate(kind: str, *nets: str) -> str:
    net = f"n{len(lines)}"
    lines.append(f"{net} = {kind}({', '.join(nets)})")
    return net


def add(a: list[str], b: list[str], carry: str | None) -> list[str]:
    """Ripple carry; `a` may be the shorter. The last bit is the carry out."""
    sums = []
    for i, y in enumerate(b):
        x, rest = (a[i], carry) if i < len(a) else (carry, None)
        assert x is not None
        half = gate("XOR", x, y)
        sums.append(gate("XOR", half, rest) if rest else half)
        carry = gate("NAND", gate("NAND", x, y), gate("NAND", half, rest)) if rest else gate("AND", x, y)
    return sums + [carry] if carry else sums


def adder(bits: int) -> None:
    outputs(add(inputs("a", bits), inputs("b", bits), inputs("c", 1)[0]))


def alu(bits: int) -> None:
    """op selects a + b, a - b, a and b, a or b; the last two outputs are carry and zero."""
    a, b, (second, logic) = inputs("a", bits), inputs("b", bits), inputs("op", 2)
    total = add(a, [gate("XOR", y, second) for y in b], second)
    first, arithmetic = gate("NOT", second), gate("NOT", logic)
    result = [
        gate("NAND", gate("NAND", arithmetic, s), gate("NAND", logic, first, x, y),
             gate("NAND", logic, second, gate("OR", x, y)))
        for x, y, s in zip(a, b, total)
    ]
    outputs([*result, total[-1], gate("NOR", *result)])


def counter(bits: int) -> None:
    carry, run = inputs("enable", 1)[0], gate("NOT", inputs("reset", 1)[0])
    state = [f"q{i}" for i in range(bits)]
    for bit in state:
        lines.append(f"{bit} = DFF({gate('AND', run, gate('XOR', bit, carry))})")
        carry = gate("AND", bit, carry)
    outputs([*state, carry])


def multiplier(bits: int) -> None:
    a, b = inputs("a", bits), inputs("b", bits)
    total = [gate("AND", x, b[0]) for x in a]
    for row in range(1, bits):
        total[row:] = add(total[row:], [gate("AND", x, b[row]) for x in a], None)
    outputs(total)


CIRCUITS: dict[str, Callable[[int], None]] = {f.__name__: f for f in (adder, alu, counter, multiplier)}

if __name__ == "__main__":
    CIRCUITS[sys.argv[1]](int(sys.argv[2]))
    print(f"# Made by scripts/make_netlists.py {sys.argv[1]} {sys.argv[2]}", *lines, sep="\n")
