# shellcheck shell=bash disable=SC2154 # lifecycle.sh sets the options.
# Collects a result, and prints it as lines or as JSON once nothing can fail any more.

lines='' members='' rows=''

# fail PROBLEM HINT
fail() {
  printf 'error: %s\nhint: %s\n' "$1" "$2" >&2
  exit 1
}

quoted() {
  printf '"'
  json_escape "$1"
  printf '"'
}

# text KEY VALUE
text() {
  lines+="$1: $2"$'\n'
  members+=${members:+,}\"$1\":$(quoted "$2")
}

# literal KEY VALUE: a number, true or false.
literal() {
  lines+="$1: $2"$'\n'
  members+=${members:+,}\"$1\":$2
}

# A list is begin_list KEY, then row LINE JSON for each item, then end_list.
begin_list() {
  lines+=$1:$'\n'
  members+=${members:+,}\"$1\":
  rows=''
}

row() {
  lines+="  $1"$'\n'
  rows+=${rows:+,}$2
}

end_list() {
  members+="[$rows]"
}

# only_text TEXT: what to print in place of the lines so far.
only_text() {
  lines=$1$'\n'
}

print_result() {
  if [[ $json == true ]]; then printf '{%s}\n' "$members"; else printf '%s' "$lines"; fi
}
