#!/usr/bin/env bash
# usage: tb/tests/install/run.sh ARCHIVE VERSION
# Installs from the archive and from a git clone, deletes each source tree, and uses what is left.
set -euo pipefail

archive=$(realpath "$1") version=$2
project=$PWD work=$(dirname "$archive")/test-install
passed=0 failed=0
rm -rf "$work" && mkdir -p "$work" && cd "$work"

# A user's make, not a child of ours. Optimisation only costs time here.
unset MAKEFLAGS MAKELEVEL MFLAGS BUILD PREFIX DESTDIR LD_LIBRARY_PATH
export CFLAGS=-O0 CXXFLAGS=-O0 XDG_CACHE_HOME=${work%/*}/tests/cache

# check TEXT COMMAND...
check() {
  if "${@:2}" >step.log 2>&1; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAIL $origin: $1"
    tail -n 20 step.log
  fi
}

unpack() { mkdir "$1" && tar -xf "$archive" -C "$1" --strip-components=1; }

clone() {
  local repository=$project
  if [[ ! -e $project/.git ]]; then
    echo 'test-install: no repository here, so cloning one made from the archive'
    repository=repository
    unpack $repository
    git -C $repository init -q
    git -C $repository add -A
    git -C $repository -c user.name=test -c user.email=test@example.invalid commit -qm 'The archive'
  fi
  git clone -q "$repository" "$1"
}

repacks() { make -C source dist && cmp "$archive" "source/build/$(basename "$archive")"; }
states_version() { [[ $("$root/bin/vfdsim" --version) == *"$version"* && $(pkg-config --modversion vfd) == "$version" ]]; }
passes_vectors() { "$root/bin/vfdsim" run --corner max "$root"/share/vfdsim/vectors/*/*.vec; }

finds_chip_files() {
  "$root/bin/vfdsim" limits 74hc595 >by-id &&
    "$root/bin/vfdsim" limits "$root/share/vfdsim/chips/74hc595.chip" | cmp - by-id
}

catches_violation() {
  local status=0
  printf '%s\n' 'chip max6920' 'pulse load 54ns' 'expect out=0' >short.vec
  "$root/bin/vfdsim" run short.vec >short.txt || status=$?
  ((status == 1)) && grep tCSW short.txt
}

links() {
  # xargs undoes pkg-config's quoting
  pkg-config --cflags --libs vfd | xargs cc -std=c11 -Wall -Wextra -Werror -o user "$project/tb/tests/install/user.c" && ./user
}

# The program asks for the library by its soname, and finds it with no help.
links_shared() { ldd user | grep -F 'libvfd.so.2 => '"$work"; }

# Every object of the archive can go into a plug-in.
links_plug_in() { cc -shared -Wl,-z,text,--whole-archive "$root/lib/libvfd.a" -Wl,--no-whole-archive -o plug-in.so; }

verilog_compiles() {
  local data=$root/share/vfdsim
  iverilog -g2005 -o installed.vvp -I "$data/rtl" "$data"/rtl/*/*.v "$data"/tb/{verilog,vendor}/*.v
}

# The example needs vfd_display, which the program must find under its own prefix.
runs_design() {
  local example=$project/docs/examples/iv18-counter
  "$root/bin/vfdsim" run "$example/iv18_counter.v" -y "$example" --chip max6921 --clock clk=12MHz --for 20ms \
    --tube "$example/iv18.tube" --json design.json && grep '" *0\.0"' design.json
}

leaves_nothing() { ! find "$root" ! -type d -o -path "$root/*vfd*" | grep .; }

# The same sources would compile to the same objects, so the second tree takes over the first's build.
reuse_build() {
  [[ -d built ]] || return 0
  if diff -rq -x .git -x build -x MANIFEST built source >/dev/null; then
    mv built/build source/
    find source -path source/build -prune -o -exec touch -h -d '1 day ago' {} +
    rm source/build/vfdsim
  fi
}

# try ORIGIN ROOT MAKE_VARIABLE...
try() {
  origin=$1 root=$2
  "$origin" source
  reuse_build
  check 'make install' make -C source install "${@:3}"
  [[ $origin != unpack ]] || check 'make dist without git gives the same archive' repacks
  rm -rf built repository
  mv source built

  export PKG_CONFIG_LIBDIR=$root/lib/pkgconfig
  check 'the version' states_version
  check 'the installed vectors pass' passes_vectors
  check 'a shipped chip is found by its id and by its file' finds_chip_files
  check 'a violation fails' catches_violation
  check 'a C program links through pkg-config' links
  check 'it uses the shared library' links_shared
  check 'libvfd.a links into a plug-in' links_plug_in
  check 'the Verilog compiles' verilog_compiles
  [[ $origin != unpack ]] || check 'a design runs, and shows its digits' runs_design
  check 'the man page is there' grep -q '^\.TH' "$root/share/man/man1/vfdsim.1"
  unset PKG_CONFIG_LIBDIR

  "$origin" source
  check 'make uninstall' make -C source uninstall "${@:3}"
  check 'uninstall leaves nothing' leaves_nothing
  rm -rf source repository
}

try unpack "$work/my prefix" PREFIX="$work/my prefix"

# What is staged under DESTDIR must work once it is moved to PREFIX, which this link stands for.
ln -s "$work/stage$work/prefix" prefix
try clone "$work/prefix/" PREFIX="$work/prefix" DESTDIR="$work/stage"

rm -rf built

echo "test-install: $passed passed, $failed failed"
((failed == 0))
