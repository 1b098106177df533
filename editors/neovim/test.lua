-- Edits a model through Neovim's own client, with csp.lua as the configuration.
local function await(what, condition)
  assert(vim.wait(60000, condition), 'there was no ' .. what)
end

local function ask(method, line, character, more)
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = line, character = character } }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, vim.tbl_extend('error', params, more or {}), 60000))
  return assert(answer.result, vim.inspect(answer))
end

local function run()
  local file = vim.fn.tempname() .. '.csp'
  vim.fn.writefile({ 'csp main() begin\r', '\tvar 𝑥, row : {1..8};\r', '\tconstraint { 𝑥 < rov }\r', 'end\r' }, file)
  vim.cmd('edit ' .. file)
  await('error', function() return #vim.diagnostic.get(0) == 1 end)
  local problem = vim.diagnostic.get(0)[1]
  assert(problem.message == "unknown name 'rov'; did you mean 'row'?", problem.message)

  vim.api.nvim_buf_set_text(0, problem.lnum, problem.col, problem.end_lnum, problem.end_col, { 'row' })
  await('end of the error', function() return #vim.diagnostic.get(0) == 0 end)
  assert(ask('hover', 2, 20).contents.value:find('integer in {1..8}', 1, true))
  assert(ask('definition', 2, 20)[1].range.start.character == 9)
  assert(#ask('references', 2, 20, { context = { includeDeclaration = true } }) == 2)
  assert(ask('documentSymbol', 0, 0)[1].name == 'main')
  assert(ask('completion', 2, 20)[2].label == 'row')

  vim.lsp.util.apply_workspace_edit(ask('rename', 2, 20, { newName = 'column' }), 'utf-16')
  local lines = vim.api.nvim_buf_get_lines(0, 1, 3, true)
  assert(vim.deep_equal(lines, { '\tvar 𝑥, column : {1..8};', '\tconstraint { 𝑥 < column }' }), vim.inspect(lines))
end

local passed, reason = pcall(run)
io.stdout:write(passed and 'Neovim: ok\n' or (tostring(reason) .. '\n'))
vim.cmd(passed and 'qall!' or 'cquit')
