import { messageToText, NOT_FLYING, roomMark } from '../../../src/features/live/message';
import { flapsToText } from '../../../src/formats/alphabet';

/** A broadcast from each of `count` players at a step of the first match. Each flaps once more than the last. */
export const crowdAt = (count, step, clock) =>
  Array.from({ length: count }, (_, seat) => {
    const flyer = { id: 1000 + 29 * seat, bird: seat % 8 };
    const waits = flapsToText(Array.from({ length: seat + 2 }, (_, flap) => flap * (30 + seat)));
    const logs = [0, 1, 2].slice(0, clock < 0 ? step - 1 : step).map((round) => ({ round, flyer, waits }));
    const flown = step % 4 === 0 ? NOT_FLYING : Math.max(0, Math.floor(clock * 0.06) - 3 * seat);
    return messageToText({ room: roomMark('token'), flyer, step, clock, flown, digests: [0, 0, 0], logs });
  });
