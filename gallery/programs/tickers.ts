import { AnimatedSprite, Assets, Graphics, type Spritesheet, Ticker } from 'pixi.js';
import { Colour, label, Page, placed, startApp } from '../page';

const app = await startApp();
const page = new Page(app, 'Tickers');
const sheet = await Assets.load<Spritesheet>('assets/flap.json');

const ownTicker = new Ticker();
ownTicker.start();
const tickers = {
  'app.ticker': app.ticker,
  'Ticker.shared': Ticker.shared,
  'Ticker.system': Ticker.system,
  'new Ticker()': ownTicker,
};
let isRunning = false;

for (const [name, ticker] of Object.entries(tickers)) {
  const dial = new Graphics().circle(0, 0, 50).fill(Colour.foam);
  const hand = new Graphics().roundRect(-3, -46, 6, 50, 3).fill(Colour.vermilion);
  const seconds = placed(0, 24, label('0.00 s'));
  page.panel(`${name}: one turn a second`, dial, hand, seconds);
  let elapsedMs = 0;
  ticker.add(({ deltaMS }) => {
    if (!isRunning) return;
    elapsedMs += deltaMS;
    hand.angle = (360 * elapsedMs) / 1000;
    seconds.text = `${(elapsedMs / 1000).toFixed(2)} s`;
  });
}

const bird = new AnimatedSprite({ textures: sheet.animations.flap ?? [], anchor: 0.5, animationSpeed: 0.2 });
page.widePanel(1, 'Tap anywhere: the four clocks agree to within a frame, and the AnimatedSprite flaps.', bird);

app.stage.eventMode = 'static';
app.stage.hitArea = app.screen;
app.stage.once('pointertap', () => {
  isRunning = true;
  bird.play();
});
