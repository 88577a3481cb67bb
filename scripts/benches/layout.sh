#!/bin/bash
# The immunity check on a 1000 x 1000 grid of 64 inputs, and on a function of 64 inputs.
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../lib.sh"

build_program
make_scratch

sum_of_products=$(for i in {1..16}; do echo "a$i*b$i*c$i*d$i"; done | paste -sd+)
product_of_sums=$(for i in {1..16}; do echo "(a$i+b$i+c$i+d$i)"; done | paste -sd'*')
awk -v intent="$sum_of_products" 'BEGIN {
    print "pulldown " intent
    for (row = 0; row < 1000; row++) {
        for (column = 0; column < 1000; column++) {
            branch = int(column / 63) + 1
            label = row == 0 ? "O" : row == 999 ? "G" : column % 63 == 62 ? "E" : row % 200 ? "D" : "g:" substr("abcd", row / 200, 1) branch
            printf "%s%s", label, column < 999 ? " " : "\n"
        }
    } }' >"$scratch/large.grid"
echo "1000 x 1000 grid: $(seconds "$program" layout check "$scratch/large.grid") s"
echo "64 inputs, made and checked: $(seconds "$program" layout make --function "$sum_of_products,$product_of_sums") s"
