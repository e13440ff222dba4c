#!/usr/bin/env bash
# Prints a template as overrides and presets have left it.

_script_folder=${BASH_SOURCE[0]%"${BASH_SOURCE[0]##*[/\\]}"}
# shellcheck source-path=SCRIPTDIR source=common.sh
source "${_script_folder:-./}common.sh" || exit 1

_resolve_template_help() {
  cat <<'HELP'
Usage: resolve-template.sh NAME [--json]

Print the text of a template, such as spec-template, with overrides and presets applied.

  --json      Print one JSON object
  -h, --help  Show this help
HELP
}

_resolve_template() {
  local LC_ALL=C _out json=false name='' argument
  for argument in "$@"; do
    case $argument in
      --json) json=true ;;
      -h | --help)
        _resolve_template_help
        return
        ;;
      -*) _die "unknown option '$argument'" 'see --help' ;;
      *)
        [[ -z $name ]] || _die "unexpected argument '$argument'" 'see --help'
        name=$argument
        ;;
    esac
  done
  [[ -n $name ]] || _die 'no template name given' 'name one, such as spec-template'

  _repo_root || exit 1
  _require_template "$name" "$_out"
  if [[ $json == true ]]; then
    _report true TEMPLATE_NAME "$name" TEMPLATE_CONTENT "$_out"
  else
    printf '%s' "$_out"
  fi
}

_resolve_template "$@"
