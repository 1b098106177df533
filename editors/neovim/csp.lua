vim.filetype.add({ extension = { csp = 'csp' } })
local server = { name = 'csp', cmd = { 'csp', 'lsp' } }
local client
vim.api.nvim_create_autocmd('FileType', {
  pattern = 'csp',
  callback = function(event)
    client = client or (vim.lsp.start or vim.lsp.start_client)(server)
    vim.lsp.buf_attach_client(event.buf, client)
  end,
})
