#!/usr/bin/env bash
# What an extension's script needs beyond common.sh, which this file brings with it. Source it.

_script_folder=${BASH_SOURCE[0]%"${BASH_SOURCE[0]##*[/\\]}"}
# shellcheck source-path=SCRIPTDIR source=common.sh
source "${_script_folder:-./}common.sh" || return 1

# ---------------------------------------------------------------- Output

# die MESSAGE [HINT]
die() {
  _die "$@"
}

# warn MESSAGE
warn() {
  _warn "$1"
}

# print_result JSON DRY_RUN KEY VALUE ...: in the form of the core scripts. JSON and DRY_RUN
# are true or false.
print_result() {
  local LC_ALL=C _out json=$1 dry_run=$2
  shift 2
  if [[ $dry_run != true ]]; then
    _report "$json" "$@"
  elif [[ $json == true ]]; then
    _json_members "$@"
    printf '{%s,"DRY_RUN":true}\n' "$_out"
  else
    _report false "$@" DRY_RUN true
  fi
}

# ---------------------------------------------------------------- Files

# resolve_project_path PATH: where PATH, taken from the project's root, leads. Fails if that
# is outside the project or in .git.
resolve_project_path() {
  local LC_ALL=C _out root
  _repo_root || return 1
  root=$_out
  _absolute "$1" "$root"
  _writable_path "$root" "$_out" && printf '%s\n' "$_out" && return 0
  _error "will not use $1, which leads outside the project or into .git" 'use a path inside the project'
  return 1
}

# write_project_file PATH TEXT: makes or replaces a file of the project in one step.
write_project_file() {
  local file
  file=$(resolve_project_path "$1") && mkdir -p "${file%/*}" && _replace_file "$file" "$2"
}

# get_context_files: the context file of each of the project's agents, one a line.
get_context_files() {
  local LC_ALL=C _out root agents='' agent row
  local list='"installed_integrations"[[:space:]]*:[[:space:]]*\[([^]]*)\]'
  _repo_root || return 1
  root=$_out
  if _read_text "$root/.specify/integration.json" && [[ $_out =~ $list ]]; then agents=${BASH_REMATCH[1]}; fi
  if [[ $agents != *\"* ]]; then
    _setting "$root" init-options.json /ai
    agents=\"$_out\"
  fi
  for row in "${_context_files[@]}"; do
    for agent in ${row#* }; do
      [[ $agents == *\"$agent\"* ]] || continue
      printf '%s\n' "${row%% *}"
      break
    done
  done
}

# ---------------------------------------------------------------- Config

# Prints the scalars at the dotted path `wanted` of a YAML text. A list adds nothing to a
# path, so its items are all found there. Exits with 0 if the path is set, with 1 if not,
# and with 2, after printing a line's number, on what it cannot read.
# shellcheck disable=SC2016 # The dollar signs are awk's.
_yaml_lookup='
function refuse() { print row; exit 2 }
function trim(text) { sub(/^[ \t]+/, "", text); sub(/[ \t]+$/, "", text); return text }
function child(path, key) { return path == "" ? key : path "." key }
function indent(text) { return match(text, /[^ ]/) - 1 }
function emit(path, text) { if (path == wanted) { found = 1; result = result text "\n" } }
function plain(path, text) {
  if (path == wanted && text ~ /^[&*!]/) refuse()
  if (text ~ /^(true|True|TRUE|yes|Yes|YES|on|On|ON)$/) text = "true"
  if (text ~ /^(false|False|FALSE|no|No|NO|off|Off|OFF)$/) text = "false"
  if (text !~ /^(~|null|Null|NULL)?$/) emit(path, text)
  else if (path == wanted) found = 1
}
function next_row() { if (++row > NR) { row = NR; refuse() } rest = trim(rows[row]) }
function take(count,   text) { text = substr(rest, 1, count); rest = substr(rest, count + 1); return text }
function quoted(   quote, text, c) {
  quote = take(1)
  for (;;) {
    if (rest == "") { next_row(); text = text " "; continue }
    c = take(1)
    if (c == quote) {
      if (quote == "\"" || substr(rest, 1, 1) != quote) return text
      take(1)
    } else if (c == "\\" && quote == "\"") {
      c = take(1)
      if (c == "n") c = "\n"; else if (c == "t") c = "\t"; else if (c !~ /["\\\/]/) c = "\\" c
    }
    text = text c
  }
}
function peek() {
  for (rest = trim(rest); rest == "" || rest ~ /^#/; ) next_row()
  return substr(rest, 1, 1)
}
function flow(path,   c, text) {
  c = peek()
  if (c == "[" || c == "{") {
    if (c == "[" && path == wanted) found = 1
    for (take(1); (c = peek()) != "]" && c != "}"; ) if (c == ",") take(1); else flow(path)
    take(1)
    return
  }
  if (c ~ /["\047]/) text = quoted()
  else text = trim(take(match(rest " #", /[],}]|:[ \t]|[ \t]#/) - 1))
  if (peek() == ":") { take(1); flow(child(path, text)) }
  else if (c ~ /["\047]/) emit(path, text)
  else plain(path, text)
}
function continued(column, joint,   text, margin) {
  for (margin = -1; row < NR && (trim(rows[row + 1]) == "" || indent(rows[row + 1]) > column); ) {
    if (margin < 0) margin = indent(rows[row + 1])
    text = text (text == "" ? "" : joint) substr(rows[++row], margin + 1)
  }
  sub(/[ \n]+$/, "", text)
  return text
}
function value(path, column) {
  rest = trim(rest)
  if (rest ~ /^[[{]/) flow(path)
  else if (rest ~ /^["\047]/) emit(path, quoted())
  else if (rest ~ /^[|>]/) emit(path, continued(column, rest ~ /^>/ ? " " : "\n"))
  else {
    sub(/(^|[ \t])#.*/, "", rest)
    if (rest != "" && rest !~ /^&[^ ]*$/)
      while (row < NR && indent(rows[row + 1]) > column && rows[row + 1] !~ /^ *#/) rest = rest " " trim(rows[++row])
    plain(path, trim(rest))
  }
}
{ rows[NR] = $0 }
END {
  for (row = 1; row <= NR; row++) {
    rest = rows[row]
    if (rest ~ /^[ \t]*(#|$)/ || rest ~ /^(---|\.\.\.)[ \t]*$/) continue
    if (rest ~ /^ *\t/) refuse()
    item = rest ~ /^ *-( |$)/
    match(rest, /^ *(-( +|$))?/)
    column = length(take(RLENGTH))
    while (depth > 0 && columns[depth] >= column) depth--
    if (match(rest, /^("[^"]*"|\047[^\047]*\047|[^]["\047{#:][^:#]*):([ \t]|$)/)) {
      key = trim(take(RLENGTH))
      gsub(/^["\047]|["\047]?[ \t]*:$/, "", key)
      path = child(paths[depth + 0], key)
      columns[++depth] = column
      paths[depth] = path
      value(path, column)
    } else if (item || depth > 0 || rest ~ /^[{]/) value(paths[depth + 0], item ? column - 1 : columns[depth + 0])
    else refuse()
  }
  printf "%s", result
  exit !found
}'

# _yaml_get FILE KEY: status 1 if the file or the key is not there, 2 if it cannot be read.
_yaml_get() {
  local status=0
  [[ -e $1 ]] || return 1
  if ! _read_text "$1"; then
    _error "cannot read $1" 'check its permissions, and save it as UTF-8'
    return 2
  fi
  _out=$(LC_ALL=C awk -v wanted="$2" "$_yaml_lookup" <<<"${_out%$'\n'}") || status=$?
  ((status < 2)) && return "$status"
  _error "cannot read line $_out of $1" "write plain 'key: value' lines, indented with spaces and without anchors"
  return 2
}

# _config_files FOLDER ID: sets the caller's $files to an extension's config files, weakest first.
_config_files() {
  local name shared=() personal=() seen=/
  _yaml_get "$1/extension.yml" provides.config.name || _out=
  while IFS= read -r name; do
    [[ $name != */* && $seen != */"$name"/* ]] || continue
    seen+=$name/
    case $name in
      *.local.yml | local-config.yml) personal+=("$1/$name") ;;
      *.yml | *.yaml | *.json) shared+=("$1/$name") ;;
    esac
  done <<<"$_out"$'\n'"$2-config.yml"$'\n'"$2-config.local.yml"$'\nlocal-config.yml'
  files=("${shared[@]}" "${personal[@]}")
}

# get_extension_config ID KEY [DEFAULT]: a setting such as db.url, from the layers that
# `specify extension config` reads. A list is printed an item a line. Fails on a damaged file.
get_extension_config() {
  local LC_ALL=C _out folder files variable i status=1
  if [[ ! ${1-} =~ ^[a-z0-9-]+$ || ! ${2-} =~ ^[A-Za-z0-9_.-]+$ ]]; then
    _error 'get_extension_config needs the id of an extension and a key' 'for example: git auto_commit.default'
    return 1
  fi
  variable=$(printf 'SPECKIT_%s_%s' "$1" "$2" | LC_ALL=C tr 'a-z.-' 'A-Z__')
  if [[ -n ${!variable+set} ]]; then
    printf '%s\n' "${!variable:-${3-}}"
    return 0
  fi
  _repo_root || return 1
  folder=$_out/.specify/extensions/$1
  _config_files "$folder" "$1"
  for ((i = ${#files[@]} - 1; i >= 0 && status == 1; i--)); do
    _yaml_get "${files[i]}" "$2" && status=0 || status=$?
  done
  if ((status == 1)); then _yaml_get "$folder/extension.yml" "config.defaults.$2" && status=0 || status=$?; fi
  ((status != 2)) || return 1
  ((status == 0)) || _out=
  printf '%s\n' "${_out:-${3-}}"
}
