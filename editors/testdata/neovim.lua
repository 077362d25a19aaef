-- This plays an author in Neovim, after the manual's set-up. It prints "passed" or an error.

local function find(text)
  for row, line in ipairs(vim.api.nvim_buf_get_lines(0, 0, -1, true)) do
    local column = line:find(text, 1, true)
    if column then
      return row - 1, column - 1
    end
  end
  error("no " .. text .. " in\n" .. table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n"))
end

local function moveTo(text)
  local row, column = find(text)
  vim.api.nvim_win_set_cursor(0, { row + 1, column })
end

local function replace(old, new)
  local row, column = find(old)
  vim.api.nvim_buf_set_text(0, row, column, row, column + #old, { new })
end

-- ask sends a request about the place of the cursor.
local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000)))
  return assert(answer.result, method .. ": " .. vim.inspect(answer))
end

-- waitFor waits until the buffer's diagnostics have exactly these codes.
local function waitFor(codes)
  local got
  local arrived = vim.wait(60000, function()
    got = vim.tbl_map(function(d) return d.code or d.user_data.lsp.code end, vim.diagnostic.get(0))
    return vim.deep_equal(got, codes)
  end, 10)
  assert(arrived, "got the diagnostics " .. vim.inspect(got) .. ", want " .. vim.inspect(codes))
end

local function applyTheFix()
  local fixes = ask("codeAction", { range = { start = { line = 0, character = 0 }, ["end"] = { line = 99, character = 0 } } })
  assert(#fixes == 1, vim.inspect(fixes))
  vim.lsp.util.apply_workspace_edit(fixes[1].edit, "utf-16")
end

local function format()
  vim.lsp.util.apply_text_edits(ask("formatting"), vim.api.nvim_get_current_buf(), "utf-16")
end

local function session()
  vim.cmd("edit payer.equity")
  waitFor({ "undefined-name" })
  local row, column = find("ownr")
  local shown = vim.diagnostic.get(0)[1]
  assert(shown.lnum == row and shown.col == column, "the emoji has moved " .. vim.inspect(shown))

  moveTo("wrap")
  assert(ask("hover").contents.value:find("P2WSH"))
  assert(ask("documentSymbol")[1].name == "Payer")
  assert(#vim.tbl_filter(function(item) return item.label == "owner" end, ask("completion")) == 1)

  applyTheFix()
  waitFor({ "shared-output" })
  applyTheFix()
  waitFor({})
  format()
  find("    verify inputIndex() == 0")

  replace("Safe(owner)", "Safe(owner, -1)")
  waitFor({ "argument-count" })
  vim.lsp.buf_notify(0, "workspace/didChangeConfiguration", { settings = { equity = { target = "bytom2" } } })
  waitFor({ "argument-count", "wrong-target" })
  replace(", -1", "")
  waitFor({})

  moveTo("Safe(")
  assert(#ask("references", { context = { includeDeclaration = true } }) == 2)
  assert(vim.uri_to_fname(ask("definition")[1].uri):find("safe%.equity$"))
  vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "Strongbox" }), "utf-16")
  find("Strongbox(owner)")

  -- The import now follows a buffer that is not saved.
  vim.cmd("edit safe.equity")
  replace("contract Strongbox", "contract Gone")
  vim.cmd("edit payer.equity")
  waitFor({ "undefined-name" })

  vim.cmd("edit half.ola")
  waitFor({ "undefined-name" })
  replace("m/2", "n/2")
  waitFor({})
  format()
  find("n / 2")
end

local ok, problem = xpcall(session, debug.traceback)
io.stdout:write(ok and "passed" or problem)
vim.cmd(ok and "qall!" or "cquit")
