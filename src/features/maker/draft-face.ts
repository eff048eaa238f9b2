// What a draft's button shows: the course in its season's colours, over its size and whose it is.
import { Container } from '../../../adapter';
import type { Rival } from '../../race/race';
import { BIRD_X, TICKS_PER_SECOND } from '../../rules/field';
import type { ListedCourse } from '../../rules/listed-course';
import { Colour, mixColours } from '../../ui/colours';
import { Label } from '../../ui/label';
import { Plate } from '../../ui/plate';
import type { Ui } from '../../ui/ui';
import { SEASON_LOOKS } from '../../world/looks';
import { courseOverview } from './course-overview';
import type { Draft } from './draft';

const OUTLINE_Y = -22;
const OUTLINE_HEIGHT = 52;
const WORDS = { y: 24, size: 24, align: 'left' } as const;
const MARK_WIDTH = 166;

/** Centred on its position. */
export function courseOutline({ atlas }: Ui, course: ListedCourse, width: number, height: number): Container {
  const { sky, mist } = SEASON_LOOKS[course.place];
  const overview = courseOverview(atlas, course.pieces, course.length + BIRD_X, width - 24, height - 6);
  overview.position.set(12 - width / 2, 3 - height / 2);
  return new Container({
    children: [new Plate(atlas, 'pill', { width, height, colour: mixColours(sky, mist, 0.5) }), overview],
  });
}

/** The oldest run on a card is the nearest that it comes to naming the author. */
function markOf({ atlas, t }: Ui, { flaps }: Draft, rivals: readonly Rival<ListedCourse>[]): Container[] {
  const friend = rivals.filter(({ who }) => who === 'friend').pop();
  const style = { size: 22, maxWidth: MARK_WIDTH - 50, x: 16 };
  if (!friend && !flaps) return [new Label(atlas, t('draftUnproved'), { ...style, x: 0, colour: Colour.softInk })];
  const colour = friend ? (friend.colour ?? Colour.water) : Colour.jade;
  const x = 19 - MARK_WIDTH / 2;
  const picture = friend
    ? atlas.sprite(`bird/${friend.bird ?? 'vermilion'}/1`, x, 0)
    : atlas.sprite('icon/check', x, 0, Colour.paper);
  picture.scale.set(0.42);
  const text = friend ? (friend.name ?? t('friend')) : t('draftProved');
  return [
    new Plate(atlas, 'pill', { width: MARK_WIDTH, height: 32, colour }),
    picture,
    new Label(atlas, text, { ...style, colour: Colour.paper }),
  ];
}

/** `rivals` are the birds that the draft was kept with. Centred on its position. */
export function draftFace(ui: Ui, draft: Draft, rivals: readonly Rival<ListedCourse>[], width: number): Container {
  const { atlas, t } = ui;
  const { course } = draft;
  const outline = courseOutline(ui, course, width, OUTLINE_HEIGHT);
  outline.y = OUTLINE_Y;
  const left = 8 - width / 2;
  const season = new Label(atlas, t(course.place), { ...WORDS, x: left, size: 27, colour: Colour.vermilion });
  const seconds = Math.round(course.length / course.rules.scrollSpeed / TICKS_PER_SECOND);
  const x = left + season.textWidth + 14;
  const maxWidth = width / 2 - MARK_WIDTH - 8 - x;
  const count = course.pieces.length;
  const size = new Label(atlas, t(count === 1 ? 'draftSizeOfOne' : 'draftSize', count, seconds), {
    ...WORDS,
    x,
    maxWidth,
  });
  const mark = new Container({ x: (width - MARK_WIDTH) / 2, y: WORDS.y, children: markOf(ui, draft, rivals) });
  return new Container({ children: [outline, size, season, mark] });
}
