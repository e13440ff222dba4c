#compdef specify
# Completion for zsh, from `specify completion zsh`.
# COMMON

_specify() {
  local offers
  local -a before
  before=("${(@)words[2,CURRENT-1]}")
  compset -P 1 '--*=' && before+=("${IPREFIX%=}")
  _specify_offers "$PREFIX" "${before[@]}"
  [[ -n $offers ]] && compset -P '*,'
  compadd -- ${=offers} || _files
}

# Loaded from fpath, this file is the body of the function; sourced, it must register it.
if [[ ${funcstack[1]} == _specify ]]; then
  _specify "$@"
else
  compdef _specify specify
fi
