#!/usr/bin/env bash
# Records the technologies of the active feature's plan in the agents' context files.

_script_folder=${BASH_SOURCE[0]%"${BASH_SOURCE[0]##*[/\\]}"}
# shellcheck source-path=SCRIPTDIR source=common.sh
source "${_script_folder:-./}common.sh" || exit 1

_update_agent_context_help() {
  cat <<'HELP'
Usage: update-agent-context.sh [AGENT]

Add the technologies in the active feature's plan.md to an agent's context file, such as
CLAUDE.md. Without AGENT, update every context file that exists, or else create CLAUDE.md.

  -h, --help  Show this help
HELP
}

_default_context='# [PROJECT NAME] development notes

## Active Technologies

[EXTRACTED FROM ALL PLAN.MD FILES]

## Recent Changes

[LAST 3 FEATURES AND WHAT THEY ADDED]

<!-- MANUAL ADDITIONS START -->
<!-- MANUAL ADDITIONS END -->
'

# Cursor and Firebender load a rule file in every chat only if it asks for that.
_rule_header='---
description: Technologies and recent changes of this project
alwaysApply: true
---

'

# ---------------------------------------------------------------- The plan

# _plan_field TEXT NAME: the value of a "**NAME**: value" line, unless it is still open.
_plan_field() {
  local lf=$'\n' pattern
  pattern="${lf}[-* ]*[*][*]$2([*][*]:|:[*][*])[[:blank:]]*([^$lf]*)"
  _out=
  [[ $lf$1 =~ $pattern ]] || return 0
  _out=${BASH_REMATCH[2]}
  _out=${_out%"${_out##*[![:space:]]}"}
  case $_out in
    *'NEEDS CLARIFICATION'* | N/A* | \[*\]) _out= ;;
  esac
}

# Sets the caller's $language, $project_type, $technologies and $change.
_read_plan() {
  local plan stack
  _read_text "$IMPL_PLAN" || _die "cannot read $IMPL_PLAN" 'check its permissions, and save it as UTF-8'
  plan=$_out
  _plan_field "$plan" 'Project Type'
  project_type=$_out
  _plan_field "$plan" Language/Version
  language=$_out
  _plan_field "$plan" 'Primary Dependencies'
  stack=$language${language:+${_out:+ + }}$_out
  [[ -z $stack ]] || technologies+=("$stack")
  _plan_field "$plan" Storage
  [[ -z $_out || $_out == "$stack" ]] || technologies+=("$_out")
  if ((${#technologies[@]} > 0)); then
    change="- $feature: Added ${technologies[0]}"
  else
    _warn "$IMPL_PLAN names no language, dependencies or storage yet"
  fi
}

# ---------------------------------------------------------------- A new file

_new_context() {
  local entries='' technology plan=${IMPL_PLAN#"$REPO_ROOT"/}
  for technology in ${technologies[@]+"${technologies[@]}"}; do
    entries+="${entries:+$'\n'}- $technology ($feature)"
  done
  if ! _template_text agent-file-template "$REPO_ROOT"; then _out=$_default_context; fi
  _replace "$_out" '[DATE]' "$(date +%Y-%m-%d)"
  _replace "$_out" '[PROJECT NAME]' "${REPO_ROOT##*/}"
  _replace "$_out" '[ACTUAL STRUCTURE FROM PLANS]' "${project_type:+$project_type: }see $plan"
  _replace "$_out" '[ONLY COMMANDS FOR ACTIVE TECHNOLOGIES]' "See $plan"
  _replace "$_out" '[LANGUAGE-SPECIFIC, ONLY FOR LANGUAGES IN USE]' "${language:+Write idiomatic $language}"
  _replace "$_out" '[EXTRACTED FROM ALL PLAN.MD FILES]' "$entries"
  _replace "$_out" '[LAST 3 FEATURES AND WHAT THEY ADDED]' "$change"
  [[ $1 != *.mdc || $_out == ---* ]] || _out=$_rule_header$_out
}

# ---------------------------------------------------------------- An existing file
#
# The file is held in $lines, each with its own line end, so that whatever is not changed
# is written back byte for byte.

# Sets the caller's $lines, $eol and $sections. A line's section is its "## " heading;
# it has none in the manual additions, and a line of a code block has a "/code" suffix.
_split_context() {
  local line text section='' manual=false fence='' heading='^#{1,6}[[:blank:]]' opening='^ *(```+|~~~+)'
  lines=() sections=() eol=$'\n'
  while IFS= read -r line; do
    lines+=("$line"$'\n')
    text=${line#$'\xef\xbb\xbf'}
    text=${text%"${text##*[![:space:]]}"}
    if [[ -n $fence ]]; then
      sections+=("$section/code")
      [[ ! $text =~ $opening || ${BASH_REMATCH[1]} != "$fence"* ]] || fence=
      continue
    elif [[ $manual == true ]]; then
      [[ $text != *'<!-- MANUAL ADDITIONS END -->'* ]] || manual=false
    elif [[ $text == '<!--'*' START -->' ]]; then
      section=
      [[ $text != '<!-- MANUAL ADDITIONS START -->' ]] || manual=true
    elif [[ $text =~ $opening ]]; then
      fence=${BASH_REMATCH[1]}
      sections+=("$section/code")
      continue
    elif [[ $text =~ $heading ]]; then
      section=$text
    fi
    sections+=("$section")
  done <<<"${1%$'\n'}"
  [[ ${lines[0]} != *$'\r\n' ]] || eol=$'\r\n'
  [[ $1 == *$'\n' ]] || lines[${#lines[@]} - 1]=${lines[${#lines[@]} - 1]%$'\n'}$eol
}

# _append_to SECTION TEXT: after its last line of text, or in a new section at the end.
_append_to() {
  local i last=-1
  for ((i = 0; i < ${#lines[@]}; i++)); do
    if [[ ${sections[i]%/code} == "$1" && ${lines[i]} == *[![:space:]]* ]]; then last=$i; fi
  done
  if ((last >= 0)); then
    lines[last]+=$2
  else
    lines+=("$eol$1$eol$eol$2")
    sections+=('')
  fi
}

# Puts $change first and keeps two earlier ones. Only a line in the form that this script
# writes is ever dropped.
_add_change() {
  local i first=-1 kept=0 generated='^- [0-9]{3,}-[^ ]*: Added '
  for ((i = 0; i < ${#lines[@]}; i++)); do
    [[ ${sections[i]} == '## Recent Changes' && ${lines[i]} == '- '* ]] || continue
    ((first >= 0)) || first=$i
    if [[ ${lines[i]} == "- $feature: Added "* ]]; then
      lines[i]=
    elif [[ ${lines[i]} =~ $generated ]]; then
      kept=$((kept + 1))
      ((kept <= 2)) || lines[i]=
    fi
  done
  if ((first >= 0)); then
    lines[first]=$change$eol${lines[first]}
  else
    _append_to '## Recent Changes' "$change$eol"
  fi
}

_stamp_date() {
  local i pattern='^(Auto-generated.*Last updated: )[0-9]{4}-[0-9]{2}-[0-9]{2}'
  for ((i = 0; i < ${#lines[@]}; i++)); do
    if [[ ${lines[i]} =~ $pattern ]]; then
      lines[i]=${BASH_REMATCH[1]}$(date +%Y-%m-%d)${lines[i]:${#BASH_REMATCH[0]}}
      return 0
    fi
  done
}

_extended_context() {
  local lines sections eol technology entries='' lf=$'\n' known add_change=false line
  _split_context "$1"
  known=$lf$1$lf
  for technology in ${technologies[@]+"${technologies[@]}"}; do
    [[ $known == *"$lf- $technology ("* || $known == *"$lf- $technology"[$'\r\n']* ]] ||
      entries+="- $technology ($feature)$eol"
  done
  [[ -z $change || $known == *"$lf$change"[$'\r\n']* ]] || add_change=true
  _out=$1
  [[ -n $entries || $add_change == true ]] || return 0
  [[ -z $entries ]] || _append_to '## Active Technologies' "$entries"
  [[ $add_change == false ]] || _add_change
  _stamp_date
  _out=
  for line in "${lines[@]}"; do _out+=$line; done
}

_update_context_file() {
  local file old='' verb=Updated
  if ! _writable_path "$REPO_ROOT" "$REPO_ROOT/$1"; then
    _error "will not write to $1, which leads outside the project or into .git" 'replace the link with a file'
    return 1
  fi
  file=$_out
  if [[ -e $file ]]; then
    # read succeeds only on meeting a NUL, after which the rest of the file would be lost.
    if [[ ! -f $file || ! -r $file ]] || IFS= read -r -d '' old <"$file"; then
      _error "cannot read $1 as text" 'check its permissions, and save it as UTF-8'
      return 1
    fi
  fi
  if [[ -z $old ]]; then
    verb=Created
    mkdir -p "${file%/*}" || return 1
    _new_context "$1"
  else
    _out=$old
  fi
  _extended_context "$_out"
  if [[ $_out == "$old" ]]; then
    printf '%s is up to date\n' "$1"
  else
    _replace_file "$file" "$_out" && printf '%s %s\n' "$verb" "$1"
  fi
}

_update_agent_context() {
  local LC_ALL=C _out agent='' argument row file files=() failed=false
  local feature language project_type technologies=() change=''
  for argument in "$@"; do
    case $argument in
      -h | --help)
        _update_agent_context_help
        return
        ;;
      -*) _die "unknown option '$argument'" 'see --help' ;;
      *)
        [[ -z $agent ]] || _die "unexpected argument '$argument'" 'see --help'
        agent=$argument
        ;;
    esac
  done

  _load_feature || exit 1
  for row in "${_context_files[@]}"; do
    file=${row%% *}
    if [[ -z $agent && -f $REPO_ROOT/$file ]] || [[ -n $agent && "$row " == *" $agent "* ]]; then
      files+=("$file")
    fi
  done
  if ((${#files[@]} == 0)); then
    [[ -z $agent ]] || _die "unknown agent '$agent'" "use the key that 'specify init' takes, such as claude"
    files=(CLAUDE.md)
  fi

  _require_file plan.md plan
  feature=${FEATURE_DIR##*/}
  _read_plan
  for file in "${files[@]}"; do
    _update_context_file "$file" || failed=true
  done
  [[ $failed == false ]] || exit 1
}

_update_agent_context "$@"
