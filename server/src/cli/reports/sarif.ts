import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import { printable } from '../terminal';
import { repositoryPaths } from './repositoryPath';
import { choicesOf, DEFAULT_SEVERITY, toJson, type Row } from './rows';

/** A SARIF 2.1.0 log. */
export function sarif(rows: readonly Row[]): string {
  const rules = [...new Set(rows.map(({ kind }) => kind))].map((id) => ({ id }));
  const pathOf = repositoryPaths();
  const results = rows.map((row) => resultOf(row, uriOf(row.file, pathOf(row.file))));
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'Stet', version, rules } }, columnKind: 'utf16CodeUnits', results }],
  });
}

function resultOf(row: Row, uri: string): object {
  const artifactLocation = { uri };
  const choices = choicesOf(row);
  const fixes = row.fixes.map(({ region, text }) => ({
    artifactChanges: [{ artifactLocation, replacements: [{ deletedRegion: region, insertedContent: { text } }] }],
  }));
  return {
    ruleId: row.kind,
    level: row.severity === 'information' ? 'note' : (row.severity ?? DEFAULT_SEVERITY),
    message: { text: literal(`${row.message}${choices && ` Suggested: ${choices}`}`) },
    locations: [{ physicalLocation: { artifactLocation, region: { ...row.region, snippet: { text: row.text } } } }],
    ...(fixes.length > 0 && { fixes }),
  };
}

function uriOf(file: string, inRepository: string | undefined): string {
  return inRepository?.split('/').map(encodeURIComponent).join('/') ?? pathToFileURL(file).href;
}

/** In a message, brackets make a link and braces a placeholder. */
function literal(text: string): string {
  return printable(text)
    .replace(/[\\[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&');
}
