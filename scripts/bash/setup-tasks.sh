#!/usr/bin/env bash
# Gathers what is needed to write tasks.md for the active feature.

_script_folder=${BASH_SOURCE[0]%"${BASH_SOURCE[0]##*[/\\]}"}
# shellcheck source-path=SCRIPTDIR source=common.sh
source "${_script_folder:-./}common.sh" || exit 1

_setup_tasks_help() {
  cat <<'HELP'
Usage: setup-tasks.sh [--json]

Check that the active feature has a spec and a plan, and print its documents and the
tasks template. Does not create tasks.md.

  --json      Print one JSON object
  -h, --help  Show this help
HELP
}

_setup_tasks() {
  local LC_ALL=C _out json=false argument content members
  for argument in "$@"; do
    case $argument in
      --json) json=true ;;
      -h | --help)
        _setup_tasks_help
        return
        ;;
      *) _die "unknown option '$argument'" 'see --help' ;;
    esac
  done

  _load_feature || exit 1
  _remember_feature
  _require_file plan.md plan
  _require_file spec.md specify
  _require_template tasks-template "$REPO_ROOT"
  content=$_out
  _template_path tasks-template "$REPO_ROOT"
  TASKS_TEMPLATE=$_out

  if [[ $json == true ]]; then
    _json_members FEATURE_DIR "$FEATURE_DIR"
    members=$_out
    _available_docs false
    members+=,$_out
    _json_members TASKS_TEMPLATE "$TASKS_TEMPLATE" TASKS_TEMPLATE_CONTENT "$content"
    printf '{%s}\n' "$members,$_out"
  else
    _report false FEATURE_DIR "$FEATURE_DIR" TASKS_TEMPLATE "$TASKS_TEMPLATE"
    _print_docs false
  fi
}

_setup_tasks "$@"
