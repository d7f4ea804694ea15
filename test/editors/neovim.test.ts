import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { installNeovim } from '../../scripts/install-editors.js';
import { execute, installProject, useTarball } from '../support/project.js';

const packed = useTarball();
let neovim;
beforeAll(() => {
  neovim = installNeovim();
}, 600_000);

/** The lines that the manual gives. */
const [, setUp] = /```lua\n(.*?)```/s.exec(
  readFileSync(new URL('../../docs/editor.md', import.meta.url), 'utf8'),
);

const session = `
vim.cmd('edit pages/é.html')
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
local diagnostics = vim.diagnostic.get(0)

local params = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = 1, character = 20 } }
local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', params, 60000))
local items = vim.tbl_filter(function(item) return vim.startswith(item.label, 'col-desk-1') end, answer.result.items)
vim.lsp.util.apply_text_edits({ items[#items].textEdit }, vim.api.nvim_get_current_buf(), 'utf-16')

io.stdout:write(vim.json.encode({ diagnostics = diagnostics, line = vim.fn.getline(2) }))
`;

test("with the manual's lines, Neovim shows a diagnostic and completes a class", async () => {
  const project = await installProject(packed, '', {
    'grid.config.ts': 'export default { columns: 16 as number, breakpoints: { tablet: 700, desk: 1100 } };',
    'pages/é.html': '<p title="😀" class="col-16 col-17">\r\n<p class="col-desk-1\r\n',
    'init.lua': setUp,
    'session.lua': session,
  });
  const { stdout, stderr } = await execute(
    neovim,
    ['--headless', '--clean', '-n', '-c', 'luafile init.lua', '-c', 'luafile session.lua', '-c', 'quitall!'],
    {
      cwd: project.folder,
      env: { ...process.env, XDG_CACHE_HOME: project.folder, XDG_STATE_HOME: project.folder },
    },
  );
  expect(stderr).not.toMatch(/error/i);
  expect(JSON.parse(stdout)).toMatchObject({
    // Neovim counts bytes, of which the emoji has four.
    diagnostics: [{ lnum: 0, col: 30, end_col: 36, message: '17 is out of range; col takes 1 to 16' }],
    line: '<p class="col-desk-16',
  });
});
