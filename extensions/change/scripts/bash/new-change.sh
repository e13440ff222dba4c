#!/usr/bin/env bash
# Makes the folder of a change from its kind's template, and makes it the active feature.

kinds='bugfix hotfix enhance modify refactor deprecate cleanup baseline feature'

usage() {
  cat <<HELP
Usage: new-change.sh KIND --short-name NAME [options]

Make specs/<number>-<name>/ with the one file of a change. KIND is one of:
$kinds

  --number N  Use this number, if it is free
  --json      Print one JSON object
  --dry-run   Print the result and write nothing
  -h, --help  Show this help
HELP
}

die() {
  printf 'error: %s\nhint: %s\n' "$1" "$2" >&2
  exit 1
}

core_scripts=$(CDPATH='' cd -- "$(dirname "${BASH_SOURCE[0]}")/../../../../scripts/bash" && pwd) ||
  die 'the core scripts are missing' "restore them with 'specify sync'"
# shellcheck source=/dev/null
source "$core_scripts/common.sh" || exit 1
core() { "$BASH" "$core_scripts/$1.sh" "${@:2}"; }

kind='' name='' json=false dry_run=false options=()
while (($# > 0)); do
  case $1 in
    --json) json=true ;;
    --dry-run) dry_run=true options+=("$1") ;;
    --short-name | --number)
      [[ $# -gt 1 && $2 != --* ]] || die "$1 needs a value" 'see --help'
      [[ $1 == --number ]] || name=$2
      options+=("$1" "$2")
      shift
      ;;
    -h | --help)
      usage
      exit 0
      ;;
    *)
      [[ -z $kind && $1 != -* ]] || die "unexpected argument '$1'" 'see --help'
      kind=$1
      ;;
  esac
  shift
done
[[ $kind != *' '* && " $kinds " == *" $kind "* ]] || die "'$kind' is no kind of change" "choose from: $kinds"
[[ -n $name ]] || die 'the change has no name' 'give one with --short-name'

root=$(get_repo_root) || exit 1
cd "$root" || exit 1
export SPECIFY_INIT_DIR=$root

# The front matter is written here, so that no preset or override can displace it.
case $kind in
  feature) file=spec.md key='' ;;
  baseline) file=spec.md key=as_built ;;
  *) file=tasks.md key=standalone ;;
esac
if [[ -n $key ]]; then template=$(core resolve-template "change-$kind-template") || exit; fi

# The core script would take a pinned folder with no spec.md for a new, empty one.
pinned=${SPECIFY_FEATURE_DIRECTORY-}
if [[ -n $pinned && (-e $pinned/tasks.md || -L $pinned/tasks.md) ]]; then
  printf 'warning: SPECIFY_FEATURE_DIRECTORY still points at %s; change or unset it\n' "$pinned" >&2
  unset SPECIFY_FEATURE_DIRECTORY
fi

created=$(core create-new-feature "${options[@]}") || exit
value_of() { sed -n "s/^$1: //p" <<<"$created"; }
folder=$(value_of FEATURE_DIR)

if [[ $dry_run == false && -n $key ]]; then
  # Only the blank spec that the core script has just made is removed.
  { rm -- "$folder/spec.md" &&
    printf -- '---\n%s: true\ncommand: speckit.%s\n---\n\n%s\n' "$key" "$kind" "$template" >"$folder/$file"; } ||
    die "cannot write $folder/$file" 'check the permissions of its folder'
fi

fields=(KIND "$kind" BRANCH_NAME "$(value_of BRANCH_NAME)" FEATURE_NUM "$(value_of FEATURE_NUM)"
  FEATURE_DIR "$folder" CHANGE_FILE "$folder/$file")
if [[ $json == true ]]; then
  members=''
  for ((i = 0; i < ${#fields[@]}; i += 2)); do
    members+=${members:+,}\"${fields[i]}\":\"$(json_escape "${fields[i + 1]}")\"
  done
  [[ $dry_run == false ]] || members+=',"DRY_RUN":true'
  printf '{%s}\n' "$members"
else
  [[ $dry_run == false ]] || fields+=(DRY_RUN true)
  printf '%s: %s\n' "${fields[@]}"
fi
