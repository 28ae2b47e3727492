# shellcheck shell=bash
# Bash completion for tigc. It asks the command's own help, so it cannot fall behind.

# _tigc_choices OPTION: the words after the colon in that option's help, which is on standard input.
_tigc_choices() {
  sed -nE "/^  ${1//[^a-z-]/} /{ /[^ ]  +[^ ]/!N; s/.*: ([a-z0-9-]+(, [a-z0-9-]+)+)\$/\\1/p; }" | tr -d ,
}

_tigc() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} tigc=${COMP_WORDS[0]}
  local commands command=() words=""
  commands=$("$tigc" --help | sed -n 's/^  tigc \([a-z]*\) .*/\1/p' | tr '\n' ' ')
  if ((COMP_CWORD > 1)) && [[ " $commands " == *" ${COMP_WORDS[1]} "* ]]; then command=("${COMP_WORDS[1]}"); fi

  if [[ $current == -* ]]; then
    words=$("$tigc" "${command[@]}" --help | sed -n 's/^  \(-[^ ]*\).*/\1/p' | tr , ' ')
  else
    case $previous in
      --dialect | dialect) words="$("$tigc" dialect | cut -d' ' -f1) $(compgen -f -X '!*.toml' -- "$current")" ;;
      --fault) words="any $("$tigc" gen --list-faults | cut -d' ' -f1)" ;;
      --include | --exclude) words=$("$tigc" suite --list-rules | cut -d' ' -f1) ;;
      --hide) words="programs $("$tigc" suite --list-rules | cut -d' ' -f1)" ;;
      --user) words=$(compgen -u) ;;
      explain) words=$("$tigc" explain | cut -d' ' -f1) ;;
      --[a-z]*) words=$("$tigc" "${command[@]}" --help | _tigc_choices "$previous") ;;
      *) if ((COMP_CWORD == 1)) && [[ -n $current ]] && ! compgen -f -- "$current" >/dev/null; then words=$commands; fi ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _tigc tigc
