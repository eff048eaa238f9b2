// Pixi reads its shaders with `matchAll`, which came with iOS 13. It only loops over the result, so a list will do.
const prototype = String.prototype as { matchAll?: unknown };

if (!prototype.matchAll) {
  const value = function (this: string, pattern: RegExp): RegExpExecArray[] {
    const copy = new RegExp(pattern);
    const matches: RegExpExecArray[] = [];
    for (let match = copy.exec(this); match; match = copy.exec(this)) {
      matches.push(match);
      if (match[0] === '') copy.lastIndex++;
    }
    return matches;
  };
  Object.defineProperty(prototype, 'matchAll', { value, writable: true, configurable: true });
}
