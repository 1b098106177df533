import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';

const read = (path) => readFileSync(path, 'utf8');
const examples = '../../examples/src/main/csp';

await oniguruma.loadWASM(readFileSync('node_modules/vscode-oniguruma/release/onig.wasm').buffer);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(read('csp.tmLanguage.json')),
}).loadGrammar('source.csp');

/** Each token that is not blank, as its text and its innermost scope. */
function tokens(text) {
  return text.split('\n').flatMap((line) =>
    grammar
      .tokenizeLine(line, textmate.INITIAL)
      .tokens.map((token) => [line.slice(token.startIndex, token.endIndex), token.scopes.at(-1)])
      .filter(([word]) => word.trim() !== ''),
  );
}

const scopes = (text) => tokens(text).map(([, scope]) => scope.replace(/\.csp$/, ''));

for (const file of readdirSync(examples)) {
  test(`every token of ${file} has a scope`, () => {
    const all = tokens(read(`${examples}/${file}`));
    assert.deepEqual(all.filter(([, scope]) => scope === 'source.csp'), []);
    assert.deepEqual(all.find(([word]) => word === 'main'), ['main', 'entity.name.function.csp']);
    assert.deepEqual(all.find(([word]) => word === 'constraint'), ['constraint', 'keyword.control.csp']);
  });
}

test('every keyword of the parser is coloured, in either case', () => {
  const parser = read('../../csp-processor/src/main/antlr4/dev/csp/processor/internal/syntax/Csp.g4');
  const words = parser.match(/tokens \{(.*?)\}/s)[1].match(/\b[A-Z]{2,}\b/g);
  const ofCspDl = ['VARIABLES', 'DOMAINS', 'CONSTRAINTS'];
  const keywords = words.filter((word) => ![...ofCspDl, 'SET', 'OF'].includes(word));
  assert.ok(keywords.includes('FORALL'));
  for (const keyword of [...keywords, 'SET OF']) {
    assert.match(scopes(keyword)[0], /^(keyword|storage)/, keyword);
    assert.deepEqual(scopes(keyword.toLowerCase()), scopes(keyword));
  }
});

test('a name may contain a keyword, digits and any letters', () => {
  assert.deepEqual(scopes('inner x2 größe 𝑥'), Array(4).fill('variable.other'));
  assert.equal(scopes('end[i]')[0], 'variable.other');
});

test('a comment hides the rest of its line', () => {
  assert.deepEqual(scopes('1..9 # forall'), [
    'constant.numeric',
    'keyword.operator',
    'constant.numeric',
    'comment.line.number-sign',
  ]);
});

test('a call is a function, and a quantifier is not', () => {
  assert.deepEqual(scopes('forall(alldiff('), ['keyword.control', 'punctuation', 'support.function', 'punctuation']);
});
