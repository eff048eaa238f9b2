import { ask, attempt } from '../src/platform/calls';
import { Colour } from '../src/ui/colours';
import { CHECKS } from './checks';
import type { Outcome } from './outcome';
import type { Row, Words } from './page';
import { askInDialog, type Person } from './person';

export type Outcomes = Record<string, Outcome | undefined>;

export const TITLE = '真机检查 Phone check';

const VERDICTS = {
  pass: { verdict: '通过 Pass', colour: Colour.jade },
  fail: { verdict: '失败 FAIL', colour: Colour.vermilion },
  skip: { verdict: '跳过 Skip', colour: Colour.softInk },
};

export const rowsOf = (outcomes: Outcomes): Row[] =>
  CHECKS.map(({ id, name }) => {
    const outcome = outcomes[id];
    const mark = outcome ? VERDICTS[outcome.verdict] : { verdict: '…', colour: Colour.softInk };
    return { name: name.join(' '), detail: outcome?.detail ?? '', ...mark };
  });

/** The kind of phone and of WeChat, and nothing that tells one owner from another. */
function describeHost(): string {
  const device = attempt(() => wx.getDeviceInfo()) ?? attempt(() => wx.getSystemInfoSync());
  const app = attempt(() => wx.getAppBaseInfo()) ?? (device as Partial<WechatMinigame.AppBaseInfo> | undefined);
  return `${device?.model ?? '?'}, ${device?.system ?? '?'}, WeChat ${app?.version ?? '?'}, library ${app?.SDKVersion ?? '?'}`;
}

function headline(outcomes: Outcomes): { heading: string; colour: number } {
  const count = (verdict: Outcome['verdict']): number =>
    CHECKS.filter(({ id }) => outcomes[id]?.verdict === verdict).length;
  const [failed, skipped] = [count('fail'), count('skip')];
  if (failed > 0) return { heading: `${failed} 项失败 ${failed} failed`, colour: Colour.vermilion };
  if (skipped > 0) return { heading: `${skipped} 项跳过 ${skipped} skipped`, colour: Colour.ink };
  return { heading: '全部通过 All passed', colour: Colour.jade };
}

/** The last page. It stays, and copies the report as often as asked. */
export async function presentReport(outcomes: Outcomes, person: Person): Promise<void> {
  const rows = rowsOf(outcomes);
  const top = headline(outcomes);
  const lines = rows.map(({ verdict, name, detail }) => `${verdict} | ${name} | ${detail}`.replace(/ \| $/, ''));
  const data = [`${TITLE}: ${top.heading}`, describeHost(), ...lines].join('\n');
  console.log(data);
  const advice: Words = [
    '复制需要在隐私保护指引中声明“剪切板”。请改为截图；报告也在调试控制台里。',
    'Copying needs the clipboard declared in the privacy guide. Take a screenshot instead. The report is also in the console.',
  ];
  while (await person.choose({ ...top, rows, yes: ['复制报告', 'Copy the report'] })) {
    const copied = await ask((callbacks) => wx.setClipboardData({ data, ...callbacks }));
    if (!copied.ok) await askInDialog({ heading: '无法复制 Not copied', text: advice, yes: ['好', 'OK'] });
  }
}
