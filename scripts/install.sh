#!/usr/bin/env bash
# usage: BUILD=DIR VERSION=N SONAME=NAME PREFIX=DIR [DESTDIR=DIR] scripts/install.sh install|uninstall
set -euo pipefail

[[ $PREFIX == /* ]] || {
  echo "PREFIX must be an absolute path, not '$PREFIX'" >&2
  exit 2
}
root=${DESTDIR:-}$PREFIX

# each_file ACTION: calls ACTION MODE SOURCE DESTINATION for all that is installed.
each_file() {
  local file
  "$1" 755 "$BUILD/vfdsim" bin/vfdsim
  "$1" 644 docs/vfdsim.1 share/man/man1/vfdsim.1
  "$1" 644 "$BUILD/libvfd.a" lib/libvfd.a
  "$1" 644 "$BUILD/$SONAME" "lib/$SONAME"
  "$1" 644 <(pkg_config_file) lib/pkgconfig/vfd.pc
  for file in cmodel/include/vfd/*.h; do "$1" 644 "$file" "${file#cmodel/}"; done
  while IFS= read -rd '' file; do
    "$1" 644 "$file" "share/vfdsim/$file"
  done < <(find LICENSE chips rtl tb/verilog tb/vendor vectors -type f ! -name '*.sh' -print0)
}

pkg_config_file() {
  # With this, a program finds the shared library under any prefix. A package should not have it.
  local rpath=" -Wl,-rpath,\${libdir}"
  [[ ${PREFIX%/} != /usr ]] || rpath=
  cat <<EOF
prefix=${PREFIX// /\\ }
includedir=\${prefix}/include
libdir=\${prefix}/lib
pkgdatadir=\${prefix}/share/vfdsim

Name: vfd
Description: C models and timing checks for VFD driver chips
Version: $VERSION
Cflags: -I\${includedir}
Libs: -L\${libdir}$rpath -lvfd
EOF
}

put() { install -D -m "$1" "$2" "$root/$3"; }
remove() { rm -f "$root/$3"; }

# The loader finds a library in the system's folders only through its cache.
tell_loader() { [[ ! ${root%/} =~ ^/usr(/local)?$ || ! -w /etc/ld.so.cache ]] || /sbin/ldconfig; }

case $1 in
  install)
    each_file put
    ln -sf "$SONAME" "$root/lib/libvfd.so"
    tell_loader
    echo "installed vfdsim $VERSION in $root"
    ;;
  uninstall)
    each_file remove
    rm -f "$root/lib/libvfd.so"
    tell_loader
    # Files that a user added stay, with their folders.
    for dir in "$root/include/vfd" "$root/share/vfdsim"; do
      [[ ! -d $dir ]] || find "$dir" -type d -empty -delete
    done
    echo "removed vfdsim from $root"
    ;;
esac
