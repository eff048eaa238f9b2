// Node has the browser's own versions of these, so ours are compared with them.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as encoding from '../../adapter/browser/encoding';
import * as ours from '../../adapter/browser/url';

const anyText = fc.string({ unit: 'grapheme' });

test('base64 is written and read as in a browser', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const text = String.fromCharCode(...bytes);
      expect([encoding.btoa(text), encoding.atob(btoa(text))]).toEqual([btoa(text), text]);
    }),
  );
  expect(() => encoding.atob('a*')).toThrow('not base64');
  expect(() => encoding.btoa('鸟')).toThrow('not a byte');
});

test('UTF-8 is written and read as in a browser', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const bytes = new TextEncoder().encode(text);
      expect(new encoding.TextEncoder().encode(text)).toEqual(bytes);
      expect(new encoding.TextDecoder().decode(bytes)).toBe(new TextDecoder().decode(bytes));
    }),
    { examples: [['\ufeff{}'], ['鸟'.repeat(20_000)]] },
  );
  expect(new encoding.TextDecoder().decode(Uint8Array.of(97, 0xe9, 0xb8, 98, 0xff))).toBe('a\ufffdb\ufffd');
});

test.each(['a.png', './a.png', '../../../a.png', '/a/./b/..', '//other.test:81/x', '?q=1', '#top', '', 'data:a,b'])(
  'the address "%s" is resolved as in a browser',
  (address) => {
    const partsOf = (Class) => {
      const { href, protocol, hostname, port, pathname, search, hash } = new Class(address, 'https://a.test/b/c?d=e');
      return { href, protocol, hostname, port, pathname, search, hash };
    };
    expect(partsOf(ours.URL)).toEqual(partsOf(URL));
  },
);

test('a query keeps any text', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(anyText, anyText)), (pairs) => {
      expect([...new URLSearchParams(String(new ours.URLSearchParams(pairs)))]).toEqual(pairs);
      expect([...new ours.URLSearchParams(`?${new URLSearchParams(pairs)}`)]).toEqual(pairs);
    }),
  );
});
