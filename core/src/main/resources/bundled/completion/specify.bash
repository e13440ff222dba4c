# Completion for bash, from `specify completion bash`.
# COMMON

_specify() {
  local offers offer current=$2
  local listed=${current%"${current##*,}"}
  _specify_offers "$current" "${COMP_WORDS[@]:1:COMP_CWORD-1}"
  COMPREPLY=()
  local IFS=' '
  for offer in $offers; do
    case $listed$offer in "$current"*) COMPREPLY+=("$listed$offer") ;; esac
  done
}

complete -o default -F _specify specify
