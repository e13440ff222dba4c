#!/bin/sh
# Prints the verdict of a feature's latest report in a folder, and fails unless the work may go on.
# Arguments: the feature, and the folder.
set -eu
status=$(specify status "$1" --json)
verdict=$(printf '%s\n' "$status" | tr -d '\n' | sed -n 's/.*"'"$2"'": *{ *"verdict": *"\([^"]*\)".*/\1/p')
case $verdict in
  APPROVED* | 'ALL PASSED' | 'PARTIAL PASS' | 'NOT RUN') printf '%s' "$verdict" ;;
  *)
    echo "The latest report in $1/$2 says: ${verdict:-no verdict}." >&2
    echo 'Mend what it found and have your agent write a new one, then resume.' >&2
    exit 1
    ;;
esac
