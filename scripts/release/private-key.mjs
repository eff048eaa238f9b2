import { createPrivateKey } from 'node:crypto';
import { decodeText } from '../lib/text-file.mjs';

const ARMOURED = /-----BEGIN[^-]*-----([\s\S]*?)-----END/;

/** @type {(der: Buffer) => string | undefined} */
function pemFromDer(der) {
  for (const type of /** @type {const} */ (['pkcs1', 'pkcs8'])) {
    try {
      const key = createPrivateKey({ key: der, format: 'der', type });
      if (key.asymmetricKeyType === 'rsa') return String(key.export({ type: 'pkcs1', format: 'pem' }));
    } catch {
      // It may be the other type.
    }
  }
  return undefined;
}

/**
 * An RSA key as clean PEM, however its line breaks were mangled, and whether or not it was base64-encoded again.
 * @type {(text: string) => string | undefined}
 */
export function cleanPrivateKey(text) {
  const unescaped = text.replace(/\\+[rn]/g, '\n');
  const body = ARMOURED.exec(unescaped)?.[1];
  const bytes = Buffer.from((body ?? unescaped).replace(/[^\w+/=-]/g, ''), 'base64');
  const inner = body === undefined ? decodeText(bytes) : '';
  return ARMOURED.test(inner) ? cleanPrivateKey(inner) : pemFromDer(bytes);
}
