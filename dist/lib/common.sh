# What the launchers share. Only require_java_17 starts a subprocess.
# shellcheck shell=sh
# shellcheck disable=SC3013 # -ef, -nt and -ot are in every sh that is in use.

fail() {
  printf 'error: %s\nhint: %s\n' "$1" "$2" >&2
  exit 1
}

get_java="install a JDK, 17 or later (apt install default-jdk, brew install openjdk, or adoptium.net), or set JAVA_HOME"

# Sets $java.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java" "$get_java"
    return
  fi
  rest=${PATH:-}:
  while [ -n "$rest" ]; do
    java=${rest%%:*}/java
    # A relative entry could find a program in the project.
    case $rest in /*) [ -f "$java" ] && [ -x "$java" ] && return ;; esac
    rest=${rest#*:}
  done
  fail "Java was not found" "$get_java"
}

require_java_17() {
  banner=$("$java" -version 2>&1 </dev/null)
  version=
  case $banner in *' version "'*) version=${banner#*' version "'} version=${version%%\"*} ;; esac
  major=${version%%[!0-9]*}
  [ "${major:-0}" -ge 17 ] || fail "specify needs Java 17 or later, and $java is ${version:-not working}" "$get_java"
}

# In any other locale Java garbles arguments and file names that are not ASCII.
# The caller's own value is kept for the scripts that specify runs.
use_utf8() {
  export SPECIFY_CALLER_LC_ALL="${LC_ALL-}"
  # macOS has no C.UTF-8, and bash warns of a locale that is missing.
  if [ -d /System/Library/CoreServices ]; then
    export LC_ALL=en_US.UTF-8
  else
    export LC_ALL=C.UTF-8
  fi 2>/dev/null
}

# A stamp holds the path of a file, and has its modification time.
is_stamp_of() {
  [ -r "$1" ] && IFS= read -r stamped <"$1" &&
    [ "$stamped" -ef "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# Sets $archive to a class-data archive below the folder $1 that was made from this $jar by this
# $java, and has not been touched since. The JVM checks only a jar's size and time, which two
# reproducible builds can share, so an archive is also named for the jar's $checksum.
# shellcheck disable=SC2154 # The caller sets them.
find_archive() {
  for archive in "$1"/*/"$checksum.jsa"; do
    is_stamp_of "${archive%/*}/jar" "$jar" && is_stamp_of "${archive%/*}/java" "$java" &&
      is_stamp_of "${archive%/*}/archive" "$archive" && return
  done
  archive=
  return 1
}
