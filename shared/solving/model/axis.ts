import type { Span } from '../../geometry/bare.ts';
import type { Rect } from '../../geometry/rect.ts';

export type Direction = 'x' | 'y';

export function endsOf(rect: Rect, direction: Direction): Span {
  return direction === 'x' ? [rect.x, rect.x + rect.width] : [rect.y, rect.y + rect.height];
}

export function withEnds({ x, y, width, height }: Rect, direction: Direction, start: number, end: number): Rect {
  return direction === 'x' ? { x: start, y, width: end - start, height } : { x, y: start, width, height: end - start };
}

/** The places that joints can take along x or y: ascending ranges of whole millimetres, both ends included. */
export class Axis {
  readonly lo: Int32Array;
  readonly hi: Int32Array;
  readonly length: number;

  constructor(lo: ArrayLike<number>, hi: ArrayLike<number>) {
    this.lo = Int32Array.from(lo);
    this.hi = Int32Array.from(hi);
    this.length = lo.length;
  }

  /** From `first` to `last`, with a range starting at each cut and none longer than `longest`. */
  static cutAt(cuts: Iterable<number>, first: number, last: number, longest: number): Axis {
    const inside = [...new Set([first, ...cuts])].filter((cut) => cut >= first && cut <= last);
    const starts = [...inside.sort((a, b) => a - b), last + 1];
    const lo: number[] = [];
    for (let index = 1; index < starts.length; index++) {
      const size = starts[index] - starts[index - 1];
      const parts = Math.ceil(size / longest);
      for (let part = 0; part < parts; part++) lo.push(starts[index - 1] + Math.floor((size * part) / parts));
    }
    return new Axis(
      lo,
      lo.map((_, index) => (lo[index + 1] ?? last + 1) - 1),
    );
  }

  static ofPoints(points: Iterable<number>): Axis {
    const sorted = [...new Set(points)].sort((a, b) => a - b);
    return new Axis(sorted, sorted);
  }

  /** The first range that starts at or after `place`; `length` if there is none. */
  firstFrom(place: number): number {
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lo[middle] < place) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The last range that starts at or before `place`; −1 if there is none. */
  lastUpTo(place: number): number {
    return this.firstFrom(place + 1) - 1;
  }

  /** The first range that ends at or after `place`; `length` if there is none. */
  firstReaching(place: number): number {
    const range = this.lastUpTo(place);
    return range >= 0 && this.hi[range] >= place ? range : range + 1;
  }

  isPoint(range: number): boolean {
    return this.lo[range] === this.hi[range];
  }

  middle(range: number): number {
    return (this.lo[range] + this.hi[range]) >> 1;
  }

  /** The ranges that `isKept` accepts. */
  keeping(isKept: (range: number) => boolean): Axis {
    const kept = [...this.lo.keys()].filter(isKept);
    return new Axis(
      kept.map((range) => this.lo[range]),
      kept.map((range) => this.hi[range]),
    );
  }

  /** The same places, with a range starting at each cut that falls inside one. */
  split(cuts: Iterable<number>): Axis {
    const inside = [...new Set(cuts)].filter((cut) => {
      const range = this.lastUpTo(cut - 1);
      return range >= 0 && cut <= this.hi[range];
    });
    const lo = Int32Array.from([...this.lo, ...inside]).sort();
    const hi = Int32Array.from([...this.hi, ...inside.map((cut) => cut - 1)]).sort();
    return new Axis(lo, hi);
  }
}
