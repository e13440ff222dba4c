# shellcheck shell=bash disable=SC2154 # lifecycle.sh sets the options and the feature's paths.
# Names, starts and reads reports, by the rules that `specify status` reads them with.

folder_of() {
  case $1 in
    critique) echo critiques ;;
    review) echo reviews ;;
    qa) echo qa ;;
    ship) echo releases ;;
    retro) echo retros ;;
    *) return 1 ;;
  esac
}

# Sets $reports to the files of one kind, oldest first.
find_reports() {
  local file
  reports=()
  for file in "$FEATURE_DIR/$(folder_of "$1")"/*[0-9]*.md; do
    if [[ -e $file || -L $file ]]; then reports+=("$file"); fi
  done
}

# front_matter FILE KEY: the value in capitals, without quotes or a comment.
front_matter() {
  [[ -f $1 ]] || return 0
  # Dropping these bytes leaves the ASCII of UTF-8 and UTF-16 alike, with any byte-order mark.
  tr -d '\000\r\200-\377' <"$1" | awk -v key="$2:" '
    /^---[ \t]*$/ { fences++; next }
    fences == 0 { fences = 2 }
    fences == 1 && index($0, key) == 1 && !found++ {
      value = substr($0, length(key) + 1)
      sub(/[ \t]#.*/, "", value)
      gsub(/^[ \t"\047]+|[ \t"\047]+$/, "", value)
      print toupper(value)
    }'
}

# The last name counts as the latest, so a second report within a second, or one that follows
# a report from a clock that ran ahead, takes the last name with a counter.
next_report() {
  local name last=''
  name=$FEATURE_DIR/$(folder_of "$1")/$1-$(date -u +%Y%m%d-%H%M%S).md
  find_reports "$1"
  if ((${#reports[@]})); then last=${reports[${#reports[@]} - 1]}; fi
  if [[ $name > $last ]]; then
    printf '%s' "$name"
  elif [[ $last == *_[2-8].md ]]; then
    printf '%s_%s.md' "${last%_*}" $((${last: -4:1} + 1))
  else
    printf '%s_2.md' "${last%.md}"
  fi
}

# A cloned project can hold links to anywhere. Only the user's own variable may lead out of it.
require_inside() {
  local feature root
  feature=$(cd "$FEATURE_DIR" && pwd -P)
  root=$(pwd -P)
  [[ ! -L $1 ]] || fail "will not write to $1, which is a link" 'replace it with a folder'
  [[ -n ${SPECIFY_FEATURE_DIRECTORY-} ]] ||
    [[ $feature == "$root"/* && ${feature#"$root"}/ != */.[Gg][Ii][Tt]/* ]] ||
    fail "will not write to $FEATURE_DIR, which leads outside the project or into .git" \
      'if you mean that folder, name it in SPECIFY_FEATURE_DIRECTORY'
}

# The front matter is written here and not in the template, so that a preset can put text
# before the template's, and no placeholder is ever taken for a verdict.
start_report() {
  local kind=$1 folder body header report previous='' file
  folder=$FEATURE_DIR/$(folder_of "$kind") ||
    fail "no kind of report is named '$kind'" 'use critique, review, qa, ship or retro'
  require_inside "$folder"
  body=$(resolve_template_content "lifecycle-$kind-template") ||
    fail "cannot use the template lifecycle-$kind-template" "restore it with 'specify sync'"

  header="date: $(date -u +%Y-%m-%dT%H:%M:%SZ)"
  if [[ $kind == review || $kind == qa ]] && in_git; then
    take_snapshot
    header+=$'\n'"code: \"$(code_fingerprint)\""
  fi
  [[ $kind == ship || $kind == retro ]] || header+=$'\nverdict:'

  find_reports "$kind"
  for file in "${reports[@]}"; do
    if [[ $header != *verdict: || -n $(front_matter "$file" verdict) ]]; then previous=$file; fi
  done

  report=$(next_report "$kind")
  if [[ $dry_run == false ]]; then
    mkdir -p "$folder" || fail "cannot make $folder" 'check that it is a folder that you may write to'
    (set -o noclobber && printf -- '---\n%s\n---\n\n%s\n' "$header" "$body" >"$report") ||
      fail "cannot write $report" 'check the permissions of its folder; if another run took the name, try again'
  fi
  text REPORT "$report"
  text PREVIOUS_REPORT "$previous"
  [[ $dry_run == false ]] || literal DRY_RUN true
}
