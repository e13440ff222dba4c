#!/usr/bin/env bash
# Functions for the scripts in this folder and for those of extensions. Source it.
#
# Needs bash 3.2 and POSIX tools; git is optional. It sets no shell option, and works
# under `set -euo pipefail`.
#
# Names that start with an underscore are private. They leave their result in $_out,
# because every $(...) costs a process, and expect LC_ALL=C, so that text is bytes
# and behaves the same on every machine.

# ---------------------------------------------------------------- Messages

# _error MESSAGE [HINT]
_error() {
  printf 'error: %s\n' "$1" >&2
  [[ -z ${2-} ]] || printf 'hint: %s\n' "$2" >&2
}

_die() {
  _error "$@"
  exit 1
}

_warn() {
  printf 'warning: %s\n' "$1" >&2
}

# ---------------------------------------------------------------- Text

# _replace TEXT OLD NEW. Not ${text//old/new}: bash versions disagree about what
# quotes and & mean in the replacement.
_replace() {
  local rest=$1 before
  _out=
  while [[ $rest == *"$2"* ]]; do
    before=${rest%%"$2"*}
    _out+=$before$3
    rest=${rest:${#before}+${#2}}
  done
  _out+=$rest
}

_shell_quote() {
  _replace "$1" "'" "'\\''"
  _out="'$_out'"
}

# The UTF-8 bytes of a code point.
_utf8() {
  local code=$1 format
  if ((code < 0x80)); then
    printf -v format '\\x%x' "$code"
  elif ((code < 0x800)); then
    printf -v format '\\x%x' $((0xC0 | code >> 6)) $((0x80 | code & 63))
  elif ((code < 0x10000)); then
    printf -v format '\\x%x' $((0xE0 | code >> 12)) $((0x80 | code >> 6 & 63)) $((0x80 | code & 63))
  else
    printf -v format '\\x%x' $((0xF0 | code >> 18)) $((0x80 | code >> 12 & 63)) \
      $((0x80 | code >> 6 & 63)) $((0x80 | code & 63))
  fi
  printf -v _out '%b' "$format"
}

# The longest start of a text that is well-formed UTF-8.
_utf8_prefix() {
  local high=$'[\x80-\xff]' next=$'[\x80-\xbf]' pattern
  _out=$1
  [[ $1 =~ $high ]] || return 0
  pattern=$'^([^\x80-\xff]|[\xc2-\xdf]'$next
  pattern+=$'|\xe0[\xa0-\xbf]'$next$'|\xed[\x80-\x9f]'$next$'|[\xe1-\xec\xee\xef]'$next$next
  pattern+=$'|\xf0[\x90-\xbf]'$next$next$'|\xf4[\x80-\x8f]'$next$next$'|[\xf1-\xf3]'$next$next$next')*'
  _out=
  if [[ $1 =~ $pattern ]]; then _out=${BASH_REMATCH[0]}; fi
}

# A file as UTF-8 with LF line ends and no byte-order mark.
_read_text() {
  local text='' converted lf=$'\n' high_run=$'[\x80-\xff]{4}'
  [[ -f $1 && -r $1 ]] || return 1
  IFS= read -r -d '' text <"$1" || true
  # The dot keeps $(...) from dropping the final line ends.
  if [[ $text == $'\xff\xfe'* || $text == $'\xfe\xff'* ]]; then
    converted=$(iconv -f UTF-16 -t UTF-8 <"$1" 2>/dev/null && echo .) || return 1
    text=${converted%.}
  else
    _utf8_prefix "$text"
    if [[ $_out != "$text" ]]; then
      # Western text has its accents among plain letters; a guess would garble any other.
      [[ ! $text =~ $high_run ]] || return 1
      if converted=$(iconv -f CP1252 -t UTF-8 <"$1" 2>/dev/null && echo .); then text=${converted%.}; fi
    fi
  fi
  text=${text#$'\xef\xbb\xbf'}
  text=${text//$'\r\n'/$lf}
  _out=${text//$'\r'/$lf}
}

# ---------------------------------------------------------------- JSON

_json_escape() {
  local text=$1 escaped='' code char escape
  text=${text//\\/\\\\}
  text=${text//\"/\\\"}
  text=${text//$'\n'/\\n}
  text=${text//$'\r'/\\r}
  text=${text//$'\t'/\\t}
  if [[ $text == *[[:cntrl:]]* ]]; then
    for ((code = 1; code < 32; code++)); do
      _utf8 "$code"
      char=$_out
      printf -v escape '\\u%04x' "$code"
      _replace "$text" "$char" "$escape"
      text=$_out
    done
  fi
  # JSON must be UTF-8, so a stray byte becomes the replacement character.
  while _utf8_prefix "$text" && [[ $_out != "$text" ]]; do
    escaped+=$_out'\ufffd'
    text=${text:${#_out}+1}
  done
  _out=$escaped$text
}

_json_unescape() {
  local rest=$1 text='' code
  local single='^u([0-9a-fA-F]{4})' pair='^u([dD][89abAB][0-9a-fA-F]{2})\\u([dD][c-fC-F][0-9a-fA-F]{2})'
  while [[ $rest == *\\* ]]; do
    text+=${rest%%\\*}
    rest=${rest#*\\}
    if [[ $rest =~ $pair ]]; then
      code=$((0x10000 + (16#${BASH_REMATCH[1]} - 0xD800) * 0x400 + 16#${BASH_REMATCH[2]} - 0xDC00))
      _utf8 "$code"
      rest=${rest:11}
    elif [[ $rest =~ $single ]]; then
      _utf8 $((16#${BASH_REMATCH[1]}))
      rest=${rest:5}
    else
      _out=${rest:0:1}
      [[ $_out != [bfnrt] ]] || printf -v _out '%b' "\\$_out"
      rest=${rest:1}
    fi
    text+=$_out
  done
  _out=$text$rest
}

# _json_get FILE PATH: the first string or boolean at a path such as /settings/name;
# the items of a list are at /list/. Empty if there is none. Fails if FILE is damaged.
_json_get() {
  local token='^[[:space:],]*("((\\.|[^"\\])*)"([[:space:]]*:)?|[][{}]|[-+.[:alnum:]]+)'
  local rest parent='' key='' found='' parents=() depth=0
  _out=
  [[ -e $1 ]] || return 0
  _read_text "$1" || return 1
  rest=$_out
  _out=
  [[ ${rest//[[:space:]]/} == '{'* ]] || return 1
  while [[ $rest =~ $token ]]; do
    rest=${rest:${#BASH_REMATCH[0]}}
    case ${BASH_REMATCH[1]} in
      '{' | '[')
        parents[depth]=$parent
        parent+=$key/
        depth=$((depth + 1))
        ;;
      '}' | ']')
        ((depth > 0)) || return 1
        depth=$((depth - 1))
        parent=${parents[depth]}
        ;;
      \"*:)
        key=${BASH_REMATCH[2]}
        continue
        ;;
      \"*) [[ -n $found || $parent$key != "$2" ]] || found=${BASH_REMATCH[2]} ;;
      true | false) [[ -n $found || $parent$key != "$2" ]] || found=${BASH_REMATCH[1]} ;;
    esac
    key=
  done
  [[ $depth == 0 && $rest != *[![:space:]]* ]] || return 1
  _json_unescape "$found"
}

# _json_members KEY VALUE ...: the members of an object, without its braces.
_json_members() {
  local members=''
  while (($# > 1)); do
    _json_escape "$2"
    members+=${members:+,}\"$1\":\"$_out\"
    shift 2
  done
  _out=$members
}

# _report JSON KEY VALUE ...: prints one JSON object if JSON is true, else a line for each key.
_report() {
  if [[ $1 == true ]]; then
    shift
    _json_members "$@"
    printf '{%s}\n' "$_out"
  else
    shift
    printf '%s: %s\n' "$@"
  fi
}

# json_escape TEXT: prints TEXT as the inside of a JSON string.
json_escape() {
  local LC_ALL=C _out
  _json_escape "${1-}"
  printf '%s' "$_out"
}

has_jq() {
  command -v jq >/dev/null 2>&1
}

# ---------------------------------------------------------------- Paths

# _absolute PATH BASE: PATH without dot segments or a final slash. Links are not followed.
_absolute() {
  local rest=$1 part
  if [[ $rest == [A-Za-z]:[/\\]* ]] && command -v cygpath >/dev/null 2>&1; then
    rest=$(cygpath -u "$rest")
  fi
  [[ $rest == /* ]] || rest=$2/$rest
  rest+=/
  _out=
  while [[ -n $rest ]]; do
    part=${rest%%/*}
    rest=${rest#*/}
    case $part in
      '' | .) ;;
      ..) _out=${_out%/*} ;;
      *) _out+=/$part ;;
    esac
  done
  _out=${_out:-/}
}

# Where an absolute path leads once its links are followed. It need not exist.
_physical() {
  local rest=$1/ path='' part target links=0
  while [[ -n $rest ]]; do
    part=${rest%%/*}
    rest=${rest#*/}
    if [[ $part == .. ]]; then
      path=${path%/*}
    elif [[ -z $part || $part == . ]]; then
      continue
    elif [[ -L $path/$part ]]; then
      links=$((links + 1))
      ((links <= 40)) && target=$(readlink "$path/$part") || return 1
      [[ $target != /* ]] || path=
      rest=$target/$rest
    else
      path+=/$part
    fi
  done
  _out=$path
}

# _writable_path ROOT PATH: where PATH leads. Fails if that is outside ROOT or in .git:
# a cloned project can hold links to anywhere.
_writable_path() {
  local root
  _physical "$1" || return 1
  root=$_out
  _physical "$2" && [[ $_out == "$root"/* && ${_out#"$root"}/ != */.[Gg][Ii][Tt]/* ]]
}

# _replace_file FILE TEXT: by rename, so that a full disk cannot cut the user's text short.
_replace_file() {
  local temporary=$1.$$.$RANDOM.tmp
  if { [[ ! -f $1 ]] || cp -p "$1" "$temporary"; } &&
    printf '%s' "$2" >|"$temporary" && mv -f "$temporary" "$1"; then
    return 0
  fi
  rm -f "$temporary"
  _error "cannot write $1"
  return 1
}

_has_entries() {
  local entry
  for entry in "$1"/* "$1"/.[!.]* "$1"/..?*; do
    if [[ -e $entry || -L $entry ]]; then return 0; fi
  done
  return 1
}

# check_file PATH LABEL, check_dir PATH LABEL: a line with a tick or a cross.
check_file() {
  if [[ -f $1 ]]; then printf '  ✓ %s\n' "$2"; else printf '  ✗ %s\n' "$2"; fi
}

check_dir() {
  if _has_entries "$1"; then printf '  ✓ %s\n' "$2"; else printf '  ✗ %s\n' "$2"; fi
}

# ---------------------------------------------------------------- The project

# Recorded now, because the caller may change folder after sourcing this file.
_specify_common=${BASH_SOURCE[0]}
[[ $_specify_common == /* || $_specify_common == ?:* ]] || _specify_common=$PWD/$_specify_common

# The .specify of the home folder holds the user's settings, and is no project by itself.
_is_project() {
  [[ -d $1/.specify ]] && [[ -d $1/.specify/templates || ! $1/ -ef ${HOME-} ]]
}

_find_root() {
  _absolute "$1" "$PWD"
  until _is_project "$_out"; do
    [[ $_out != / ]] || return 1
    _out=${_out%/*}
    _out=${_out:-/}
  done
}

_init_dir() {
  _absolute "${SPECIFY_INIT_DIR-}" "$PWD"
  [[ -z ${SPECIFY_INIT_DIR-} || ! -d $_out/.specify ]] || return 0
  _error "SPECIFY_INIT_DIR does not name a project: ${SPECIFY_INIT_DIR-}" \
    'set it to the folder that holds .specify, or unset it'
  return 1
}

_repo_root() {
  if [[ -n ${SPECIFY_INIT_DIR-} ]]; then
    _init_dir
    return
  fi
  _find_root "$PWD" && return 0
  _absolute "$_specify_common/../../../.." /
  _is_project "$_out" && return 0
  _error "no .specify folder in $PWD or above it" "go to a project, or make one with 'specify init'"
  return 1
}

# _given_root [ROOT]
_given_root() {
  if [[ -n ${1-} ]]; then _absolute "$1" "$PWD"; else _repo_root; fi
}

# find_specify_root [DIR]: the nearest project at or above DIR.
find_specify_root() {
  local LC_ALL=C _out
  _find_root "${1:-$PWD}" && printf '%s\n' "$_out"
}

resolve_specify_init_dir() {
  local LC_ALL=C _out
  _init_dir && printf '%s\n' "$_out"
}

get_repo_root() {
  local LC_ALL=C _out
  _repo_root && printf '%s\n' "$_out"
}

_in_git() {
  local folder=$1
  until [[ -e $folder/.git ]]; do
    [[ $folder == */* ]] || return 1
    folder=${folder%/*}
  done
  command -v git >/dev/null 2>&1
}

# Empty without git, and on a detached HEAD.
_git_branch() {
  _out=$(exec git -C "$1" symbolic-ref --quiet HEAD 2>/dev/null) || _out=
  _out=${_out#refs/heads/}
}

has_git() {
  local LC_ALL=C _out
  _repo_root 2>/dev/null && _in_git "$_out"
}

# ---------------------------------------------------------------- Commands

# A setting that only shapes a name or a hint is not worth stopping for.
_setting() {
  _json_get "$1/.specify/$2" "$3" || _out=
}

# Sets the caller's $prefix and $separator to how the default agent spells a command.
_invocation() {
  local agent path
  for path in /default_integration /integration /installed_integrations/; do
    _setting "$1" integration.json "$path"
    [[ -z $_out ]] || break
  done
  [[ -n $_out ]] || _setting "$1" init-options.json /ai
  agent=$_out
  separator=-
  case $agent in
    codex | command-code | zcode) prefix='$' ;;
    kimi) prefix=/skill: ;;
    *)
      prefix=/
      _setting "$1" integration.json "/integration_settings/$agent/invoke_separator"
      if [[ $_out == [.-] ]]; then
        separator=$_out
      else
        _setting "$1" init-options.json /ai_skills
        [[ $_out == true ]] || separator=.
      fi
      ;;
  esac
}

# get_invoke_separator [ROOT]: a dot or a hyphen.
get_invoke_separator() {
  local LC_ALL=C _out prefix separator
  _given_root "${1-}" || return 1
  _invocation "$_out"
  printf '%s\n' "$separator"
}

# format_speckit_command NAME [ROOT]: for example /speckit.plan or $speckit-plan.
format_speckit_command() {
  local LC_ALL=C _out prefix separator name=${1#/}
  _given_root "${2-}" || return 1
  _invocation "$_out"
  name=speckit.${name#speckit[.-]}
  printf '%s\n' "$prefix${name//./$separator}"
}

# ---------------------------------------------------------------- Context files

# Each row is a context file and the agents that read it.
# shellcheck disable=SC2034 # The scripts that source this file read it.
_context_files=(
  '.augment/rules/specify-rules.md auggie'
  '.clinerules/specify-rules.md cline'
  '.cursor/rules/specify-rules.mdc cursor-agent cursor'
  '.firebender/rules/specify-rules.mdc firebender'
  '.github/copilot-instructions.md copilot'
  '.junie/AGENTS.md junie'
  '.kilocode/rules/specify-rules.md kilocode'
  '.lingma/rules/specify-rules.md lingma'
  '.roo/rules/specify-rules.md roo'
  '.trae/rules/project_rules.md trae'
  '.windsurf/rules/specify-rules.md windsurf'
  'AGENTS.md agy amp bob codex command-code devin droid forge generic goose grok hermes kimi kiro-cli kiro omp opencode pi rovodev vibe zed'
  'ALQUIMIA.md alquimia'
  'CLAUDE.md claude'
  'CODEBUDDY.md codebuddy'
  'GEMINI.md gemini'
  'QODER.md qodercli'
  'QWEN.md qwen'
  'SHAI.md shai'
  'TABNINE.md tabnine'
  'ZCODE.md zcode'
)

# ---------------------------------------------------------------- Templates

# _template_path NAME ROOT. The CLI has already composed presets into resolved/.
_template_path() {
  local layer folder=$2/.specify/templates file
  [[ -n $1 && $1 != .* && $1 != *[!A-Za-z0-9._-]* ]] || return 1
  for layer in overrides/ resolved/ ''; do
    file=$folder/$layer$1.md
    [[ -f $file ]] || continue
    # Its text goes into files that get committed. Following links costs a process for each.
    if [[ -L $file || -L ${file%/*} || -L $folder || -L $2/.specify ]] && ! _writable_path "$2" "$file"; then
      _warn "ignoring $file, which leads outside the project or into .git"
      continue
    fi
    _out=$file
    return 0
  done
  return 1
}

# _template_text NAME ROOT: status 1 if there is none, 2 if it cannot be read.
_template_text() {
  local path
  _template_path "$1" "$2" || return 1
  path=$_out
  _read_text "$path" && return 0
  _error "cannot read $path" 'check its permissions, and save it as UTF-8'
  return 2
}

# As _template_text, but ends the script on failure.
_require_template() {
  _template_text "$1" "$2" && return 0
  (($? == 1)) || exit 2
  _die "no template named '$1' in $2/.specify/templates" "check the name, or restore it with 'specify sync'"
}

# _start_file FILE TEMPLATE ROOT: makes FILE and its folder, unless FILE is there.
_start_file() {
  local text=''
  if [[ -e $1 || -L $1 ]]; then
    printf 'Kept the existing %s\n' "$1" >&2
    return 0
  fi
  if _template_text "$2" "$3"; then
    text=$_out
  else
    (($? == 1)) || exit 2
    _warn "no template named '$2', so ${1##*/} starts empty"
  fi
  { [[ -d ${1%/*} ]] || mkdir -p "${1%/*}"; } && printf '%s' "$text" >"$1" && return 0
  _die "cannot write $1"
}

# resolve_template NAME [ROOT]: the path of the template in force.
resolve_template() {
  local LC_ALL=C _out
  _given_root "${2-}" && _template_path "$1" "$_out" && printf '%s\n' "$_out"
}

# resolve_template_content NAME [ROOT]: its text.
resolve_template_content() {
  local LC_ALL=C _out
  _given_root "${2-}" && _template_text "$1" "$_out" && printf '%s' "$_out"
}

# ---------------------------------------------------------------- Features

# The timestamp or number that a name starts with. Fails if it has none.
_number_of() {
  local pattern='^([0-9]{8}-[0-9]{6}|[0-9]{3,})(-|$)'
  _out=
  [[ $1 =~ $pattern ]] && _out=${BASH_REMATCH[1]}
}

# _feature_named ROOT NAME: the folder with that name, its last segment or its number.
# Status 1 if there is none; 2 if there are several, with a message in $_out.
_feature_named() {
  local name number folder names='' match='' count=0
  [[ -n $2 && /$2/ != */../* && /$2/ != */./* && /$2/ != *//* ]] || return 1
  for name in "$2" "${2##*/}"; do
    _out=$1/specs/$name
    if [[ -d $_out ]]; then return 0; fi
  done
  _number_of "$name" || return 1
  number=$_out
  for folder in "$1/specs/$number"-*; do
    [[ -d $folder ]] || continue
    match=$folder
    names+=${names:+, }${folder##*/}
    count=$((count + 1))
  done
  _out=$match
  ((count > 1)) || return $((1 - count))
  _out="several features have the number $number: $names"
  return 2
}

# The folder that feature.json records, if it exists.
_recorded_feature() {
  local recorded
  if ! _json_get "$1/.specify/feature.json" /feature_directory; then
    _warn "ignoring $1/.specify/feature.json, which is not a JSON object"
    return 1
  fi
  recorded=$_out
  [[ -n $recorded ]] || return 1
  _absolute "$recorded" "$1"
  # It may have been written on Windows.
  [[ -d $_out ]] || _absolute "${recorded//\\//}" "$1"
  [[ ! -d $_out ]] || return 0
  _warn "ignoring .specify/feature.json, because $recorded does not exist here"
  return 1
}

_active_feature() {
  local choose='set SPECIFY_FEATURE_DIRECTORY to the folder of the feature that you mean'
  if [[ -n ${SPECIFY_FEATURE_DIRECTORY-} ]]; then
    _absolute "$SPECIFY_FEATURE_DIRECTORY" "$1"
    return 0
  fi
  _feature_named "$1" "${SPECIFY_FEATURE-}" && return 0
  (($? == 1)) || _warn "ignoring SPECIFY_FEATURE, because $_out"
  _recorded_feature "$1" && return 0
  _git_branch "$1"
  _feature_named "$1" "$_out" && return 0
  if (($? == 2)); then
    _error "$_out" "$choose"
  else
    _error 'no feature is active' "start one with $(format_speckit_command specify "$1"), or $choose"
  fi
  return 1
}

# Sets the variables that get_feature_paths prints.
_load_feature() {
  _repo_root || return 1
  REPO_ROOT=$_out
  _active_feature "$REPO_ROOT" || return 1
  FEATURE_DIR=$_out
  CURRENT_BRANCH=${SPECIFY_FEATURE:-${FEATURE_DIR##*/}}
  if _in_git "$REPO_ROOT"; then HAS_GIT=true; else HAS_GIT=false; fi
  FEATURE_SPEC=$FEATURE_DIR/spec.md
  IMPL_PLAN=$FEATURE_DIR/plan.md
  TASKS=$FEATURE_DIR/tasks.md
  RESEARCH=$FEATURE_DIR/research.md
  DATA_MODEL=$FEATURE_DIR/data-model.md
  QUICKSTART=$FEATURE_DIR/quickstart.md
  CONTRACTS_DIR=$FEATURE_DIR/contracts
}

# Saves the choice made with SPECIFY_FEATURE_DIRECTORY, unless it is a slip that names no
# folder. A read-only checkout can do without.
_remember_feature() {
  [[ -n ${SPECIFY_FEATURE_DIRECTORY-} && -d $FEATURE_DIR ]] || return 0
  _persist_feature_json "$REPO_ROOT" "$FEATURE_DIR" 2>/dev/null ||
    _warn 'cannot save the active feature in .specify/feature.json'
}

# Only the user's own variable may send a write out of the project.
_require_inside() {
  _writable_path "$REPO_ROOT" "$FEATURE_DIR" ||
    _die "will not write to $FEATURE_DIR, which leads outside the project or into .git" \
      'if you mean that folder, name it in SPECIFY_FEATURE_DIRECTORY'
}

# _require_file NAME COMMAND: ends the script unless the feature has that file.
_require_file() {
  [[ -d $FEATURE_DIR ]] ||
    _die "the feature folder $FEATURE_DIR does not exist" "run $(format_speckit_command specify "$REPO_ROOT") first"
  [[ -f $FEATURE_DIR/$1 ]] ||
    _die "$1 not found in $FEATURE_DIR" "run $(format_speckit_command "$2" "$REPO_ROOT") first"
}

# _available_docs WITH_TASKS: the JSON member that lists the feature's optional documents.
_available_docs() {
  local name list=''
  for name in research.md data-model.md contracts/ quickstart.md tasks.md; do
    [[ $name != tasks.md || $1 == true ]] || continue
    if [[ -f $FEATURE_DIR/$name ]] || { [[ $name == */ ]] && _has_entries "$FEATURE_DIR/$name"; }; then
      list+=${list:+,}\"$name\"
    fi
  done
  _out="\"AVAILABLE_DOCS\":[$list]"
}

# _print_docs WITH_TASKS
_print_docs() {
  echo 'AVAILABLE_DOCS:'
  check_file "$RESEARCH" research.md
  check_file "$DATA_MODEL" data-model.md
  check_dir "$CONTRACTS_DIR" contracts/
  check_file "$QUICKSTART" quickstart.md
  [[ $1 == false ]] || check_file "$TASKS" tasks.md
}

# get_feature_paths [--no-persist]: assignments for eval.
# shellcheck disable=SC2034 # The variables are read by name.
get_feature_paths() {
  local LC_ALL=C _out name HAS_GIT REPO_ROOT CURRENT_BRANCH FEATURE_DIR FEATURE_SPEC
  local IMPL_PLAN TASKS RESEARCH DATA_MODEL QUICKSTART CONTRACTS_DIR
  _load_feature || return 1
  [[ ${1-} == --no-persist ]] || _remember_feature
  for name in REPO_ROOT CURRENT_BRANCH HAS_GIT FEATURE_DIR FEATURE_SPEC IMPL_PLAN TASKS \
    RESEARCH DATA_MODEL QUICKSTART CONTRACTS_DIR; do
    _shell_quote "${!name}"
    printf '%s=%s\n' "$name" "$_out"
  done
}

# SPECIFY_FEATURE, else the name of the active feature, else the git branch, else nothing.
get_current_branch() {
  local LC_ALL=C _out=${SPECIFY_FEATURE-} root
  if [[ -z $_out ]]; then
    _repo_root || return 1
    root=$_out
    if _active_feature "$root" 2>/dev/null; then _out=${_out##*/}; else _git_branch "$root"; fi
  fi
  printf '%s\n' "$_out"
}

# read_feature_json_feature_directory [ROOT]: the recorded value as written, or nothing.
read_feature_json_feature_directory() {
  local LC_ALL=C _out
  _given_root "${1-}" || return 1
  _setting "$_out" feature.json /feature_directory
  [[ -z $_out ]] || printf '%s\n' "$_out"
}

# _persist_feature_json ROOT DIR: makes DIR the active feature. Public despite its name.
_persist_feature_json() {
  local LC_ALL=C _out root folder file
  _absolute "$1" "$PWD"
  root=$_out
  _absolute "$2" "$root"
  folder=${_out#"$root"/}
  _setting "$root" feature.json /feature_directory
  [[ $_out != "$folder" ]] || return 0
  if ! _writable_path "$root" "$root/.specify/feature.json" || [[ -d $_out ]]; then
    _error "will not write to $root/.specify/feature.json, which is not a file of this project" 'remove it'
    return 1
  fi
  file=$_out
  _json_members feature_directory "$folder"
  printf '{%s}\n' "$_out" >|"$file" && return 0
  _error "cannot write $file"
  return 1
}

# check_feature_branch BRANCH HAS_GIT: fails if a git branch is not named like a feature.
check_feature_branch() {
  local LC_ALL=C _out
  if [[ ${2-} != true ]]; then
    _warn 'not a git repository, so the branch name is not checked'
  elif ! _number_of "${1##*/}"; then
    _error "'$1' is not a feature branch" 'feature branches are named like 001-photo-albums'
    return 1
  fi
}

# get_feature_dir ROOT BRANCH
get_feature_dir() {
  printf '%s\n' "$1/specs/$2"
}

# find_feature_dir_by_prefix ROOT BRANCH: the folder of that branch, or where it would be.
find_feature_dir_by_prefix() {
  local LC_ALL=C _out
  if _feature_named "$1" "$2"; then
    printf '%s\n' "$_out"
  elif (($? == 1)); then
    get_feature_dir "$1" "$2"
  else
    _error "$_out" 'give each feature a number of its own'
    return 1
  fi
}
