#!/usr/bin/env bash
# Starts plan.md for the active feature.

_script_folder=${BASH_SOURCE[0]%"${BASH_SOURCE[0]##*[/\\]}"}
# shellcheck source-path=SCRIPTDIR source=common.sh
source "${_script_folder:-./}common.sh" || exit 1

_setup_plan_help() {
  cat <<'HELP'
Usage: setup-plan.sh [--json]

Start plan.md for the active feature from the plan template. An existing plan is kept.

  --json      Print one JSON object
  -h, --help  Show this help
HELP
}

_setup_plan() {
  local LC_ALL=C _out json=false argument
  # Commands pass the user's words along, so other arguments are no error.
  for argument in "$@"; do
    case $argument in
      --json) json=true ;;
      -h | --help)
        _setup_plan_help
        return
        ;;
    esac
  done

  _load_feature || exit 1
  [[ -n ${SPECIFY_FEATURE_DIRECTORY-} ]] || _require_inside
  _start_file "$IMPL_PLAN" plan-template "$REPO_ROOT"
  _remember_feature
  _report "$json" FEATURE_SPEC "$FEATURE_SPEC" IMPL_PLAN "$IMPL_PLAN" FEATURE_DIR "$FEATURE_DIR" \
    SPECS_DIR "$FEATURE_DIR" BRANCH "$CURRENT_BRANCH" HAS_GIT "$HAS_GIT"
}

_setup_plan "$@"
