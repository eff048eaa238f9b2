import { VERSION } from '../../.generated/assets';
import type { Box } from '../rules/field';
import { Colour, cssColour } from '../ui/colours';
import { attempt } from './calls';

export interface About {
  version(): string;
  /** Lays WeChat's native button over a box of the window. Returns its remover, or undefined if the client lacks it. */
  showFeedbackButton(text: string, box: Box): (() => void) | undefined;
}

export const hostAbout: About = {
  // Only a published game knows the version that it was uploaded as.
  version: () => attempt(() => wx.getAccountInfoSync().miniProgram.version.replace(/[^\d.].*/, '')) || VERSION,

  // No call opens the feedback page: only a native button can.
  showFeedbackButton(text: string, { left, top, right, bottom }: Box): (() => void) | undefined {
    const [width, height] = [right - left, bottom - top].map(Math.round) as [number, number];
    const style = {
      left: Math.round(left),
      top: Math.round(top),
      width,
      height,
      lineHeight: height,
      fontSize: Math.round(height / 3),
      borderRadius: Math.round(height / 4),
      textAlign: 'center',
      color: cssColour(Colour.paper),
      backgroundColor: cssColour(Colour.vermilion),
    } as const;
    const button = attempt(() => wx.createFeedbackButton({ type: 'text', text, style }));
    return button && ((): void => attempt(() => button.destroy()));
  },
};
