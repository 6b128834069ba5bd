// Runs beside the installed peers. It checks each text that it is sent with the peer that its argument names, and
// answers with the time taken.
type Check = (text: string) => Promise<unknown>;

interface CSpell {
  spellCheckDocument(document: object, options: object, settings: object): Promise<unknown>;
}

interface Harper {
  LocalLinter: new (options: object) => { lint(text: string, options: object): Promise<{ free(): void }[]> };
}

/** The peers are not among the project's dependencies, so neither are their types. */
const load = <T>(name: string): Promise<T> => import(name);

async function loadCSpell(): Promise<Check> {
  const cspell = await load<CSpell>('cspell-lib');
  return (text) =>
    cspell.spellCheckDocument(
      { uri: 'untitled:bench.md', languageId: 'markdown', text },
      { noConfigSearch: true, generateSuggestions: false },
      {},
    );
}

async function loadHarper(): Promise<Check> {
  const [harper, { binary }] = await Promise.all([
    load<Harper>('harper.js'),
    load<{ binary: unknown }>('harper.js/binary'),
  ]);
  const linter = new harper.LocalLinter({ binary });
  return async (text) => {
    for (const lint of await linter.lint(text, { language: 'markdown' })) lint.free();
  };
}

const check = await (process.argv[2] === 'cspell' ? loadCSpell() : loadHarper());
process.on('message', async ({ text }: { text?: string }) => {
  if (text === undefined) return;
  const started = performance.now();
  await check(text);
  process.send?.(performance.now() - started);
});
// The parent waits for this message, since a text that came sooner would reach only the probe's listener.
process.send?.('ready');

export {};
