# shellcheck shell=bash
# Sourced by the other scripts. It writes only to standard error, which leaves standard output to
# the program.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${CNTSPICE_BUILD:-$root/build}
# shellcheck disable=SC2034 # for the scripts that source this one
program=$build/cntspice

build_packages=(gcc libc6-dev meson ninja-build pkgconf libngspice0-dev libgsl-dev libxml2-dev
    libjansson-dev nettle-dev libmetis-dev libbdd-dev libcmocka-dev)

# Installs those of the named Debian packages that are missing.
need_packages() {
    if ! command -v dpkg-query >/dev/null; then
        return 0 # not Debian: meson names what is missing
    fi
    local installed package missing=() as_root=()
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
    for package in "$@"; do
        grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
    done
    if ((${#missing[@]} == 0)); then
        return 0
    fi
    echo "Installing Debian packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 3
        fi
        as_root=(sudo)
    fi
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    "${apt[@]}" update >&2 || echo "Going on with the package lists at hand." >&2
    quietly "${apt[@]}" install --no-install-recommends "${missing[@]}"
}

# Runs a command, and shows its output only if it fails.
quietly() {
    local output
    if ! output=$("$@" 2>&1 </dev/null); then
        printf '%s\n' "$output" >&2
        exit 3
    fi
}

# Sets up $build with the given meson options, unless that is done.
# shellcheck disable=SC2120 # the options are optional
configure() {
    need_packages "${build_packages[@]}"
    if [[ ! -f $build/build.ninja ]]; then
        echo "Building in $build" >&2
        quietly meson setup "$build" "$root" "$@"
    fi
}

# Builds the program and any further ninja targets. The lock serves jobs that start together.
# shellcheck disable=SC2120 # the targets are optional
build_program() {
    mkdir -p "$build"
    {
        flock 9
        configure
        quietly ninja -C "$build" cntspice "$@"
    } 9>>"$build/.script-lock"
}

# Sets $scratch to a folder that is removed when the script ends.
make_scratch() {
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
}

# Prints the time that a command takes.
seconds() {
    local start=$EPOCHREALTIME
    quietly "$@"
    awk "BEGIN { print $EPOCHREALTIME - $start }"
}

# Builds the program, unless CNTSPICE names one to use.
use_program() {
    program=${CNTSPICE:-$program}
    [[ -n ${CNTSPICE-} ]] || build_program
}

# Prints the named column of the CSV on standard input, which must come before any quoted cell.
csv_column() {
    awk -F, -v name="$1" 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) column = i; next } { print $column }'
}

# One OpenSTA pass over the cells.lib, design.v and design.sdc in a folder.
run_opensta() {
    local top
    top=$(sed -n 's/^module \\\([^ ]*\) .*/\1/p' "$1/design.v")
    cat >"$1/sta.tcl" <<TCL
read_liberty cells.lib
read_verilog design.v
link_design {$top}
source design.sdc
create_clock -name clock -period 1e5 [get_ports -quiet {clk clock CK}]
set_input_delay -clock clock 0 [all_inputs]
set_output_delay -clock clock 0 [all_outputs]
report_checks -path_delay max -digits 3
exit
TCL
    (cd "$1" && sta -no_splash -no_init sta.tcl)
}
