# shellcheck shell=bash disable=SC2034

# Sets `offers` to what may follow a command, its dash, or one of its options that needs a value.
# Fails for anything else.
_specify_after() {
  case $1 in
    # TABLE
    *) return 1 ;;
  esac
}

# Sets `offers` for the word $1, which follows the other arguments on the line.
_specify_offers() {
  local current=$1 found=specify option='' argued='' word
  shift
  for word in "$@"; do
    if [ -n "$option" ]; then
      # bash splits --ai=claude into three words.
      [ "$word" = '=' ] || option=''
    elif _specify_after "$found $word"; then
      case $word in
        -) argued=yes ;;
        -*) option=$word ;;
        *) found="$found $word" ;;
      esac
    else
      case $word in -*) ;; *) argued=yes ;; esac
    fi
  done
  offers=''
  if [ -n "$option" ]; then
    _specify_after "$found $option"
  else
    case $current in
      -*) _specify_after "$found -" ;;
      *) [ -n "$argued" ] || _specify_after "$found" ;;
    esac
  fi
}
