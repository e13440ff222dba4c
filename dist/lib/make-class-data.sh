#!/usr/bin/env bash
# Makes the class-data archive for this copy of specify and one Java.
# Usage: make-class-data.sh JAVA FOLDER [wait]. Without `wait` it returns at once and works behind.
# It is bash because sh cannot close a descriptor above 9.

lib=$(cd -P "$(dirname "$0")" && pwd) || exit
java=$(cd -P "$(dirname "$1")" && pwd)/java || exit
jar=$lib/specify.jar
folder=$2
# shellcheck source=common.sh
. "$lib/common.sh"
read -r checksum _ <"$jar.sha256"
slot=$folder/$(printf '%s\n' "$jar" "$java" | cksum | cut -d ' ' -f 1)
# Whoever creates this folder does the work. After a failure it stays, so that the next try waits
# until it is swept away.
work=$slot.$checksum.work

stamp() {
  printf '%s\n' "$2" >"$work/new/$1" && touch -r "${3:-$2}" "$work/new/$1"
}

make_archive() {
  local new=$work/new/$checksum.jsa
  mkdir "$work/new" "$work/project" && stamp jar "$jar" && stamp java "$java" &&
    # A file system with a coarser clock cannot hold the stamps.
    is_stamp_of "$work/new/jar" "$jar" && is_stamp_of "$work/new/java" "$java" &&
    "$java" "@$lib/jvm.options" -XX:DumpLoadedClassList="$work/classes" -cp "$jar" \
      dev.specify.cli.WarmUp "$work/project" &&
    "$java" "@$lib/jvm.options" -Xshare:dump -XX:SharedClassListFile="$work/classes" \
      -XX:SharedArchiveFile="$new" -cp "$jar" &&
    stamp archive "$slot/$checksum.jsa" "$new" || return
  # After a power cut the stamps must not vouch for a file that never reached the disk.
  sync "$new"
  rm -rf "$slot" && mv "$work/new" "$slot"
}

# Archives are large, so those whose jar or Java is gone go too.
sweep() {
  local file path
  for file in "$folder"/*/jar "$folder"/*/java; do
    IFS= read -r path <"$file" && [ ! -e "$path" ] && rm -rf "${file%/*}"
  done
}

run() {
  if cd "$work" && { find_archive "$folder" || make_archive; }; then
    rm -rf "$work"
    sweep
  else
    rm -rf "${work:?}"/*
  fi
}

# A caller that waits for the end of a pipe, or for a lock, must not wait for this.
for descriptor in /dev/fd/*; do
  case ${descriptor##*/} in 0 | 1 | 2 | 255 | *[!0-9]*) ;; *) eval "exec ${descriptor##*/}>&-" ;; esac
done

umask 022
mkdir -p "$folder" || exit
find "$folder" -maxdepth 1 -name '*.work' -mmin +10 -exec rm -rf {} +
mkdir "$work" || exit
if [ "${3:-}" = wait ]; then
  run
else
  # A process group of its own outlives a Ctrl-C, and a caller that ends its group.
  set -m
  trap '' HUP
  run &
  renice -n 10 -g $!
fi
