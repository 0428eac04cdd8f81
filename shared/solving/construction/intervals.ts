import type { Stretches } from '../kernels/construction/guillotine-table.ts';
import type { Axis } from '../model/axis.ts';

/**
 * The stretches of an axis that the dynamic programme lays out: those that a panel could span, and those from the start
 * of the axis. Each is numbered after the two parts of each of its splits.
 */
export class Intervals {
  readonly count: number;
  readonly splits: number;
  /** For each end, the earliest start of a short stretch, and the number of its shortest. */
  readonly #earliest: Int32Array;
  readonly #shortest: Int32Array;

  constructor({ lo, length }: Axis, longest: number) {
    this.#earliest = new Int32Array(length);
    this.#shortest = new Int32Array(length);
    let [count, splits] = [0, 0];
    for (let end = 1, start = 0; end < length; end++) {
      while (start < end - 1 && lo[end] - lo[start] > longest) start++;
      const short = end - start;
      this.#earliest[end] = start;
      this.#shortest[end] = count;
      count += short + Math.sign(start);
      splits += (short * (short - 1)) / 2 + (start > 0 ? short : 0);
    }
    this.count = count;
    this.splits = splits;
  }

  numberOf(start: number, end: number): number {
    return this.#shortest[end] + end - 1 - Math.max(start, this.#earliest[end] - 1);
  }

  /** The first place at which a stretch is split. The last is `end - 1`. */
  firstSplit(start: number, end: number): number {
    return Math.max(start + 1, this.#earliest[end]);
  }

  listed(): Stretches {
    const [starts, ends, splitsFrom] = [0, 0, 1].map((more) => new Int32Array(this.count + more));
    const [before, after] = [0, 0].map(() => new Int32Array(this.splits));
    let [number, split] = [0, 0];
    for (let end = 1; end < this.#earliest.length; end++) {
      for (let next = end - 1; next >= Math.max(0, this.#earliest[end] - 1); next--) {
        const start = next < this.#earliest[end] ? 0 : next;
        for (let at = this.firstSplit(start, end); at < end; at++, split++) {
          before[split] = this.numberOf(start, at);
          after[split] = this.numberOf(at, end);
        }
        starts[number] = start;
        ends[number] = end;
        splitsFrom[++number] = split;
      }
    }
    return { starts, ends, splitsFrom, before, after };
  }
}

/** A block's own look costs about as much as this many splits. */
const SPLITS_A_BLOCK = 8;

export function workOf(x: Intervals, y: Intervals): number {
  return x.count * y.splits + y.count * x.splits + SPLITS_A_BLOCK * x.count * y.count;
}
