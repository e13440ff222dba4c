#!/usr/bin/env bash
# Makes the folder and spec.md of a new feature, and makes it the active one.

_script_folder=${BASH_SOURCE[0]%"${BASH_SOURCE[0]##*[/\\]}"}
# shellcheck source-path=SCRIPTDIR source=common.sh
source "${_script_folder:-./}common.sh" || exit 1

_create_new_feature_help() {
  cat <<'HELP'
Usage: create-new-feature.sh [options] DESCRIPTION...

Make specs/<number>-<name>/spec.md and make it the active feature. Makes no git branch.

  --json                   Print one JSON object
  --short-name NAME        Use this name; the description is then optional
  --number N               Use this number, if it is free
  --timestamp              Use the date and time in place of a number
  --dry-run                Print the result and write nothing
  --allow-existing-branch  Reuse the folder if it exists
  -h, --help               Show this help
HELP
}

# ---------------------------------------------------------------- The name
#
# What a letter is comes from the two tables below and not from the locale, so that a
# description gives the same name on every machine.

# First and last code points of the punctuation, symbols and emoji beyond ASCII.
_separator_ranges=(
  0x80 0xBF 0xD7 0xD7 0xF7 0xF7 0x37E 0x37E 0x387 0x387 0x55A 0x55F 0x589 0x58A
  0x5BE 0x5BE 0x5F3 0x5F4 0x600 0x60F 0x61B 0x61F 0x66A 0x66D 0x6D4 0x6D4 0x964 0x965
  0xE3F 0xE3F 0xE4F 0xE4F 0xE5A 0xE5B 0xF04 0xF14 0x104A 0x104F 0x1360 0x1368
  0x1680 0x1680 0x17D4 0x17DB 0x1800 0x180E 0x2000 0x2BFF 0x2E00 0x2E7F 0x3000 0x3004
  0x3008 0x3020 0x3030 0x3030 0x303D 0x303D 0x30A0 0x30A0 0x30FB 0x30FB 0x3200 0x33FF
  0xD800 0xF8FF 0xFD3E 0xFD3F 0xFE00 0xFE6F 0xFEFF 0xFF65 0xFFE0 0xFFFF
  0x1F000 0x1FBFF 0xE0000 0x10FFFF
)

# Latin, Greek and Cyrillic capitals: first, last, step, and distance to the small letter.
_capital_ranges=(
  0xC0 0xDE 1 32 0x100 0x12E 2 1 0x130 0x130 1 -199 0x132 0x136 2 1 0x139 0x147 2 1
  0x14A 0x176 2 1 0x178 0x178 1 -121 0x179 0x17D 2 1 0x1A0 0x1A0 1 1 0x1AF 0x1AF 1 1
  0x218 0x21A 2 1 0x386 0x386 1 38 0x388 0x38A 1 37 0x38C 0x38C 1 64 0x38E 0x38F 1 63
  0x391 0x3A1 1 32 0x3A3 0x3AB 1 32 0x400 0x40F 1 80 0x410 0x42F 1 32 0x490 0x4BE 2 1
  0x1EA0 0x1EFE 2 1
)

_stop_words=' a add an are at be been being by can could did do does for from get had has have i
 in is may might must my need of on our set shall should that the their these this those to
 want was were will with would your '

# Takes one character off the caller's $text and sets its $code. A stray byte is a space.
_next_character() {
  local byte more=0 least=0
  printf -v code '%d' "'${text:0:1}"
  text=${text:1}
  code=$((code & 255))
  if ((code < 0x80)); then
    return 0
  elif ((code >= 0xF0)); then
    more=3 least=0x10000 code=$((code - 0xF0))
  elif ((code >= 0xE0)); then
    more=2 least=0x800 code=$((code - 0xE0))
  elif ((code >= 0xC0)); then
    more=1 least=0x80 code=$((code - 0xC0))
  fi
  for (( ; more > 0; more--)); do
    printf -v byte '%d' "'${text:0:1}"
    (((byte & 0xC0) == 0x80)) || break
    code=$((code << 6 | byte & 63))
    text=${text:1}
  done
  ((more == 0 && least > 0 && code >= least && code <= 0x10FFFF)) || code=32
}

# Makes the caller's $code lower case, and sets its $kind to separator, small, capital
# (or digit), or ideograph (or syllable: two of those are a whole word).
_classify() {
  local i
  # The full-width forms of ASCII.
  ((code < 0xFF01 || code > 0xFF5E)) || code=$((code - 0xFEE0))
  kind=separator
  if ((code >= 97 && code <= 122)); then
    kind=small
  elif ((code >= 65 && code <= 90)); then
    kind=capital code=$((code + 32))
  elif ((code >= 48 && code <= 57)); then
    kind=capital
  elif ((code >= 0x3400 && code < 0xD800)); then
    kind=ideograph
  elif ((code >= 0x80)); then
    for ((i = 0; code > _separator_ranges[i + 1]; i += 2)); do :; done
    ((code < _separator_ranges[i])) || return 0
    if ((code >= 0x2E80)); then
      kind=ideograph
      return 0
    fi
    kind=small
    for ((i = 0; i < ${#_capital_ranges[@]} && code >= _capital_ranges[i]; i += 4)); do
      if ((code <= _capital_ranges[i + 1] && (code - _capital_ranges[i]) % _capital_ranges[i + 2] == 0)); then
        kind=capital code=$((code + _capital_ranges[i + 3]))
        break
      fi
    done
  fi
}

# _slug TEXT all|telling: the words of TEXT joined by hyphens; all, or the few that say most.
_slug() {
  local text="${1:0:4096} " code kind word='' length=0 kinds='' words=() telling=() count=3 i
  while [[ -n $text ]]; do
    _next_character
    _classify
    if [[ $kind != separator ]]; then
      # Chinese and Japanese have no spaces, so one word can be a whole sentence.
      [[ $2 == all || $kinds != *ideograph* ]] || ((length < 20)) || continue
      _utf8 "$code"
      word+=$_out length=$((length + 1))
      [[ $kinds == *$kind* ]] || kinds+=$kind
    elif [[ -n $word ]]; then
      words+=("$word")
      if [[ $_stop_words != *[[:space:]]"$word"[[:space:]]* ]] &&
        [[ $length -ge 3 || $kinds == capital || $kinds == *ideograph* ]]; then
        telling+=("$word")
        [[ $2 == all || ${#telling[@]} -le 4 ]] || break
      fi
      word='' length=0 kinds=''
    fi
  done
  if [[ $2 == all ]]; then
    count=${#words[@]}
  elif ((${#telling[@]} > 0)); then
    words=("${telling[@]}")
    ((${#words[@]} != 4)) || count=4
  fi
  _out=
  for ((i = 0; i < count && i < ${#words[@]}; i++)); do
    _out+=${_out:+-}${words[i]}
  done
}

# _folder_name NUMBER SLUG: at most 244 bytes, the longest branch name that GitHub takes.
_folder_name() {
  local name=$1-$2
  _utf8_prefix "${name:0:244}"
  _out=${_out%-}
}

# ---------------------------------------------------------------- The number

_largest_number=9223372036854775807

# Digits as a number. Fails on other text, and on more than bash can count.
_parse_number() {
  [[ -n $1 && $1 != *[!0-9]* ]] || return 1
  _out=${1#"${1%%[!0]*}"}
  ((${#_out} <= 19)) || return 1
  _out=$((10#0$_out))
  ((_out >= 0))
}

# Raises the caller's $highest to the number in a name; sets its $taken if that is $wanted.
_count_name() {
  local name=${1%/}
  name=${name##*/}
  [[ $name == [0-9][0-9][0-9]*-* ]] && _number_of "$name" && _parse_number "$_out" || return 0
  ((_out <= highest)) || highest=$_out
  [[ $_out != "$wanted" ]] || taken=true
}

# A loop over hundreds of names is slow, and a glob is sorted: of the usual three-digit
# names only the last can be the highest.
_count_folders() {
  local specs=$REPO_ROOT/specs folder usual
  usual=('' "$specs"/[0-9][0-9][0-9]-*/)
  for folder in "${usual[${#usual[@]} - 1]}" "$specs/$padded"-*/ "$specs"/[0-9][0-9][0-9][0-9]*/; do
    [[ ! -d $folder ]] || _count_name "$folder"
  done
}

# The names of the other local branches, and the folders committed on them. The current
# branch is left out, because a hook may have just made it for this very feature.
_count_branches() {
  local lf=$'\n' lines line trees=''
  _in_git "$REPO_ROOT" || return 0
  lines=$(exec git -C "$REPO_ROOT" for-each-ref --format='%(HEAD)%(refname)' refs/heads 2>/dev/null) || return 0
  while read -r line; do
    [[ $line == refs/* ]] || continue
    _count_name "$line"
    trees+=${trees:+$lf}$line:./specs/
  done <<<"$lines"
  [[ -n $trees ]] || return 0
  # One git lists every tree, and awk thins the list as _count_folders does. A partial
  # clone would fetch the trees that it lacks, if any protocol were allowed.
  lines=$(
    GIT_ALLOW_PROTOCOL='' git -C "$REPO_ROOT" show --ignore-missing --no-patch --format= --stdin \
      <<<"$trees" 2>/dev/null | LC_ALL=C awk -v wanted="$padded-" '
        /^[0-9][0-9][0-9]-.*\/$/ && index($0, wanted) != 1 { if ($0 > last) last = $0; next }
        /^[0-9].*\/$/ && !seen[$0]++ { print }
        END { print last }'
  ) || true
  while read -r line; do _count_name "$line"; done <<<"$lines"
}

# _free_number WANTED: WANTED if it is given and no feature has it, else one past the highest.
_free_number() {
  local wanted=$1 padded highest=0 taken=false
  printf -v padded '%03d' "${wanted:-0}"
  _count_folders
  _count_branches
  _out=$wanted
  [[ -z $wanted || $taken == true ]] || return 0
  ((highest < _largest_number)) || _die "no feature number is left after $highest" 'use --timestamp'
  _out=$((highest + 1))
  [[ -z $wanted ]] || _warn "number $wanted is taken, so this feature is number $_out"
}

_numbers_by_timestamp() {
  _setting "$REPO_ROOT" init-options.json /feature_numbering
  [[ -n $_out ]] || _setting "$REPO_ROOT" init-options.json /branch_numbering
  [[ $_out == timestamp ]]
}

# ---------------------------------------------------------------- The feature

# Sets FEATURE_NUM and FEATURE_DIR from the caller's options.
_number_feature() {
  local slug
  if [[ -n $short_name ]]; then _slug "$short_name" all; else _slug "$description" telling; fi
  slug=$_out
  [[ -n $slug ]] || _die 'the name of a feature needs a letter or a digit' 'give one with --short-name'

  if [[ $number == *-* ]]; then
    # A hook that has just named a branch by the time passes that time on.
    FEATURE_NUM=$number
  elif [[ $timestamp == true ]] || { [[ -z $number ]] && _numbers_by_timestamp; }; then
    [[ -z $number ]] || _warn 'ignoring --number, because of --timestamp'
    FEATURE_NUM=$(date +%Y%m%d-%H%M%S)
  else
    printf -v FEATURE_NUM '%03d' "${number:-0}"
    _folder_name "$FEATURE_NUM" "$slug"
    if [[ -z $number || $reuse == false || ! -d $REPO_ROOT/specs/$_out ]]; then
      _free_number "$number"
      printf -v FEATURE_NUM '%03d' "$_out"
    fi
  fi
  _folder_name "$FEATURE_NUM" "$slug"
  FEATURE_DIR=$REPO_ROOT/specs/$_out
  [[ $reuse == true || $dry_run == true || ! -e $FEATURE_DIR ]] ||
    _die "$FEATURE_DIR already exists" 'choose another name, or pass --allow-existing-branch'
  _require_inside
}

_choose_feature() {
  if [[ -n ${SPECIFY_FEATURE_DIRECTORY-} ]]; then
    _absolute "$SPECIFY_FEATURE_DIRECTORY" "$REPO_ROOT"
    FEATURE_DIR=$_out
    if [[ ! -e $FEATURE_DIR/spec.md && ! -e $FEATURE_DIR/tasks.md ]]; then
      _number_of "${FEATURE_DIR##*/}" || true
      FEATURE_NUM=$_out
      return 0
    fi
  fi
  _number_feature
  # Both variables outrank feature.json, so later commands would go on with the old feature.
  if [[ -n ${SPECIFY_FEATURE_DIRECTORY-} ]]; then
    _absolute "$SPECIFY_FEATURE_DIRECTORY" "$REPO_ROOT"
    [[ $_out == "$FEATURE_DIR" ]] || _warn "SPECIFY_FEATURE_DIRECTORY still points at $_out; change or unset it"
  elif _feature_named "$REPO_ROOT" "${SPECIFY_FEATURE-}" && [[ $_out != "$FEATURE_DIR" ]]; then
    _warn "SPECIFY_FEATURE still points at $_out; change or unset it"
  fi
}

_print_exports() {
  _shell_quote "$BRANCH_NAME"
  printf '# To pin a shell to this feature:\nexport SPECIFY_FEATURE=%s\n' "$_out"
  _shell_quote "${FEATURE_DIR#"$REPO_ROOT"/}"
  printf 'export SPECIFY_FEATURE_DIRECTORY=%s\n' "$_out"
}

_create_new_feature() {
  local LC_ALL=C _out json=false dry_run=false reuse=false timestamp=false
  local short_name='' number='' description='' fields
  while (($# > 0)); do
    case $1 in
      --json) json=true ;;
      --dry-run) dry_run=true ;;
      --allow-existing-branch) reuse=true ;;
      --timestamp) timestamp=true ;;
      --short-name | --number)
        [[ $# -gt 1 && $2 != --* ]] || _die "$1 needs a value"
        if [[ $1 == --number ]]; then number=$2; else short_name=$2; fi
        shift
        ;;
      -h | --help)
        _create_new_feature_help
        return
        ;;
      *) description+=" $1" ;;
    esac
    shift
  done
  [[ $short_name$description == *[![:space:]]* ]] ||
    _die 'no feature description given' 'describe the feature in a few words, or pass --short-name'
  if [[ -n $number && ! $number =~ ^[0-9]{8}-[0-9]{6}$ ]]; then
    _parse_number "$number" || _die "--number must be a whole number from 0 to $_largest_number, not '$number'"
    number=$_out
  fi

  _repo_root || exit 1
  REPO_ROOT=$_out
  _choose_feature
  BRANCH_NAME=${FEATURE_DIR##*/}
  SPEC_FILE=$FEATURE_DIR/spec.md
  fields=(BRANCH_NAME "$BRANCH_NAME" SPEC_FILE "$SPEC_FILE" FEATURE_NUM "$FEATURE_NUM" FEATURE_DIR "$FEATURE_DIR")

  if [[ $dry_run == false ]]; then
    _start_file "$SPEC_FILE" spec-template "$REPO_ROOT"
    _persist_feature_json "$REPO_ROOT" "$FEATURE_DIR" || exit 1
    _print_exports >&2
    _report "$json" "${fields[@]}"
  elif [[ $json == true ]]; then
    _json_members "${fields[@]}"
    printf '{%s,"DRY_RUN":true}\n' "$_out"
  else
    _report false "${fields[@]}" DRY_RUN true
  fi
}

_create_new_feature "$@"
