# In ~/.zshrc, after compinit: eval "$(sete completion zsh)"
_sete() {
  local line="${words[1,CURRENT]}"
  compadd -- ${(f)"$(sete "[suggest:${#line}]" "$line" 2>/dev/null)"}
  _files
}
compdef _sete sete
