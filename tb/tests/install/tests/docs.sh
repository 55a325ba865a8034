# shellcheck shell=bash
# scripts/test-docs.sh, on small pages of its own.

# docs STATUS: checks the page on the standard input, in which ~~~ stands for a fence.
docs() {
    mkdir -p build docs
    tr '~' '`' >docs/page.md
    BUILD=build exits "$1" "$ROOT/scripts/test-docs.sh" docs/page.md
}

# runs STATUS COMMAND [SHOWN-LINE...]
runs() {
    local page=('~~~sh' "$2" '~~~')
    (($# == 2)) || page+=('' '~~~text' "${@:3}" '~~~')
    docs "$1" < <(printf '%s\n' "${page[@]}")
}

test_the_status_is_exact() {
    runs 0 'sh -c "exit 1"  # fails'
    runs 0 'sh -c "exit 2"  # error'
    runs 1 'sh -c "exit 2"  # fails'
    has stdout 'docs/page.md:2: status 2, not 1'
    runs 1 'sh -c "exit 1"  # error'
    runs 1 'true  # fails'
    runs 1 false
    runs 1 exit
}

test_a_crash_is_not_a_failure() {
    runs 1 "sh -c 'kill -SEGV \$\$'  # fails"
    has stdout 'status 139, not 1'
    runs 1 "sh -c 'kill -SEGV \$\$' | cat"
}

test_the_output_is_compared() {
    runs 0 'seq 3' 1 2 3
    runs 1 'seq 3' 1 2 4
    has stdout 'not what the page shows'
    runs 1 'seq 3' 1 2
    runs 1 'seq 3' 2 3
    runs 1 'echo abc' 'a*'
    runs 0 'echo "a* [b] +(c) \d" >&2' 'a* [b] +(c) \d'
}

test_dots_stand_for_whole_lines() {
    runs 0 'seq 12' 1 '  ...' 11 ...
    runs 0 'seq 2' 1 ... 2
    runs 1 'seq 10 12' ... 2
    runs 1 'seq 12' ... 9 ... 3 ...
}

test_a_page_is_one_shell_on_a_copy() {
    docs 0 <<'END'
~~~sh
# A comment.
cat >notes <<'TEXT'
one

TEXT
n=$(wc -l \
    <notes)
~~~
~~~sh
for word in a b; do
    echo "$word$n"
done
~~~

~~~text
a2
b2
~~~

This is not output:

~~~text
c
~~~
END
    has stdout '5 passed'
    [[ ! -e notes ]]
}

test_links() {
    printf '# Other\n## The \x60--vcd\x60 flag, again\n~~~\n# code\n~~~\n' | tr '~' '`' >other.md
    docs 0 <<<$'# Top\n[a](../other.md#the---vcd-flag-again) [b](#top) [c](https://example.invalid) ~[d](e)~'
    docs 1 <<<'[a](../other.md) ![b](gone.png) [c](../other.md#code) [d](#top)'
    has stdout 'page.md:1: gone.png: there is no such file'
    has stdout 'other.md#code: there is no such heading'
    has stdout ' #top: there is no such heading'
}
