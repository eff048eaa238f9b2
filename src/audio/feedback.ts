import { SOUND_FILES } from '../../.generated/assets';
import type { SoundName } from '../platform/voices';
import type { Flight } from '../rules/flight';
import { Happened } from '../rules/happened';
import type { Profile } from '../save/profile';
import { chosenBird } from '../save/unlocks';
import type { Speaker } from './speaker';

/** The major pentatonic scale as playback rates, from a fourth below the recorded pluck to an octave above. */
const SCALE = [3 / 4, 5 / 6, 1, 9 / 8, 5 / 4, 3 / 2, 5 / 3, 2];
/** One note a gate, as indexes into `SCALE`. Ten gates are a phrase. */
const TUNE = [2, 3, 4, 5, 4, 3, 4, 5, 6, 7, 6, 5, 4, 5, 3, 2, 1, 0, 1, 2];
const FIRST_PERFECT_NOTE = 3;
/** The crash's thump, slowed, is a drum. */
const DRUM_RATE = 0.6;

export function pointPitch({ gates, perfectStreak }: Pick<Flight, 'gates' | 'perfectStreak'>): number {
  const climbed = Math.min(SCALE.length - 1, FIRST_PERFECT_NOTE + perfectStreak - 1);
  return SCALE[perfectStreak > 0 ? climbed : (TUNE[(gates - 1) % TUNE.length] ?? 0)] ?? 1;
}

export type Moment = 'record' | 'medal' | 'bird' | 'win' | 'pass';

/** A call on every flap would be tiresome, so the bird calls at take-off and then once in this many ticks. */
const TICKS_BETWEEN_CALLS = 700;

export function callOf(bird: string): SoundName {
  const name = `${bird}Call`;
  return name in SOUND_FILES ? (name as SoundName) : 'call';
}

/** Sound and haptics, as far as the player's settings allow them. */
export class Feedback {
  private lastCaller: Flight | undefined;
  private callPeriod = 0;

  constructor(
    private readonly profile: Profile,
    private readonly speaker: Pick<Speaker, 'play'>,
    private readonly vibrate: (type: 'light' | 'heavy') => void,
  ) {
    let bird = chosenBird(profile.save);
    profile.watchSettings(() => {
      if (bird !== chosenBird(profile.save)) this.sing();
      bird = chosenBird(profile.save);
    });
  }

  sound(name: SoundName, rate = 1): void {
    if (this.profile.settings.sound) this.speaker.play(name, rate);
  }

  buzz(type: 'light' | 'heavy'): void {
    if (this.profile.settings.vibration) this.vibrate(type);
  }

  /** `pass` and `medal` do not vibrate: in mid-flight a buzz would be taken for a crash. */
  celebrate(moment: Moment): void {
    this.sound(moment);
    if (moment !== 'pass' && moment !== 'medal') this.buzz('light');
  }

  /** The chosen bird's voice. */
  sing(): void {
    this.sound(callOf(chosenBird(this.profile.save)));
  }

  /** Plays this frame's events. Flaps are not among them: their sound is played at the tap, up to a tick sooner. */
  react(flight: Flight): void {
    const { happened } = flight;
    const callPeriod = Math.floor(flight.tick / TICKS_BETWEEN_CALLS);
    if (
      flight.phase === 'flying' &&
      flight.tick > 0 &&
      (flight !== this.lastCaller || callPeriod !== this.callPeriod)
    ) {
      this.lastCaller = flight;
      this.callPeriod = callPeriod;
      this.sing();
    }
    if (happened & Happened.scored) this.sound('point', pointPitch(flight));
    if (happened & Happened.nearMiss) this.sound('nearMiss');
    if (happened & Happened.feather) this.sound('feather');
    if (happened & Happened.bounced) this.sound('crash', DRUM_RATE);
    if (happened & Happened.finished) this.celebrate('pass');
    if (happened & Happened.crashed) {
      this.sound('crash');
      if (flight.phase === 'falling') this.sound('fall');
      this.buzz('heavy');
    }
  }
}
