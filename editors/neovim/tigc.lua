-- tigc's language server in Neovim 0.7 or later. Copy this file to ~/.config/nvim/plugin/.

local server = { name = "tigc", cmd = vim.g.tigc_command or { "tigc", "lsp" } }
local tiger_files = { "*.tig", "*.tih" }
local keys = { K = "hover", gd = "definition", grr = "references", grn = "rename", gra = "code_action" }
local client

local function attach(event)
  if not (client and vim.lsp.get_client_by_id(client)) then client = (vim.lsp.start or vim.lsp.start_client)(server) end
  if not client then return end
  vim.lsp.buf_attach_client(event.buf, client)
  vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
  for key, action in pairs(keys) do
    vim.keymap.set("n", key, vim.lsp.buf[action], { buffer = event.buf, desc = "tigc: " .. action })
  end
end

local opening = { "BufRead", "BufNewFile" }
vim.api.nvim_create_autocmd(opening, { pattern = tiger_files, command = "setfiletype tiger" })
vim.api.nvim_create_autocmd(opening, { pattern = vim.g.tigc_files or tiger_files, callback = attach })
