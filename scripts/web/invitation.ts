import type { NetworkInterfaceInfo } from 'node:os';
import { renderUnicodeCompact } from 'uqr';
import { translated } from '../lib/language.mjs';

/** Home networks come first. The rest are as often a VPN's or a container's, which a phone cannot reach. */
const LIKELIEST_FIRST = [/^192\.168\./, /^10\./, /./];
/** The code is drawn in its light squares, so it needs these colours whatever the terminal's own are. */
const [WHITE_ON_BLACK, PLAIN] = ['\x1b[97;40m', '\x1b[0m'];

/** What tells a phone on the same network where the game is: a QR code, and each of this computer's addresses. */
export function invitation(interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>, port: number): string {
  const rank = (address: string): number => LIKELIEST_FIRST.findIndex((range) => range.test(address));
  const urls = Object.values(interfaces)
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .sort((a, b) => rank(a.address) - rank(b.address))
    .map(({ address }) => `http://${address}:${port}/`);
  if (!urls[0])
    return translated(
      'This computer is on no network that a phone could join.',
      '这台电脑没有连接手机可以加入的网络。',
    );
  const rows = renderUnicodeCompact(urls[0], { border: 2 }).split('\n');
  return [
    ...rows.map((row) => (process.stdout.isTTY ? WHITE_ON_BLACK + row + PLAIN : row)),
    translated('On a phone on the same network, scan the code or open:', '用同一网络里的手机扫码，或者打开：'),
    ...urls.map((url) => `  ${url}`),
  ].join('\n');
}
