# shellcheck shell=bash
# That the manual keeps up with the program. scripts/test-docs.sh runs its commands.

# shellcheck source=tb/tests/chips.sh
source "$ROOT/tb/tests/chips.sh"

# Prints the argument that gives the name, for every call that adds a warning or a failure.
name_arguments() {
    find "$ROOT/tb/vfdsim" -name '*.[ch]' ! -name 'finding.[ch]' -exec cat {} + | tr -d '\n' |
        grep -oP '(findings_add(_about)?\([^,;]+,|(tap_warn|add_failure)\((?!cJSON))[^,;]+, *\K[^,;]+'
}

test_troubleshooting_has_every_warning_and_failure() {
    local chip
    name_arguments >arguments
    # These calls spell no name: the macro tap_warn, and two that are looked up below. Teach this test
    # about any other.
    diff <(grep -v '"' arguments | sort) <(printf '%s\n' name name 'limit->name' 'names[in->state]' | sort)
    grep -oP '\] = \K"rtl-[a-z]+"' "$ROOT/tb/vfdsim/sources/design/instance.c" >>arguments
    for chip in "${ALL_CHIPS[@]}"; do
        vfdsim 0 limits "$chip"
        awk '$2 == "warning" { print "\"" $1 "\"" }' stdout >>arguments
    done
    diff <(grep -o '"[^"]*"' arguments | tr -d '"' | sort -u) \
        <(sed -nE '/^## Failures/,$s/^\| `([^`]+)` \|.*/\1/p' "$ROOT/docs/troubleshooting.md" | sort -u)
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
