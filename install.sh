#!/bin/sh
# Builds this checkout and installs the result, which then needs the checkout no more.
set -eu
root=$(CDPATH='' cd -P "$(dirname "$0")" && pwd)
# shellcheck source=dist/lib/common.sh
. "$root/dist/lib/common.sh"

usage="usage: install.sh [--prefix FOLDER] [--force] [--dry-run]
  --prefix   Install FOLDER/bin/specify and FOLDER/lib/specify. The default is ~/.local.
  --force    Take the place of another program called specify, and keep it as specify.previous.
  --dry-run  Say what would be installed."
prefix=${HOME:-}/.local force='' dry_run=''
while [ $# -gt 0 ]; do
  case $1 in
    --prefix=?*) prefix=${1#*=} ;;
    --prefix) [ -n "${2:-}" ] || { echo "$usage" >&2 && exit 2; }; prefix=$2 && shift ;;
    --force) force=1 ;;
    --dry-run) dry_run=1 ;;
    -h | --help) echo "$usage" && exit ;;
    *) echo "$usage" >&2 && exit 2 ;;
  esac
  shift
done
# shellcheck disable=SC2088 # No shell expands the tilde in --prefix=~/tools.
case $prefix in /*) ;; '~/'*) prefix=$HOME/${prefix#??} ;; *) prefix=$PWD/$prefix ;; esac
prefix=${prefix%/}
program=$prefix/bin/specify
copy=$prefix/lib/specify
mark="# Written by specify's install.sh."

quote() {
  printf "'%s'" "$(printf '%s' "$1" | sed "s/'/'\\\\''/g")"
}

case $prefix in *:*) fail "the PATH and Java cannot hold $prefix, which has a colon" "choose another --prefix" ;; esac
if [ -e "$copy" ] && [ ! -f "$copy/origin" ]; then
  fail "$copy is there already, and install.sh did not make it" "move it away, or choose another --prefix"
fi
foreign=
if [ -e "$program" ] || [ -L "$program" ] && ! grep -qxF "$mark" "$program" 2>/dev/null; then
  foreign=1
  [ -n "$force" ] || fail "$program is another program, perhaps Spec Kit's" \
    "add --force to take its place and keep it as specify.previous, or choose another --prefix"
  [ ! -e "$program.previous" ] || fail "$program.previous is there already" "move it away"
fi
if [ -n "$dry_run" ]; then
  [ -z "$foreign" ] || echo "Would move $program to $program.previous"
  echo "Would install $program and $copy"
  exit
fi
if ! mkdir -p "$prefix/bin" "$prefix/lib" 2>/dev/null || [ ! -w "$prefix/bin" ] || [ ! -w "$prefix/lib" ]; then
  fail "cannot write to $prefix" "choose another --prefix"
fi

version=$(SPECIFY_CLASS_DATA=off "$root/specify" --version)

# The installed copy works until the new one is whole.
staging=$(mktemp -d "$prefix/lib/.specify.XXXXXX")
trap 'rm -rf "$staging"' EXIT
trap 'exit 130' INT TERM
cp -R "$root/core/target/launcher/specify" "$staging/new"
rm -rf "$staging/new/lib/class-data"
# `specify self upgrade` repeats where the source came from, but never a token in the URL.
{ [ -e "$root/.git" ] && git -C "$root" remote get-url origin 2>/dev/null || printf '%s\n' "$root"; } |
  sed 's|^\(https*://\)[^/]*@|\1|' >"$staging/new/origin"
# Unlike a link, this needs no subprocess to find the rest.
printf '#!/bin/sh\n%s\nexec %s "$@"\n' "$mark" "$(quote "$copy/bin/specify")" >"$staging/program"
chmod 755 "$staging/program"
[ ! -e "$copy" ] || mv "$copy" "$staging/old"
mv "$staging/new" "$copy"
if [ -n "$foreign" ]; then
  mv "$program" "$program.previous"
  echo "Moved the other specify to $program.previous"
fi
mv -f "$staging/program" "$program"

SPECIFY_CLASS_DATA=${SPECIFY_CLASS_DATA:-wait} "$program" --version >/dev/null
echo "Installed $version as $program"
found=$(command -v specify || true)
# shellcheck disable=SC3013 # -ef is in every sh that is in use.
if ! [ "$found" -ef "$program" ]; then
  [ -z "$found" ] || echo "Your PATH finds $found instead."
  echo "To put it on your PATH, run this and add it to your shell's profile:"
  printf '  export PATH=%s:"%s"\n' "$(quote "$prefix/bin")" "\$PATH"
fi
