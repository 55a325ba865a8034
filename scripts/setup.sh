#!/usr/bin/env bash
# Usage: setup.sh GROUP...
# Installs the packages of packages.txt that those groups need and this machine lacks, and stops
# if a tool among them is older than versions.txt allows.
set -euo pipefail

list=$(dirname "$0")/packages.txt
versions=$(dirname "$0")/versions.txt
groups=" $* "

present() {
    case $1 in
    library:*) pkg-config --exists "${1#*:}" ;;
    command:*) PATH=$PATH:/usr/sbin type -P "${1#*:}" ;;
    file:*) compgen -G "${1#*:}" ;;
    python:*) python3 -c "import ${1#*:}" ;;
    libpython:*) compgen -G "$(python3 -c 'import sysconfig; print(sysconfig.get_config_var("LIBDIR"))')/libpython3*.so" ;;
    runtime:*) compgen -G "$(clang --print-resource-dir)/lib/*/libclang_rt.${1#*:}*" ;;
    *) false ;;
    esac >/dev/null 2>&1
}

find_missing() {
    local package probe users group
    missing=() found=' '
    while read -r package probe users; do
        [[ $package == [a-z]* ]] || continue
        for group in $users; do
            if [[ $groups == *" $group "* ]]; then
                if present "$probe"; then found+="$package "; else missing+=("$package"); fi
                break
            fi
        done
    done <"$list"
}

# A tool whose version cannot be read is given its chance.
check_versions() {
    local tool least option page version
    while read -r tool least option page; do
        [[ $found == *" $tool "* && $("$tool" "$option" 2>&1 </dev/null) =~ [0-9]+\.[0-9]+ ]] || continue
        version=${BASH_REMATCH[0]}
        ! printf '%s\n' "$least" "$version" | sort -CV || continue
        echo "vfdsim needs $tool $least or newer, but $(command -v "$tool") is $version."
        echo "Debian 12 and Ubuntu 24.04, and their later releases, have one that is new enough."
        echo "On another system, build it as $page says, and put it first on your PATH."
        exit 1
    done <"$versions" >&2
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
check_versions
((${#missing[@]})) || exit 0
[[ ${NO_INSTALL:-0} == 0 ]] || stop "NO_INSTALL is set, so nothing was installed."
if ! command -v apt-get >/dev/null; then
    stop "This is not Debian or Ubuntu: install their equivalents, and run make again."
fi

# One installer at a time; the one before may have done the work.
exec 9<"$list"
flock 9
find_missing
check_versions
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
check_versions
