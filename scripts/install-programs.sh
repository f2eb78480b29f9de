#!/usr/bin/env bash
# Installs the programs that the heavy tests need and Debian lacks, from conda-forge.
set -euo pipefail
cd "$(dirname "$0")/.."

# Takes the variable that may name an installed program, the program, and its package.
install_program() {
  local variable=$1 program=$2 package=$3
  local folder="$PWD/node_modules/.cache/programs/$program" installer
  if [ -n "${!variable:-}" ] || [ -x "$folder/bin/$program" ]; then
    return
  fi
  if ! installer=$(command -v micromamba || command -v mamba || command -v conda); then
    echo "Cannot install $package. Install micromamba or conda, or set $variable to the path of your own $program." >&2
    exit 1
  fi
  "$installer" create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$package"
}

install_program NODE_24 node nodejs=24
install_program MONGOD mongod mongodb
