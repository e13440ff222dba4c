#!/usr/bin/env bash
# What the scripts of the git extension share. Source it.

# shellcheck source=/dev/null
source "$(dirname "${BASH_SOURCE[0]}")/../../../../scripts/bash/extension-common.sh" || return 1

# The number or timestamp that a feature's name starts with, then the rest of the name.
# shellcheck disable=SC2034 # The scripts that source this file read it.
FEATURE_NAME_PATTERN='^([0-9]{8}-[0-9]{6}|[0-9]{3,18})-(.+)$'

# Sets REPO_ROOT and goes there.
enter_project() {
  REPO_ROOT=$(get_repo_root) && cd "$REPO_ROOT" || exit 1
  export SPECIFY_INIT_DIR=$REPO_ROOT
}

# setting KEY [DEFAULT]
setting() {
  get_extension_config git "$@"
}

# A repository that git refuses to open is an error: it must not pass for none.
in_repository() {
  has_git || return 1
  git rev-parse --git-dir >/dev/null || die 'git cannot open the repository' "mend what 'git status' reports"
}

has_commit() {
  git rev-parse --quiet --verify HEAD >/dev/null
}

# Empty on a detached HEAD.
checked_out_branch() {
  local ref
  ref=$(git symbolic-ref --quiet HEAD) || ref=
  printf '%s\n' "${ref#refs/heads/}"
}
