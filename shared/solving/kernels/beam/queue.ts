import type { Int } from '../host.ts';
import type { Step } from './steps.ts';

/** Two chains in the order of their ranks, as one. Among equals, those of `early` go first. */
function merged(early: Step, late: Step): Step {
  const isLateFirst = late.rank < early.rank;
  const first = isLateFirst ? late : early;
  let a: Step | null = isLateFirst ? early : early.next;
  let b: Step | null = isLateFirst ? late.next : late;
  let last = first;
  while (a && b) {
    if (b.rank < a.rank) {
      last.next = b;
      last = b;
      b = b.next;
    } else {
      last.next = a;
      last = a;
      a = a.next;
    }
  }
  last.next = a ? a : b;
  return first;
}

/** The steps that wait at one cell. */
export class Queue {
  first: Step | null = null;
  length: Int = 0;
  /** No step of this rank or worse will go on. */
  cutoff: number = Infinity;
  #last: Step | null = null;

  add(step: Step): void {
    const last = this.#last;
    if (last) last.next = step;
    else this.first = step;
    this.#last = step;
    this.length++;
  }

  /** Best first, by merge sort. After this only `keepFirst` readies it for more. */
  sort(): void {
    this.first = this.#takeSorted(this.length);
  }

  /** Returns the rest. */
  keepFirst(count: Int): Step {
    let last = this.first as Step;
    for (let kept = 1; kept < count; kept++) last = last.next as Step;
    const rest = last.next as Step;
    last.next = null;
    this.#last = last;
    this.length = count;
    this.cutoff = rest.rank;
    return rest;
  }

  #takeSorted(count: Int): Step {
    if (count > 1) {
      const early = this.#takeSorted(count >> 1);
      return merged(early, this.#takeSorted(count - (count >> 1)));
    }
    const step = this.first as Step;
    this.first = step.next;
    step.next = null;
    return step;
  }
}
