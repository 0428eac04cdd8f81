import type { Int } from '../host.ts';
import { scrambled } from '../scrambled.ts';
import { hashOf, reachesAsFar } from './front.ts';
import type { Step } from './steps.ts';

const ROUNDING = 1e-9;
const BUCKETS = 4096;

/** The steps that go on from one cell: a hash table by their fronts, so that one which is outdone is soon found out. */
export class KeptSteps {
  count: Int = 0;
  readonly steps: Step[] = [];
  readonly #buckets: Array<Step | null> = new Array<Step | null>(BUCKETS).fill(null);

  /** Notes the hash of the step's front too, for `add`. */
  outdo(step: Step): boolean {
    step.hash = scrambled(hashOf(step.front.ends));
    let other = this.#buckets[step.hash % BUCKETS];
    while (other) {
      const isAsGood = other.reducedCost <= step.reducedCost + ROUNDING && other.score <= step.score + ROUNDING;
      if (other.hash === step.hash && isAsGood && reachesAsFar(other.front.ends, step.front.ends)) return true;
      other = other.nextAlike;
    }
    return false;
  }

  add(step: Step): void {
    step.nextAlike = this.#buckets[step.hash % BUCKETS];
    this.#buckets[step.hash % BUCKETS] = step;
    if (this.count === this.steps.length) this.steps.push(step);
    this.steps[this.count++] = step;
  }

  /** Empties the table, and leaves the list of steps. Returns how many they are. */
  close(): Int {
    const count = this.count;
    for (let index = 0; index < count; index++) this.#buckets[this.steps[index].hash % BUCKETS] = null;
    this.count = 0;
    return count;
  }
}
