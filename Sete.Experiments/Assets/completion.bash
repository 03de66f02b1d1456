# In ~/.bashrc: eval "$(sete completion bash)"
_sete() {
  mapfile -t COMPREPLY < <(sete "[suggest:${COMP_POINT}]" "${COMP_LINE}" 2>/dev/null |
    while IFS= read -r word; do [[ $word == "${COMP_WORDS[COMP_CWORD]}"* ]] && printf '%s\n' "$word"; done)
}
complete -o default -F _sete sete
