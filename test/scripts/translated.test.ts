// Reads the source of the owner's commands, since no run of them meets every message.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { filesBelow, ROOT } from '../../scripts/lib/paths.mjs';

const FOLDERS = /^(lib|release|build|command|errors)\/[^/]+\.(ts|mjs)$/;
const FILES =
  /^(start|setup|gallery\/(main|build)|simulator\/(server|serve-for-person|play-package|build-page|driver\/browser))\./;
/** It speaks only to a developer who has changed Pixi's version. */
const FOR_DEVELOPERS = 'build/trim-pixi.ts';
const SPEAKERS = /^(UserError|withProgress|console\.(log|warn|error))$/;
const PROSE = /\b[A-Za-z]{2,} [a-z]{2,}\b/;
/** Words that no one is told: comments and credits in the package, code, a command, a lock's name and a watch's state. */
const NOT_MESSAGES =
  /^(\/\*|The lettering is|from Noto|return program|default-src|npm ci |installing packages$|#!| is missing$)/;

/** The messages of a source file that would be in English on a Chinese system. */
function untranslated(source) {
  const found = [];
  const visit = (node, isSpoken) => {
    const callee = ts.isCallExpression(node) || ts.isNewExpression(node) ? node.expression.getText() : '';
    if (callee === 'translated') {
      if (!/\p{Script=Han}|zh-CN|，/u.test(node.arguments[1].getText())) found.push(node.getText());
      return;
    }
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) {
      if ((isSpoken ? /[A-Za-z]{2}/ : PROSE).test(node.text) && !NOT_MESSAGES.test(node.text)) found.push(node.text);
    }
    // A library's own error, passed on as it is.
    if (callee === 'UserError' && /^[^`]*\bmessage$/.test(node.arguments[0].getText())) found.push(node.getText());
    const passesOn = isSpoken && !callee && !ts.isFunctionLike(node);
    ts.forEachChild(node, (child) => {
      const isCondition = ts.isConditionalExpression(node) && child === node.condition;
      visit(child, (passesOn && !isCondition) || (SPEAKERS.test(callee) && child === node.arguments[0]));
    });
  };
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true), false);
  return found;
}

test("every message of the owner's commands has its Chinese", () => {
  const scripts = join(ROOT, 'scripts');
  const files = filesBelow(scripts).filter(
    (file) => (FOLDERS.test(file) || FILES.test(file)) && file !== FOR_DEVELOPERS,
  );
  expect(files).toEqual(expect.arrayContaining(['start.ts', 'release/options.mjs', 'simulator/driver/browser.ts']));
  const found = files.flatMap((file) =>
    untranslated(readFileSync(join(scripts, file), 'utf8')).map((text) => `${file}: ${text}`),
  );
  expect(found).toEqual([]);
});

test.each([
  "throw new UserError('Stopped.')",
  'throw new UserError(`\x24{path} failed`)',
  "const why = 'It is missing.'; throw new UserError(why)",
  'throw new UserError(error.message)',
  "throw new UserError(translated('It is missing.', 'It is missing.'))",
  "console.log(isDone ? 'Done.' : translated('Not yet.', '还没有。'))",
])('the check catches %s', (source) => {
  expect(untranslated(source)).toHaveLength(1);
});
