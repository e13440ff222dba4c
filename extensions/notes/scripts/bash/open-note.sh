#!/usr/bin/env bash
# Finds the note on a topic, or starts it from its template.

export LC_ALL=C
kinds='decision bug pattern discovery adr'

usage() {
  cat <<HELP
Usage: open-note.sh KIND TOPIC [options]

Find or start .specify/memory/notes/TOPIC.md; for an adr, adr-<number>-TOPIC.md.
A note that exists is left as it is. KIND is one of: $kinds

  --json      Print one JSON object
  --dry-run   Print the result and write nothing
  -h, --help  Show this help
HELP
}

die() {
  printf 'error: %s\nhint: %s\n' "$1" "$2" >&2
  exit 1
}

# shellcheck source=/dev/null
source "$(dirname "${BASH_SOURCE[0]}")/../../../../scripts/bash/common.sh" ||
  die 'the core scripts are missing' "restore them with 'specify sync'"

json=false dry_run=false words=()
for argument in "$@"; do
  case $argument in
    --json) json=true ;;
    --dry-run) dry_run=true ;;
    -h | --help)
      usage
      exit 0
      ;;
    -*) die "unknown option '$argument'" 'see --help' ;;
    *) words+=("$argument") ;;
  esac
done
((${#words[@]} == 2)) || die 'a kind and a topic are needed' 'see --help'
kind=${words[0]} topic=${words[1]}
[[ $kind != *' '* && " $kinds " == *" $kind "* ]] || die "'$kind' is no kind of note" "choose from: $kinds"
# A link that starts with a digit would be taken for a feature.
[[ $topic =~ ^[a-z][a-z0-9-]{0,99}$ ]] ||
  die "'$topic' cannot name a note" 'use up to 100 lower-case letters, digits and hyphens, starting with a letter'

root=$(get_repo_root) || exit 1
cd "$root" || exit 1
notes=.specify/memory/notes

# One past the highest record here or on any branch, so that parallel work merges cleanly.
next_record_number() {
  {
    ls "$notes"
    GIT_ALLOW_PROTOCOL='' git log --all --no-renames --no-show-signature --format= --name-only -- "$notes"
  } 2>/dev/null | sed -n 's|^\(.*/\)\{0,1\}adr-\([0-9]\{1,9\}\)-.*\.md$|\2|p' |
    awk '$0 + 0 > highest { highest = $0 + 0 } END { printf "%04d", highest + 1 }'
}

name=$topic number='' template=note-template
if [[ $kind == adr ]]; then
  template=adr-template
  [[ ! $topic =~ ^adr-[0-9]+-(.+)$ ]] || topic=${BASH_REMATCH[1]}
  for record in "$notes"/adr-*-"$topic".md; do
    [[ ! ${record##*/} =~ ^adr-([0-9]+)-$topic\.md$ ]] || number=${BASH_REMATCH[1]}
  done
  number=${number:-$(next_record_number)}
  name=adr-$number-$topic
fi
file=$notes/$name.md

for path in .specify .specify/memory "$notes" "$file"; do
  [[ ! -L $path ]] || die "will not write through $path, which is a link" 'replace it with a real file or folder'
done

today=$(date +%Y-%m-%d) state=existing
if [[ ! -e $file ]]; then
  state=new
  text=$(resolve_template_content "$template") ||
    die "cannot read the template '$template'" "restore it with 'specify sync'"
  text=${text//\[KIND\]/$kind}
  text=${text//\[NUMBER\]/$number}
  text=${text//\[DATE\]/$today}
  [[ $dry_run == true ]] || { mkdir -p "$notes" && printf '%s\n' "$text" >"$file"; } ||
    die "cannot write $file" 'check the permissions of its folder'
fi

if [[ $json == true ]]; then
  [[ $dry_run == true ]] && more=',"DRY_RUN":true' || more=''
  printf '{"NOTE_FILE":"%s","NAME":"%s","STATE":"%s","DATE":"%s"%s}\n' \
    "$(json_escape "$root/$file")" "$name" "$state" "$today" "$more"
else
  printf '%s: %s\n' NOTE_FILE "$root/$file" NAME "$name" STATE "$state" DATE "$today"
  [[ $dry_run == false ]] || printf 'DRY_RUN: true\n'
fi
