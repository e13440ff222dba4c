#!/bin/sh
# Reads an analysis on standard input, and prints as JSON whether to build, fix or stop.
# Arguments: the number of earlier rounds, and the keys of their findings.
set -eu
round=$(($1 + 1))
seen=$2
report=$(tr -d '*`\r')
keys=$(printf '%s\n' "$report" | sed -n 's/^[- ]*FINDING \([^:]*\):.*/\1/p' |
  LC_ALL=C tr '[:upper:]' '[:lower:]' | LC_ALL=C tr -c 'a-z0-9\n' - | sort -u)

returned=
for key in $keys; do
  case " $seen " in
    *" $key "*) returned="$returned $key" ;;
    *) seen="${seen:+$seen }$key" ;;
  esac
done

next=stop
reason=
if ! printf '%s\n' "$report" | grep -q '^ANALYSIS: DONE'; then
  reason='The analysis did not finish.'
elif [ -n "$returned" ]; then
  reason="A finding came back after its fix:$returned."
elif [ -z "$keys" ]; then
  next=build
elif [ "$round" -gt 3 ]; then
  reason='There are still findings after three fixes.'
else
  next=fix
fi
printf '{"next": "%s", "reason": "%s", "round": %d, "seen": "%s"}\n' "$next" "$reason" "$round" "$seen"
