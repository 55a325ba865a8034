#!/usr/bin/env bash
# Usage: setup.sh GROUP...
# Installs the packages of packages.txt that those groups need and this machine lacks.
set -euo pipefail

list=$(dirname "$0")/packages.txt
groups=" $* "

present() {
    case $1 in
    command:*) command -v "${1#*:}" ;;
    library:*) pkg-config --exists "${1#*:}" ;;
    package:*) dpkg-query -W -f '${Status}' "${1#*:}" | grep 'ok installed' ;;
    runtime:*) compgen -G "$(clang --print-resource-dir)/lib/*/libclang_rt.${1#*:}*" ;;
    *) false ;;
    esac >/dev/null 2>&1
}

find_missing() {
    local package probe users group
    missing=()
    while read -r package probe users; do
        [[ $package == [a-z]* ]] || continue
        for group in $users; do
            if [[ $groups == *" $group "* ]]; then
                present "$probe" || missing+=("$package")
                break
            fi
        done
    done <"$list"
}

stop() {
    printf 'vfdsim needs these packages (by their Debian names): %s\n%s\n' "${missing[*]}" "$1" >&2
    exit 1
}

agreed() {
    local answer=
    printf 'Install %s with sudo apt-get? [y/N] ' "${missing[*]}" >&2
    # A parallel make gives its standard input to one job only.
    read -r answer || read -r answer 2>/dev/null </dev/tty || echo >&2
    [[ $answer == [yY]* ]]
}

find_missing
((${#missing[@]})) || exit 0
[[ ${NO_INSTALL:-0} == 0 ]] || stop "NO_INSTALL is set, so nothing was installed."
if ! command -v apt-get >/dev/null; then
    stop "This is not Debian or Ubuntu: install their equivalents, and run make again."
fi

# One installer at a time; the one before may have done the work.
exec 9<"$list"
flock 9
find_missing
((${#missing[@]})) || exit 0

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q)
if (($(id -u) != 0)); then
    command -v sudo >/dev/null || stop "There is no sudo: install them as root, and run make again."
    agreed || stop "Nothing was installed."
    apt=(sudo "${apt[@]}")
fi
echo "Installing ${missing[*]}"
"${apt[@]}" update || echo "apt-get update failed; trying with the package lists as they are" >&2
"${apt[@]}" install -y --no-install-recommends "${missing[@]}"

find_missing
((${#missing[@]} == 0)) || stop "They were installed, but still cannot be found."
