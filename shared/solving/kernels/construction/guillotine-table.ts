import { checkBudget, type Int, judge, real } from '../host.ts';
import { sumWithin } from '../model/node-tables.ts';
import { IN_DOUBT, isClear, type Sieve, sifted } from '../model/sieve.ts';
import { slimness } from '../model/slimness.ts';
import type { Sizes } from '../shapes.ts';

/** Each stretch's ends, and its splits from `splitsFrom[n]` up to `splitsFrom[n + 1]` in `before` and `after`. */
export interface Stretches {
  starts: Int32Array;
  ends: Int32Array;
  splitsFrom: Int32Array;
  before: Int32Array;
  after: Int32Array;
}

/** Beside 1 for a panel. */
export interface Tariff {
  /** For a square millimetre of bare wall, and for a millimetre of a panel's edge. */
  bare: number;
  edge: number;
  slimAsEdge: number;
  /** The caller's judge gives every block its surcharge, and not only those in doubt. Infinity: it is no panel. */
  hasSurcharges: boolean;
  /** So little wall need not be covered. */
  speck: number;
}

export function panelCost(tariff: Tariff, sizes: Sizes, width: number, height: number): number {
  return 1 + tariff.edge * (width + height + tariff.slimAsEdge * slimness(sizes, width, height));
}

class GuillotineTable {
  readonly least: Float64Array;
  readonly #sieve: Sieve;
  readonly #open: Float64Array;
  readonly #x: Stretches;
  readonly #y: Stretches;
  readonly #tariff: Tariff;

  constructor(sieve: Sieve, open: Float64Array, x: Stretches, y: Stretches, tariff: Tariff) {
    this.least = new Float64Array(x.starts.length * y.starts.length).fill(Infinity);
    this.#sieve = sieve;
    this.#open = open;
    this.#x = x;
    this.#y = y;
    this.#tariff = tariff;
  }

  cutPlumb(column: Int): void {
    const least = this.least;
    const x = this.#x;
    const rows = this.#y.starts.length;
    const own = column * rows;
    for (let split = x.splitsFrom[column]; split < x.splitsFrom[column + 1]; split++) {
      const first = x.before[split] * rows;
      const second = x.after[split] * rows;
      for (let row = 0; row < rows; row++) {
        const cost = least[first + row] + least[second + row];
        if (cost < least[own + row]) least[own + row] = cost;
      }
    }
  }

  cutLevelOrKeep(column: Int): void {
    const least = this.least;
    const y = this.#y;
    const own = column * y.starts.length;
    const left = this.#x.starts[column];
    const right = this.#x.ends[column];
    for (let row = 0; row < y.starts.length; row++) {
      const wall = sumWithin(this.#open, this.#sieve.screen.grid.rows, left, y.starts[row], right, y.ends[row]);
      let best = wall <= this.#tariff.speck ? 0.0 : Math.min(least[own + row], wall * this.#tariff.bare);
      for (let split = y.splitsFrom[row], end = y.splitsFrom[row + 1]; split < end; split++) {
        const cost = least[own + y.before[split]] + least[own + y.after[split]];
        if (cost < best) best = cost;
      }
      if (best > 1) best = Math.min(best, this.#costAsPanel(left, y.starts[row], right, y.ends[row]));
      least[own + row] = best;
    }
  }

  #costAsPanel(left: Int, bottom: Int, right: Int, top: Int): number {
    const sieve = this.#sieve;
    const grid = sieve.screen.grid;
    if (!isClear(sieve, left, bottom, right, top)) return Infinity;
    const allowed = sifted(sieve, left, bottom, right, top);
    if (allowed === 0) return Infinity;
    const surcharge = allowed === IN_DOUBT || this.#tariff.hasSurcharges ? judge(left, bottom, right, top) : 0;
    const width = real(grid.x.lo[right] - grid.x.lo[left]);
    return panelCost(this.#tariff, sieve.sizes, width, real(grid.y.lo[top] - grid.y.lo[bottom])) + surcharge;
  }
}

/**
 * For each stretch of x and then each of y, the least that its block costs when cut in two again and again.
 * `open` is the summed area of the wall that is still to be covered.
 */
export function guillotineCosts(
  sieve: Sieve,
  open: Float64Array,
  x: Stretches,
  y: Stretches,
  tariff: Tariff,
): Float64Array {
  const table = new GuillotineTable(sieve, open, x, y, tariff);
  for (let column = 0; column < x.starts.length; column++) {
    if (column % 16 === 0) checkBudget();
    table.cutPlumb(column);
    table.cutLevelOrKeep(column);
  }
  return table.least;
}
