import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';
import { Kernel } from '../../server/src/engine/kernel';

const [SOURCE, DECLARATIONS] = ['assembly/main.ts', 'calls.ts'].map((file) => `server/src/engine/kernel/${file}`);
const program = ts.createProgram([SOURCE, DECLARATIONS], { noLib: true, types: [] });
const checker = program.getTypeChecker();

const exportsOf = (file: string) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const declarationOf = (symbol: ts.Symbol) =>
  (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations[0];

/** By function: the names and types of its parameters, and last its result, as they are written. */
const signatures = (functions: ts.SignatureDeclaration[]) =>
  new Map(
    functions.map(({ name, parameters, type }) => [
      name.getText(),
      [...parameters.map((part) => [part.name.getText(), part.type.getText()]), ['result', type.getText()]],
    ]),
  );

const defined = signatures(exportsOf(SOURCE).map(declarationOf));
const declared = signatures(declarationOf(exportsOf(DECLARATIONS).find(({ name }) => name === 'Calls')).members);

/**
 * What the engine may call each of the kernel's types. An object crosses as the address that its `new` function gives.
 */
function engineTypes(type: string) {
  if (type === 'usize') return ['number', 'Cells'];
  if (/^(?:i32|f64|bool)$/.test(type)) return ['number'];
  if (/^(?:Uint|Int|Float)\d+Array$/.test(type)) return ['Cells'];
  const maker = [...defined].find(([name, parts]) => name.startsWith('new') && parts.at(-1)[1] === type);
  return [maker ? declared.get(maker[0]).at(-1)[1] : type];
}

test('the engine declares exactly the functions that the compiled kernel exports, with as many parameters', () => {
  const compiled = Object.entries(new Kernel(0).calls).filter(([, value]) => typeof value === 'function');
  assert.deepEqual(
    new Map(compiled.map(([name, { length }]) => [name, length])),
    new Map([...declared].map(([name, parts]) => [name, parts.length - 1])),
  );
});

test('each declaration has the parameters of its function, in order, and their types', () => {
  assert.deepEqual([...declared.keys()].sort(), [...defined.keys()].sort());
  for (const [name, parts] of defined) {
    const agreed = parts.map(([part, type], i) => {
      const allowed = engineTypes(type);
      return [part, allowed.find((own) => own === declared.get(name)[i]?.[1]) ?? allowed[0]];
    });
    assert.deepEqual({ [name]: declared.get(name) }, { [name]: agreed });
  }
});
