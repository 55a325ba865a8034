# shellcheck shell=bash
# That the manual keeps up with the program. scripts/test-docs.sh runs its commands.

# shellcheck source=tb/tests/chips.sh
source "$ROOT/tb/tests/chips.sh"

# Prints the id and the name of each row of the table of findings.
finding_rows() { sed -nE 's/^ +X\((\w+), "([^"]+)".*/\1 \2/p' "$ROOT/tb/vfdsim/bench/finding_table.h"; }

test_troubleshooting_has_every_warning_and_failure() {
    local chip
    finding_rows | cut -d ' ' -f 2 >names
    for chip in "${ALL_CHIPS[@]}"; do
        vfdsim 0 limits "$chip"
        awk '$2 == "warning" { print $1 }' stdout >>names
    done
    diff <(sort -u names) <(sed -nE '/^## Failures/,$s/^\| `([^`]+)` \|.*/\1/p' "$ROOT/docs/troubleshooting.md" | sort -u)
}

test_something_gives_each_finding_of_the_table() {
    local id
    for id in $(finding_rows | cut -d ' ' -f 1); do
        grep -rqw "FINDING_$id" "$ROOT/tb/vfdsim" || die "nothing gives FINDING_$id"
    done
}

test_a_vector_can_expect_any_finding_of_the_board() {
    printf 'chip hv5812 vcc=12\nshift 20 1\nexpect violation operating-range 1\nexpect warning no-sync 0\n' >high.vec
    vfdsim 0 run high.vec
    sed 's/vcc=12/vcc=5/' high.vec >legal.vec
    vfdsim 1 run legal.vec
    has stdout 'expected the violation operating-range'
}

test_lacks_needs_its_file() {
    exits 1 bash -c "$(declare -f die lacks); lacks absent.txt text"
}

test_the_readme_links_to_every_page() {
    local page
    while read -r page; do
        has "$ROOT/README.md" "(docs/$page)"
    done < <(find "$ROOT/docs" -name '*.md' -printf '%P\n')
}

test_the_clocks_captures_are_what_their_script_prints() {
    local clock=$ROOT/docs/examples/clock
    diff <(awk -v divider=2 -f "$clock/record.awk") <(gzip -dc "$clock/faulty.csv.gz")
    diff <(awk -v divider=8 -f "$clock/record.awk") <(gzip -dc "$clock/mended.csv.gz")
}
