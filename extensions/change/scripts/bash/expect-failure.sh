#!/usr/bin/env bash
# The Verify command of a test that must fail first. A bare `! command` would also
# pass on a misspelt command or a test that does not compile.

die() {
  printf 'error: %s\nhint: %s\n' "$1" "$2" >&2
  exit 1
}

if [[ ${1-} == -h || ${1-} == --help ]]; then
  cat <<'HELP'
Usage: expect-failure.sh TEXT COMMAND [ARGUMENT...]

Run COMMAND, and succeed only if it fails and its output has TEXT, taken literally.
HELP
  exit 0
fi
[[ $# -ge 2 && $1 == *[![:space:]]* ]] || die 'a text and a command are needed' 'see --help'
text=$1
shift

output=$("$@" 2>&1)
status=$?
printf '%s\n' "$output"
case $status in
  0) die 'the test passes, so it does not show the fault' 'run it on the code without the fix, and make it reach the fault' ;;
  126 | 127) die "'$1' could not be run" 'correct the command; give it as separate words, not in quotes' ;;
esac
[[ $output == *"$text"* ]] ||
  die "the test fails, but does not say '$text'" 'mend the test if it fails for another reason; otherwise correct the text'
printf 'It fails as expected.\n'
