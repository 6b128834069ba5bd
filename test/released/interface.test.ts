// Programs and settings written for release 0.1.0 use these names. Others may be added, but none may go.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ErrorCodes } from 'vscode-languageserver';
import { contributes } from '../../package.json';
import { DEFAULT_SETTINGS } from '../../server/src/store/settings';
import * as messages from '../../shared/messages';
import { stet } from '../cli/stet';
import released from '../fixtures/released/0.1.0/interface.json';
import { clientFor } from '../support/lspClient';
import { sandbox } from '../support/sandbox';

function assertOffered(names: string[], offered: unknown[]) {
  assert.deepEqual(
    names.filter((name) => !offered.includes(name)),
    [],
  );
}

test('every released setting is still declared, and read by the server', () => {
  assertOffered(released.settings, Object.keys(contributes.configuration.properties));
  assertOffered(
    released.settings,
    Object.keys(DEFAULT_SETTINGS).map((name) => `stet.${name}`),
  );
});

test('every released command is still in the palette, and known to the server', async (t) => {
  assertOffered(
    released.commands,
    contributes.commands.map(({ command }) => command),
  );
  const client = await clientFor(t);
  // It changes a setting, so it is the editor's own.
  for (const command of released.commands.filter((name) => name !== 'stet.toggleAutoCorrect'))
    await client.execute(command).catch(({ code, message }) => {
      assert.deepEqual([code, message.startsWith(`${command} takes `)], [ErrorCodes.InvalidParams, true], message);
    });
});

test('every released message keeps its name', () => {
  assertOffered(released.messages, Object.values(messages));
});

test('every released flag is still in the help of its command', () => {
  const commands = new Set(released.flags.map((flag) => flag.split(' ')[0]));
  const offered = [...commands].flatMap((command) =>
    [...stet(sandbox(), [command, '--help']).stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(
      ([, flag]) => `${command} ${flag}`,
    ),
  );
  assertOffered(released.flags, offered);
});
