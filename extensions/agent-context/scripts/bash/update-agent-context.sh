#!/usr/bin/env bash
# Keeps a block that points at the current plan in the agents' context files.

# shellcheck source=/dev/null
source "$(dirname "${BASH_SOURCE[0]}")/../../../../scripts/bash/extension-common.sh" || exit 1

# A context file is bytes, whatever its encoding.
LC_ALL=C

usage() {
  cat <<'HELP'
Usage: update-agent-context.sh [PLAN] [options]

Point each agent's context file at PLAN. By default that is the active feature's plan, its
spec if it has no plan yet, or else the newest plan in specs/.

  --json      Print one JSON object
  --dry-run   Print the result and change nothing
  -h, --help  Show this help
HELP
}

setting() {
  get_extension_config agent-context "$@"
}

current_document() {
  local paths file newest='' IMPL_PLAN FEATURE_SPEC
  if paths=$(get_feature_paths --no-persist 2>/dev/null); then
    eval "$paths"
    for file in "$IMPL_PLAN" "$FEATURE_SPEC"; do
      [[ -f $file ]] && printf '%s\n' "$file" && return
    done
  fi
  for file in specs/*/plan.md specs/*/*/plan.md; do
    if [[ -f $file && ! $newest -nt $file ]]; then newest=$file; fi
  done
  printf '%s\n' "$newest"
}

context_files() {
  local files
  files=$(setting context_files) || return 1
  [[ -n $files ]] || files=$(setting context_file) || return 1
  [[ -n $files ]] || files=$(get_context_files)
  [[ -n $files ]] || die "no context file is known for this project's agent" 'set context_file in agent-context-config.yml'
  printf '%s\n' "$files"
}

# block LINE_END
block() {
  local text="The current plan is \`$document\`. Read it for the stack, layout and commands before changing code."
  [[ ${document##*/} != spec.md ]] || text="The current feature is specified in \`$document\`, and has no plan yet."
  printf '%s' "$start$1$text$1$end"
}

# with_block FILE TEXT: sets $new to TEXT with the block in place of the old one, or at its end.
# A marker counts only on a line of its own, so that prose may mention it.
with_block() {
  local line bare before='' after='' markers='' eol=$'\n' bom=$'\xef\xbb\xbf'
  [[ $2 != *$'\r\n'* ]] || eol=$'\r\n'
  while IFS= read -r line; do
    bare=${line#"$bom"}
    bare=${bare%"${bare##*[![:space:]]}"}
    if [[ $bare == "$start" ]]; then
      markers+=S before+=${line%%"$start"*}
    elif [[ $bare == "$end" ]]; then
      markers+=E after=${line#*"$end"}$'\n'
    elif [[ -z $markers ]]; then
      before+=$line$'\n'
    else
      after+=$line$'\n'
    fi
  done <<<"$2"
  if [[ $markers == SE ]]; then
    new=$before$(block "$eol")${after%$'\n'}
  elif [[ -n $markers ]]; then
    die "the markers in $1 are not one pair, so nothing was changed" "leave one '$start' line and one '$end' line after it"
  else
    new=$2
    # Cursor and Firebender load a rule file in every chat only if it asks for that.
    [[ -n $new || $1 != *.mdc ]] || new=$'---\ndescription: The current plan\nalwaysApply: true\n---\n'
    [[ -z $new || $new == *$'\n' ]] || new+=$eol
    new+=${new:+$eol}$(block "$eol")$eol
  fi
}

# Adds a file to $stale and its new text to $texts, unless it is up to date.
prepare() {
  local file old='' new
  file=$(resolve_project_path "$1") || exit 1
  # read succeeds only on meeting a NUL, after which the rest of the file would be lost.
  if [[ -e $file ]] && { [[ ! -f $file || ! -r $file ]] || IFS= read -r -d '' old <"$file"; }; then
    die "cannot read $1 as text" 'check its permissions, and save it as UTF-8'
  fi
  with_block "$1" "$old"
  [[ $new == "$old" ]] || stale+=("$1") texts+=("$new")
}

json=false dry_run=false document=''
for argument in "$@"; do
  case $argument in
    --json) json=true ;;
    --dry-run) dry_run=true ;;
    -h | --help) usage && exit ;;
    -*) die "unknown option '$argument'" 'see --help' ;;
    *)
      [[ -z $document ]] || die "unexpected argument '$argument'" 'see --help'
      document=$argument
      ;;
  esac
done

root=$(get_repo_root) || exit 1
[[ $document == /* || ! -f $document ]] || document=$(CDPATH='' cd "$(dirname "$document")" && pwd)/${document##*/}
cd "$root" || exit 1
export SPECIFY_INIT_DIR=$root
[[ -z $document || -f $document ]] || die "there is no plan at $document" "give its path from the project's root"
[[ -n $document ]] || document=$(current_document)
document=${document#"$root"/}
[[ $document != *[[:cntrl:]\`]* ]] || die "cannot quote the path $document in Markdown" 'rename its folder'

start=$(setting context_markers.start) && end=$(setting context_markers.end) && files=$(context_files) || exit 1
start=${start:-'<!-- SPECKIT START -->'} end=${end:-'<!-- SPECKIT END -->'}
[[ $start != "$end" && $start$end != *$'\n'* ]] ||
  die 'cannot use the context_markers in agent-context-config.yml' 'make them two different lines'

# Every file is checked before any is written.
stale=() texts=() updated=''
while IFS= read -r name; do
  [[ -z $name || -z $document ]] || prepare "$name"
done <<<"$files"
for ((i = 0; i < ${#stale[@]}; i++)); do
  [[ $dry_run == true ]] || write_project_file "${stale[i]}" "${texts[i]}" || exit 1
  updated+=${updated:+, }${stale[i]}
done
print_result "$json" "$dry_run" DOCUMENT "$document" UPDATED "$updated"
