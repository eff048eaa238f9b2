import { type Application, ExtensionType, extensions, Graphics } from 'pixi.js';
import { Colour, label, placed } from './page';

/** In the window's own points: across from WeChat's menu. */
const BUTTON = { left: 10, top: 52, width: 64, height: 32 };

/** Puts a button on whichever program starts next. It listens to WeChat itself, so it works when the program does not. */
export function addWayBack(goBack: () => void): void {
  const { left, top, width, height } = BUTTON;
  extensions.add({
    extension: { type: ExtensionType.Application, name: 'way-back' },
    init(this: Application): void {
      const button = new Graphics().roundRect(left, top, width, height, height / 2).fill(Colour.ink);
      const words = placed(left + width / 2, top + height / 2, label('Menu', { fontSize: 14, fill: Colour.paper }));
      button.zIndex = words.zIndex = 1;
      this.stage.addChild(button, words);
    },
    destroy(): void {},
  });
  wx.onTouchEnd(({ changedTouches: [touch] }) => {
    if (touch && touch.clientX < left + width && touch.clientY < top + height) goBack();
  });
}
