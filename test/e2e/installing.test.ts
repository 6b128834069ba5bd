import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { before, test } from 'node:test';
import { requireProgram, run } from '../../scripts/programs';
import { ROOT } from '../../scripts/project';
import { sandbox } from '../support/sandbox';

const installation = sandbox({ 'package.json': '{}' });
const env = {
  ...process.env,
  PATH: join(installation, 'node_modules', '.bin') + delimiter + process.env.PATH,
  XDG_CONFIG_HOME: sandbox(),
};

/** Packing builds anew, which must not happen under the other tests' feet. */
function copyOfCheckout() {
  const copy = sandbox();
  cpSync(ROOT, copy, {
    recursive: true,
    filter: (path) => !/^(?:node_modules|dist|\.git|\.training|\.vscode-test)$/.test(relative(ROOT, path)),
  });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}

before(() => {
  const npm = requireProgram(['npm'], 'npm');
  const packed = sandbox();
  run(npm, ['pack', '--pack-destination', packed], { cwd: copyOfCheckout() });
  run(npm, ['install', '--offline', '--no-audit', '--no-fund', join(packed, readdirSync(packed)[0])], {
    cwd: installation,
  });
});

test('the tarball gives a stet command that works outside the checkout', () => {
  const cwd = sandbox({
    'a.md': 'We recieved the parcel. It is definately right.',
    'cspell.yaml': 'words: [definately]',
  });
  const { status, stdout } = spawnSync('stet check --format short .', { cwd, env, shell: true, encoding: 'utf8' });
  assert.match(stdout, /^a\.md:1:4: recieved → received.*\n$/);
  assert.equal(status, 1);
  const installed = readdirSync(join(installation, 'node_modules', 'stet')).sort();
  assert.deepEqual(installed, ['LICENSE', 'NOTICE', 'README.md', 'dist', 'licences', 'package.json', 'server']);
});

const WRITING = `
local function flagged(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end), vim.inspect(vim.diagnostic.get(0)))
end
local ok, fault = pcall(function()
  flagged(2)
  for _ = 1, 2 do
    local typo = vim.diagnostic.get(0)[1]
    local count = #vim.diagnostic.get(0)
    vim.api.nvim_win_set_cursor(0, { typo.lnum + 1, typo.col })
    local params = vim.lsp.util.make_range_params(0, 'utf-16')
    params.context = { diagnostics = {} }
    local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/codeAction', params, 60000))
    vim.lsp.util.apply_workspace_edit(answer.result[1].edit, 'utf-16')
    flagged(count - 1)
  end
  vim.cmd('write')
end)
if not ok then io.stderr:write(fault) end
vim.cmd(ok and 'quitall' or 'cquit')`;

test("Neovim, set up as the manual says, flags typos and takes their fixes, with the manual's dialect and the project's words", () => {
  const [setUp] = /(?<=```lua\n)local stet[^]*?(?=```)/.exec(
    readFileSync(join(ROOT, 'docs', 'other-editors.md'), 'utf8'),
  );
  const text = '🎉 We recieved the `adress`.\n\nThe color is definately right.\n';
  const cwd = sandbox({
    'init.lua': setUp,
    'writing.lua': WRITING,
    'a.md': text,
    'cspell.json': '{ "words": ["definately"] }',
  });
  const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', 'a.md', '-c', 'luafile writing.lua'];
  run(requireProgram(['nvim'], 'neovim'), args, {
    cwd,
    env: { ...env, XDG_CACHE_HOME: cwd, XDG_STATE_HOME: cwd },
    timeout: 180_000,
  });
  assert.equal(
    readFileSync(join(cwd, 'a.md'), 'utf8'),
    text.replace('recieved', 'received').replace('color', 'colour'),
  );
});
