import { type Int, real } from '../host.ts';
import { Front } from './front.ts';

/** What a step takes in WebAssembly, and about what a front takes beside its ends. */
const OBJECT_BYTES = 96;

/** A partial cover, as the last tile laid and the cover before it. */
export class Step {
  previous: Step | null = null;
  tile: Int = -1;
  /** The farthest that the tile's right edge can be. */
  reach: Int = 0;
  reducedCost: number = 0;
  score: number = 0;
  /** The sum of its tiles' hints, plus a little for each millimetre by which the front falls short of its ranges. */
  rank: number = 0;
  /** The front before this tile while the step waits, then its own, until the sweep has gone on from it. */
  front: Front;
  hash: Int = 0;
  /** The next in its queue, and the next in its bucket of fronts. */
  next: Step | null = null;
  nextAlike: Step | null = null;
  /** The steps that follow on from it, and one more until the sweep is done with it. */
  holders: Int = 1;

  constructor(front: Front) {
    this.front = front;
  }
}

export function coverOf(last: Step, origin: Int32Array): Int32Array {
  let count = 0;
  for (let step = last; step.tile >= 0; step = step.previous as Step) count++;
  const cover = new Int32Array(count);
  for (let step = last; step.tile >= 0; step = step.previous as Step) cover[--count] = origin[step.tile];
  return cover;
}

/** Hands out steps and fronts, and takes back those that nothing needs: in WebAssembly no garbage is collected. */
export class StepStore {
  /** The memory that it has taken so far. */
  bytes: number = 0;
  #spareStep: Step | null = null;
  #spareFront: Front | null = null;

  /** A step to follow on from `previous`, with figures still to be set. */
  after(previous: Step): Step {
    const spare = this.#spareStep;
    const step = spare ? spare : new Step(previous.front);
    if (!spare) this.bytes += OBJECT_BYTES;
    this.#spareStep = step.next;
    step.previous = previous;
    step.front = previous.front;
    step.next = null;
    step.holders = 1;
    previous.holders++;
    previous.front.holders++;
    return step;
  }

  /** Gives a step a front that it shares with no other. */
  ownFront(step: Step): Int32Array {
    const shared = step.front;
    if (shared.holders === 1) return shared.ends;
    const spare = this.#spareFront;
    const own = spare ? spare : new Front(shared.ends.length >> 1);
    if (!spare) this.bytes += real(OBJECT_BYTES + own.ends.byteLength);
    this.#spareFront = own.nextSpare;
    own.holders = 1;
    own.ends.set(shared.ends);
    shared.holders--;
    step.front = own;
    return own.ends;
  }

  /** The sweep has gone on from this step, or never will. */
  release(done: Step): void {
    const front = done.front;
    if (--front.holders === 0) {
      front.nextSpare = this.#spareFront;
      this.#spareFront = front;
    }
    let step: Step | null = done;
    while (step && --step.holders === 0) {
      step.next = this.#spareStep;
      this.#spareStep = step;
      step = step.previous;
    }
  }

  /** This step and the rest of its queue. */
  releaseFrom(first: Step | null): void {
    let step = first;
    while (step) {
      const next: Step | null = step.next;
      this.release(step);
      step = next;
    }
  }
}
