#!/usr/bin/env bash
# Usage: [MIRROR=URL] debian.sh ROOT SUITE [TARGET...]
# Does what a new user would: on a minimal Debian that has only make added, it runs those targets, or
# .ci/run, in a clone of the last commit. ROOT is deleted if they pass.
set -euo pipefail

root=$(realpath -m -- "$1") suite=$2
clone='/home/new user/vfdsim'
certificates=/etc/host-certificates.crt

stop() {
    echo "test-debian: $1" >&2
    exit 1
}

# The address from which this machine's apt gets Debian itself.
own_mirror() {
    local address
    # shellcheck disable=SC2016 # apt's own notation
    address=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 'Identifier: Packages' | sed -n 1p)
    # Cloud images name a file that lists mirrors.
    [[ $address != mirror+file:* ]] || address=$(awk '/^[a-z]/ { print $1; exit }' "/${address#mirror+file:}")
    echo "$address"
}

# A mount made in here is seen nowhere else, and ends with the command, however that ends. So deleting
# the root can never reach through one.
isolated() { unshare --mount --propagation private --pid --fork --kill-child "$@"; }

# The root reaches the network as this machine does, which may be through a proxy or a cache.
share_network() {
    local file bundle=${PIP_CERT:-${SSL_CERT_FILE:-/etc/ssl/certs/ca-certificates.crt}}
    for file in /etc/resolv.conf /etc/hosts /etc/pip.conf; do
        [[ ! -f $file ]] || cp --remove-destination "$file" "$root$file"
    done
    [[ ! -f ~/.config/pip/pip.conf ]] || install -D ~/.config/pip/pip.conf "$root/etc/xdg/pip/pip.conf"
    apt-config dump Acquire::http Acquire::https >"$root/etc/apt/apt.conf.d/50host"
    mapfile -t settings < <(env | grep -iE '^(https?_proxy|no_proxy|pip_.*(index_url|trusted_host|timeout|proxy))=')
    if [[ -f $bundle ]]; then
        cp "$bundle" "$root$certificates"
        echo "Acquire::https::CaInfo \"$certificates\";" >>"$root/etc/apt/apt.conf.d/50host"
        settings+=("PIP_CERT=$certificates" "SSL_CERT_FILE=$certificates" "CONDA_SSL_VERIFY=$certificates" "MAMBA_SSL_VERIFY=$certificates")
    fi
}

inside() {
    # shellcheck disable=SC2016 # the inner shell expands these
    isolated sh -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"; exec chroot "$0" "$@"' "$root" \
        env -i -C "$clone" HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/sbin:/bin "${settings[@]}" "$@" </dev/null
}

[[ $suite =~ ^[a-z]+$ ]] || stop 'name a release: SUITE=bookworm is Debian 12, and SUITE=trixie is Debian 13'
((EUID == 0)) || stop 'only root can make a Debian root, so run this with sudo'
[[ -e .git ]] || stop 'this tests the last commit, so it needs a git clone'
mirror=${MIRROR:-$(own_mirror)}
[[ $mirror ]] || stop "apt knows no mirror of Debian: run apt-get update, or name one with MIRROR=URL"
git diff --quiet HEAD || echo 'test-debian: edits that are not committed are left out'

scripts/remove-folder.sh "$root"
mkdir -p "$root"
# debootstrap does not read apt's proxy by itself.
eval "$(apt-config shell proxy Acquire::http::Proxy)"
[[ ! ${proxy:-} ]] || export http_proxy=${http_proxy:-$proxy}
echo "Making a root of Debian $suite from $mirror"
isolated debootstrap --variant=minbase --include=make "$suite" "$root" "$mirror" >"$root.log" 2>&1 ||
    stop "debootstrap failed, and $root.log ends:"$'\n'"$(tail -n 5 "$root.log")"
share_network
# Debian has no package of it, and make test-verilator needs it.
! micromamba=$(type -P micromamba) || install "$micromamba" "$root/usr/bin/micromamba"
# A root that is thrown away need not wait for the disk.
echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/throwaway"
git -c advice.detachedHead=false clone --quiet --no-local . "$root$clone"

# One make for each target, so that none can lean on what set-up installs for a later one.
(($# > 2)) || inside .ci/run || stop ".ci/run failed on $suite; the root is kept in $root"
for target in "${@:3}"; do
    inside make "$target" || stop "make $target failed on $suite; the root is kept in $root"
done
scripts/remove-folder.sh "$root"
echo "test-debian: ${3:-.ci/run}${4:+ ${*:4}} passed on $suite"
