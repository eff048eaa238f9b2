import { translated } from '../lib/language.mjs';
import type { Options } from './options.mjs';

const SETTINGS = translated(
  'mp.weixin.qq.com, under 开发管理 > 开发设置 > 小程序代码上传',
  'mp.weixin.qq.com 的 开发管理 > 开发设置 > 小程序代码上传',
);
const NETWORK_REMEDY = translated(
  'Check the connection to servicewechat.com, and HTTPS_PROXY if you need a proxy.',
  '请检查能否访问 servicewechat.com；需要代理时请设置 HTTPS_PROXY。',
);
const LONGEST_QUOTE = 600;

/** The first whose pattern matches miniprogram-ci's code and message. WeChat's own code is inside the message. */
const REMEDIES: readonly [RegExp, string][] = [
  [
    /-10008\b|invalid ip/i,
    translated(
      `This machine's IP address is not on the allow-list. Add it, or turn the list off, at ${SETTINGS} > IP白名单.`,
      `本机的 IP 不在白名单里。请在 ${SETTINGS} > IP白名单 里添加它，或关闭白名单。`,
    ),
  ],
  [
    /\b80200\b|exceed max limit/i,
    translated(
      'The package is too large for WeChat. Run with --dry-run to see what takes the room.',
      '游戏包太大，超出了微信的限制。用 --dry-run 可以查看哪些文件占了空间。',
    ),
  ],
  [
    /-80002\b|signature/i,
    translated(
      `WeChat did not accept the key. It must be the latest one generated for this appid, at ${SETTINGS}.`,
      `微信不接受这个密钥。请使用为这个 appid 最近一次生成的密钥，见 ${SETTINGS}。`,
    ),
  ],
  [
    /^20002 /,
    translated(
      `The key could not sign the request. Download a new one at ${SETTINGS}.`,
      `这个密钥无法用来签名。请在 ${SETTINGS} 里重新生成并下载。`,
    ),
  ],
  [
    /^1000[569] /,
    translated('game.json is not valid. Mend the field named below.', 'game.json 有误。请修改下面提到的字段。'),
  ],
  [
    /statusCode=407/,
    translated(
      'The proxy wants a name and a password. Set HTTPS_PROXY to http://name:password@host:port, with any symbol in them percent-encoded.',
      '代理需要用户名和密码。请把 HTTPS_PROXY 写成 http://用户名:密码@host:port，其中的符号用百分号编码。',
    ),
  ],
  [
    /ECONN|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|socket|certificate|TLS/i,
    translated(`WeChat could not be reached. ${NETWORK_REMEDY}`, `连不上微信。${NETWORK_REMEDY}`),
  ],
];

export function explainRefusal(code: unknown, message: string): string {
  const said = `${code} ${message}`;
  const remedy =
    REMEDIES.find(([pattern]) => pattern.test(said))?.[1] ??
    translated(
      "WeChat refused it. Check that the appid is a mini-game's, and look the code below up at developers.weixin.qq.com.",
      '微信拒绝了这次请求。请确认 appid 属于小游戏，并到 developers.weixin.qq.com 查询下面的错误码。',
    );
  const quote = said.replace(/\n\s+at .*/g, '').slice(0, LONGEST_QUOTE);
  return translated(`${remedy}\nminiprogram-ci said: ${quote}`, `${remedy}\nminiprogram-ci 的原始提示：${quote}`);
}

export function explainSilence({ action, timeoutSeconds }: Options): string {
  const doubt =
    action === 'upload'
      ? translated(
          ' The upload may still have arrived: look under 管理 > 版本管理 before sending it again.',
          '上传也可能已经成功：重新发送前，请先到 管理 > 版本管理 里看一下。',
        )
      : '';
  return translated(
    `WeChat did not answer within ${timeoutSeconds} s. ${NETWORK_REMEDY} --timeout allows longer.${doubt}`,
    `微信在 ${timeoutSeconds} 秒内没有响应。${NETWORK_REMEDY}用 --timeout 可以多等一会儿。${doubt}`,
  );
}
