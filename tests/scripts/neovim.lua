-- Drives `tigc lsp` from headless Neovim, through editors/neovim/tigc.lua and the keys that it binds.

local function await(what, is_done)
  if not vim.wait(60000, is_done, 10) then error("never saw " .. what, 2) end
end

local function expect(found, expected)
  if not vim.deep_equal(found, expected) then error(vim.inspect(found) .. " is not " .. vim.inspect(expected), 2) end
end

local function text_of(buffer) return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n") end

local function press_on(pattern, keys)
  assert(vim.fn.search(pattern, "cw") > 0, pattern)
  vim.cmd("normal " .. keys)
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then return text_of(vim.api.nvim_win_get_buf(window)) end
  end
end

local function session()
  -- The comment has more bytes than UTF-16 units, and more of those than characters.
  vim.fn.writefile({ "let var count := 1 in", "/* é🐯 */ count + cuont end" }, "lab.tig")
  vim.cmd("edit lab.tig")
  expect(vim.bo.filetype, "tiger")
  await("a diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local fault = vim.diagnostic.get(0)[1]
  expect({ fault.code, fault.lnum, fault.col }, { "undefined-variable", 1, #"/* é🐯 */ count + " })

  press_on("count +", "K")
  await("a hover", floating_text)
  expect(floating_text():match("count_1 : int"), "count_1 : int")

  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  press_on("cuont", "gra")
  await("the quick fix", function() return #vim.diagnostic.get(0) == 0 end)
  expect(text_of(0), "let var count := 1 in\n/* é🐯 */ count + count end")

  vim.ui.input = function(_, answer) answer("total") end
  press_on("count end", "grn")
  await("the new name", function() return text_of(0):find("total") end)
  expect(text_of(0), "let var total := 1 in\n/* é🐯 */ total + total end")

  vim.api.nvim_buf_set_text(0, 0, #"let var total := ", 0, #"let var total := 1", { '"one"' })
  await("the fault that was typed", function() return #vim.diagnostic.get(0) > 0 end)
end

local passed, failure = pcall(session)
io.stdout:write(passed and "neovim: passed\n" or "neovim: " .. tostring(failure) .. "\n")
vim.cmd(passed and "qall!" or "cquit!")
