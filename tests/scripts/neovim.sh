#!/usr/bin/env bash
# Real Neovim, with no set-up but the file that we ship, edits a program with the server's help.
# shellcheck source=tests/scripts/common.sh
source "$(dirname "$0")/common.sh"

export PATH=$build:$PATH
export XDG_CONFIG_HOME=$PWD/config XDG_DATA_HOME=$PWD/data XDG_CACHE_HOME=$PWD/cache XDG_STATE_HOME=$PWD/state
mkdir -p config/nvim/plugin
cp "$root/editors/neovim/tigc.lua" config/nvim/plugin/
cp "$root/tests/scripts/neovim.lua" .
timeout 300 nvim --headless -n -c 'luafile neovim.lua' </dev/null
