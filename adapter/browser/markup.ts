interface Node<Child> {
  readonly tagName: string;
  setAttribute(name: string, value: string): void;
  append(child: Child | string): void;
}

/** A comment, a declaration, CDATA, a tag (its slash, name and attributes), or text. */
const TOKEN =
  /<!--[\s\S]*?-->|<!\[CDATA\[([\s\S]*?)\]\]>|<[!?][^>]*>|<(\/?)([\w:.-]+)((?:"[^"]*"|'[^']*'|[^"'>])*)>|([^<]+|<)/g;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s/]+))/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const withoutEntities = (text: string): string =>
  text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (_, name: string, code: string) =>
    name ? (ENTITIES[name] as string) : String.fromCodePoint(Number(`0${code}`)),
  );

/** Appends the elements and text of XML to `root`. Like a browser reading HTML, it forgives tags that are never closed. */
export function parseMarkup<Element extends Node<Element>>(
  markup: string,
  root: Element,
  createElement: (tagName: string) => Element,
): void {
  const open: Element[] = [];
  for (const [, data, slash, tag, attributes = '', text] of matches(markup, TOKEN)) {
    const parent = open[open.length - 1] ?? root;
    if (!tag) parent.append(data ?? withoutEntities(text ?? ''));
    else if (slash) {
      const depth = open.map(({ tagName }) => tagName).lastIndexOf(tag.toUpperCase());
      if (depth >= 0) open.length = depth;
    } else {
      const element = createElement(tag);
      for (const [, name = '', ...values] of matches(attributes, ATTRIBUTE))
        element.setAttribute(name, withoutEntities(values.join('')));
      parent.append(element);
      if (!attributes.endsWith('/')) open.push(element);
    }
  }
}

function* matches(text: string, pattern: RegExp): Generator<RegExpExecArray> {
  const copy = new RegExp(pattern);
  for (let match = copy.exec(text); match; match = copy.exec(text)) yield match;
}
