// Who is who in a relay or a room. No name comes from a player: each is made of our own words.

import { bestOfEach, type Entry, type Flyer, THREE_DIGITS, unsignedFlyer } from '../formats/relay';
import type { Appearance, Rival } from '../race/race';
import type { Course } from '../rules/course';
import type { Profile } from '../save/profile';
import { BIRDS, type BirdName, chosenBird } from '../save/unlocks';
import type { Translate } from '../ui/words';
import { colourOfId, nameOfId } from './names';
import type { StandingsRow } from './standings';

const SENT_REMEMBERED = 100;

/** The player as a flyer. Their id is 0 until `ensureFlyer` has been called. */
export const flyerOf = ({ save }: Profile): Flyer => ({
  id: save.flyerId % THREE_DIGITS,
  bird: BIRDS.findIndex(({ name }) => name === chosenBird(save)),
});

/** The player as a flyer, with an id, which is made on first use. A new id is none of those in `company`. */
export function ensureFlyer(profile: Profile, company: Company = []): Flyer {
  profile.tryToRead();
  if (flyerOf(profile).id === 0) {
    // Nothing says how a host seeds `Math.random`, and two phones with one id would take each other's runs for their own.
    let flyerId = (Math.floor(Math.random() * THREE_DIGITS) + Date.now() + profile.save.totals.ticks) % THREE_DIGITS;
    while (flyerId === 0 || company.some(({ flyer }) => flyer?.id === flyerId)) flyerId = (flyerId + 1) % THREE_DIGITS;
    profile.commit({ ...profile.save, flyerId });
  }
  return flyerOf(profile);
}

type Company = readonly { readonly flyer?: Flyer | undefined }[];

/** Two flyers in one race may have the same name. The higher id then gets a number, which is the same on every phone. */
function nameOf(t: Translate, id: number, company: Company): string {
  if (id === 0) return t('friend');
  const name = nameOfId(t, id);
  const earlier = company.filter(({ flyer }) => flyer?.id && flyer.id < id && nameOfId(t, flyer.id) === name);
  return earlier.length > 0 ? `${name} ${earlier.length + 1}` : name;
}

/** A bird that a later version added is drawn as the first. */
const birdOf = (flyer: Flyer | undefined): BirdName => (BIRDS[flyer?.bird ?? 0] ?? BIRDS[0]).name;

export const appearanceOf = (t: Translate, flyer: Flyer | undefined, company: Company): Appearance => ({
  bird: birdOf(flyer),
  name: flyer?.id ? nameOf(t, flyer.id, company) : undefined,
  colour: flyer?.id ? colourOfId(flyer.id) : undefined,
});

export const otherOwnIds = ({ save }: Profile): number[] => save.sentAs.split(' ').filter(Boolean).map(Number);

/** The save's `sentAs` with one more id that the player's runs go by. */
export const sentAlsoAs = (profile: Profile, id: number): string =>
  [...otherOwnIds(profile).filter((other) => other !== id), id].slice(-SENT_REMEMBERED).join(' ');

/** Gives the player the id of a name that they chose. Runs that went out under the old id stay theirs. */
export function takeName(profile: Profile, flyerId: number): void {
  const { id } = flyerOf(profile);
  const sentAs = id === flyerId ? profile.save.sentAs : sentAlsoAs(profile, id);
  profile.commit({ ...profile.save, flyerId, sentAs, isNameChosen: true });
}

/** The runs on a card as birds to race: the best of each friend, and the player's own if the card has any. */
export function rivalsOf<C extends Course>(t: Translate, profile: Profile, relay: readonly Entry<C>[]): Rival<C>[] {
  profile.tryToRead();
  const me = flyerOf(profile);
  const ownIds = [me.id, ...otherOwnIds(profile)].filter(Boolean);
  const signed = bestOfEach(
    relay.map((entry) => {
      const flyer = entry.flyer ?? unsignedFlyer(entry);
      return { ...entry, flyer: ownIds.includes(flyer.id) ? me : flyer };
    }),
  );
  return signed.map((entry) =>
    entry.flyer === me
      ? { ...entry, bird: birdOf(me), name: t('you'), who: 'self' }
      : { ...entry, ...appearanceOf(t, entry.flyer, signed), who: 'friend' },
  );
}

/** `ranked` is best first. */
export function standingsOf(
  t: Translate,
  ranked: readonly { flyer?: Flyer; score: number }[],
  me: Flyer,
): StandingsRow[] {
  return ranked.map(({ flyer, score }) => ({
    rank: 1 + ranked.filter((other) => other.score > score).length,
    bird: birdOf(flyer),
    name: flyer === me && me.id === 0 ? t('you') : nameOf(t, flyer?.id ?? 0, ranked),
    colour: colourOfId(flyer?.id ?? 0),
    score: String(score),
    isMine: flyer === me || (me.id !== 0 && flyer?.id === me.id),
  }));
}
