#!/usr/bin/env bash
# Checks that the active feature is ready for a command, and lists its documents.

_script_folder=${BASH_SOURCE[0]%"${BASH_SOURCE[0]##*[/\\]}"}
# shellcheck source-path=SCRIPTDIR source=common.sh
source "${_script_folder:-./}common.sh" || exit 1

_check_prerequisites_help() {
  cat <<'HELP'
Usage: check-prerequisites.sh [options]

Check that the active feature has a plan, and list its documents.

  --json           Print one JSON object
  --require-tasks  Fail unless tasks.md exists too
  --include-tasks  List tasks.md among the documents
  --template NAME  Add the text of a template
  --paths-only     Print the feature's paths; check and write nothing
  -h, --help       Show this help
HELP
}

_check_prerequisites() {
  local LC_ALL=C _out json=false require_tasks=false with_tasks=false paths_only=false
  local template='' content members
  while (($# > 0)); do
    case $1 in
      --json) json=true ;;
      --require-tasks) require_tasks=true ;;
      --include-tasks) with_tasks=true ;;
      --paths-only) paths_only=true ;;
      --template)
        [[ -n ${2-} && $2 != --* ]] || _die '--template needs a value'
        template=$2
        shift
        ;;
      -h | --help)
        _check_prerequisites_help
        return
        ;;
      *) _die "unknown option '$1'" 'see --help' ;;
    esac
    shift
  done

  _load_feature || exit 1
  if [[ $paths_only == true ]]; then
    _report "$json" REPO_ROOT "$REPO_ROOT" BRANCH "$CURRENT_BRANCH" FEATURE_DIR "$FEATURE_DIR" \
      FEATURE_SPEC "$FEATURE_SPEC" IMPL_PLAN "$IMPL_PLAN" TASKS "$TASKS"
    return
  fi

  _remember_feature
  _require_file plan.md plan
  [[ $require_tasks == false ]] || _require_file tasks.md tasks
  if [[ -n $template ]]; then
    _require_template "$template" "$REPO_ROOT"
    content=$_out
  fi

  if [[ $json == true ]]; then
    _json_members FEATURE_DIR "$FEATURE_DIR"
    members=$_out
    _available_docs "$with_tasks"
    members+=,$_out
    if [[ -n $template ]]; then
      _json_members TEMPLATE_CONTENT "$content"
      members+=,$_out
    fi
    printf '{%s}\n' "$members"
  else
    printf 'FEATURE_DIR:%s\n' "$FEATURE_DIR"
    _print_docs "$with_tasks"
    [[ -z $template ]] || printf 'TEMPLATE_CONTENT:\n%s' "$content"
  fi
}

_check_prerequisites "$@"
