#!/usr/bin/env bash
# Tells whether the branch is a feature's, and whether that is the active feature.

# shellcheck source-path=SCRIPTDIR source=git-common.sh
source "$(dirname "${BASH_SOURCE[0]}")/git-common.sh" || exit 1

usage() {
  cat <<'HELP'
Usage: check-branch.sh [--json]

Check the branch against the features in specs/. STATUS is ok, no-repository, detached,
not-a-feature, no-spec or other-feature. Exits with 1 unless it is ok or no-repository.
HELP
}

finish() {
  print_result "$json" false STATUS "$1" BRANCH_NAME "$branch" FEATURE_DIR "$folder" ACTIVE_FEATURE_DIR "$active"
  [[ $1 == ok || $1 == no-repository ]]
  exit
}

json=false branch='' folder=''
for argument in "$@"; do
  case $argument in
    --json) json=true ;;
    -h | --help) usage && exit ;;
    *) die "unknown option '$argument'" 'see --help' ;;
  esac
done

enter_project
active=$(eval "$(get_feature_paths --no-persist 2>/dev/null || echo FEATURE_DIR=)" && printf '%s' "$FEATURE_DIR")
in_repository || finish no-repository
branch=$(checked_out_branch)
[[ -n $branch ]] || finish detached
[[ ${branch##*/} =~ $FEATURE_NAME_PATTERN ]] || finish not-a-feature
folder=$(find_feature_dir_by_prefix "$REPO_ROOT" "${branch##*/}") || exit 1
[[ -d $folder ]] || finish no-spec
[[ $folder -ef $active ]] || finish other-feature
finish ok
