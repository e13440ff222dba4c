#!/usr/bin/env bash
# The one entry to this extension's scripts, so that a command names a single program.
# shellcheck source-path=SCRIPTDIR

set -o pipefail
# Names sort by their bytes, and git's output is the same on every machine.
export LC_ALL=C
unset CDPATH

here=${BASH_SOURCE[0]%"${BASH_SOURCE[0]##*[/\\]}"}
here=${here:-.}
# shellcheck source=/dev/null
source "$here/../../../../scripts/bash/common.sh" || exit 1
source "$here/output.sh"
source "$here/reports.sh"
source "$here/changes.sh"
source "$here/preflight.sh"
source "$here/figures.sh"

usage() {
  cat <<'HELP'
Usage: lifecycle.sh ACTION [OPTIONS]

Start a report on the active feature, or gather the facts for one. Never uses the network.

  report KIND     Start a report: critique, review, qa, ship or retro
  changes         List the feature's changed files, committed or not
  diff [PATH...]  Print those changes as a patch
  preflight       Check the latest review and QA, the working tree and the branch
  figures         Count the feature's commits, lines and reports

  --base REF      The branch or commit to compare with
  --dry-run       With report: name the file and write nothing
  --json          Print one JSON object
  -h, --help      Show this help
HELP
}

json=false dry_run=false given_base='' words=()
while (($#)); do
  case $1 in
    --json) json=true ;;
    --dry-run) dry_run=true ;;
    --base)
      [[ -n ${2-} && $2 != -* ]] || fail '--base needs a branch or commit' 'for example, --base main'
      given_base=$2
      shift
      ;;
    -h | --help)
      usage
      exit
      ;;
    --)
      words+=("${@:2}")
      break
      ;;
    -*) fail "unknown option '$1'" 'see --help' ;;
    *) words+=("$1") ;;
  esac
  shift
done

action=${words[0]-}
case $action in
  report) most_words=2 ;;
  diff) most_words=${#words[@]} ;;
  changes | preflight | figures) most_words=1 ;;
  '') fail 'no action given' 'see --help' ;;
  *) fail "unknown action '$action'" 'see --help' ;;
esac
((${#words[@]} <= most_words)) || fail "unexpected argument '${words[most_words]}'" 'see --help'

paths=$(get_feature_paths --no-persist) || exit 1
eval "$paths"
[[ -d $FEATURE_DIR ]] ||
  fail "the feature folder $FEATURE_DIR does not exist" "run $(format_speckit_command specify) first"
cd "$REPO_ROOT" || exit 1

text FEATURE_DIR "$FEATURE_DIR"
case $action in
  report) start_report "${words[1]-}" ;;
  changes) list_changes ;;
  diff) print_diff "${words[@]:1}" ;;
  preflight) preflight ;;
  figures) figures ;;
esac
print_result
