import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { requireProgram, run } from '../../scripts/programs';
import { ROOT } from '../../scripts/project';
import { sandbox } from '../support/sandbox';

/** The manual's two set-ups, of which Neovim takes the one for its version. They start the build in dist/. */
function setUp(settings: string) {
  const manual = readFileSync(join(ROOT, 'docs', 'other-editors.md'), 'utf8');
  const [current, older] = manual.match(/(?<=```lua\n)[^]*?(?=```)/g);
  return `if vim.lsp.config then\n${current}else\n${older}end`
    .replaceAll("'stet', 'lsp'", `[[${process.execPath}]], [[${join(ROOT, 'dist', 'cli.js')}]], 'lsp'`)
    .replaceAll("dialect = 'UK'", settings);
}

/** Runs the steps as a coroutine, so that Neovim reads the keys in insert mode as it does a writer's. */
const script = (steps: string) => `
local function sleep(ms)
  local thread = coroutine.running()
  vim.defer_fn(function() coroutine.resume(thread) end, ms)
  coroutine.yield()
end
local function keys(text)
  for key in text:gmatch('.') do vim.api.nvim_input(key); sleep(30) end
end
local function await(probe, expected)
  for _ = 1, 1200 do
    if probe() == expected then return end
    sleep(50)
  end
  error(string.format('expected %q, got %q', expected, probe()))
end
local function text() return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '|') end
local function marked()
  local words = {}
  for _, each in ipairs(vim.diagnostic.get(0)) do
    table.insert(words, vim.fn.getline(each.lnum + 1):sub(each.col + 1, each.end_col))
  end
  return table.concat(words, ' ')
end
coroutine.wrap(function()
  local ok, fault = pcall(function() ${steps} end)
  if not ok then io.stderr:write(fault) end
  vim.cmd(ok and 'write | quitall' or 'cquit')
end)()`;

function afterWriting(text: string, settings: string, steps: string) {
  const cwd = sandbox({ 'init.lua': setUp(settings), 'steps.lua': script(steps), 'a.md': text });
  const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', 'a.md', '-c', 'luafile steps.lua'];
  const env = { ...process.env, XDG_CONFIG_HOME: sandbox(), XDG_CACHE_HOME: cwd, XDG_STATE_HOME: cwd };
  run(requireProgram(['nvim'], 'neovim'), args, { cwd, env, timeout: 240_000 });
  return readFileSync(join(cwd, 'a.md'), 'utf8');
}

test('Neovim marks the last word typed, and marks a misspelt word again after an edit inside it', () => {
  const steps = `
    await(marked, 'recived')
    vim.api.nvim_input('0fia')
    keys('e\\27')
    await(marked, 'recieved')
    keys('A It is definately\\27')
    await(marked, 'recieved definately')`;
  assert.equal(afterWriting('We recived it.\n', '', steps), 'We recieved it. It is definately\n');
});

test('Neovim auto-corrects fast typing, across lines and with the cursor kept in its place', () => {
  const steps = `
    await(marked, 'becuase')
    keys('iWe recieved it untill Monday, and the goverment\\ris definately happy with the neccessary\\rwork. ')
    await(text, 'We received it until Monday, and the government|is definitely happy with the necessary|work. |It is becuase')
    keys('Yes.\\27')
    await(function() return vim.fn.mode() end, 'n')`;
  assert.equal(
    afterWriting('\nIt is becuase\n', 'autoCorrect = true', steps),
    'We received it until Monday, and the government\nis definitely happy with the necessary\nwork. Yes.\nIt is becuase\n',
  );
});
