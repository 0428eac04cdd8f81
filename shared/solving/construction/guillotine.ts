import type { Rect } from '../../geometry/rect.ts';
import { SPECK } from '../../geometry/wall.ts';
import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { kernels, serving } from '../kernel-runner.ts';
import { panelCost, type Stretches, type Tariff } from '../kernels/construction/guillotine-table.ts';
import type { Grid } from '../model/grid.ts';
import { GUILLOTINE, JOINTS } from '../tuning.ts';
import { Blocks } from './blocks.ts';
import { Intervals } from './intervals.ts';

export interface Costs {
  /** Panels that stay, besides the instance's own holes. */
  taken: readonly Rect[];
  /** What a square millimetre of bare wall costs, beside 1 for a panel. */
  bare: number;
  surcharge?: (left: number, bottom: number, right: number, top: number) => number;
}

/** One panel, two smaller blocks, or neither: bare. */
interface Way {
  cost: number;
  panel?: Rect;
  parts?: number[];
}

/**
 * The cheapest plan on a grid of single places that comes from cutting the wall in two, again and again, by dynamic
 * programming over its blocks. A block longer than any panel is cut up from the wall's start only, which keeps them few.
 */
class Guillotine {
  readonly #grid: Grid;
  readonly #costs: Costs;
  readonly #blocks: Blocks;
  readonly #x: Stretches;
  readonly #y: Stretches;
  /** For each stretch of x and then each of y, the least that its block costs: by the solver's rules, until checked. */
  readonly #least: Float64Array;
  readonly #checked = new Map<number, Way>();
  readonly #tariff: Tariff;

  constructor(instance: Instance, grid: Grid, costs: Costs, budget: Budget) {
    this.#grid = grid;
    this.#costs = costs;
    this.#blocks = new Blocks(instance, grid, costs.taken, budget);
    this.#x = new Intervals(grid.x, instance.sizes.maxWidth).listed();
    this.#y = new Intervals(grid.y, instance.sizes.maxHeight).listed();
    const { bare, surcharge } = costs;
    const looks = { edge: GUILLOTINE.edgeCost, slimAsEdge: JOINTS.slimAsEdge };
    this.#tariff = { ...looks, bare, hasSurcharges: surcharge !== undefined, speck: SPECK };
    const judge = (left: number, bottom: number, right: number, top: number): number =>
      this.#blocks.mayBePanel(left, bottom, right, top) ? (surcharge?.(left, bottom, right, top) ?? 0) : Infinity;
    const { sieve, open } = this.#blocks;
    this.#least = serving({ budget, judge }, () =>
      kernels.guillotineCosts(sieve, open.sums, this.#x, this.#y, this.#tariff),
    );
  }

  plan(budget: Budget): Rect[] | undefined {
    const whole = this.#least.length - 1;
    return this.#checkedCost(whole, budget) < Infinity ? this.#panelsOf(whole) : undefined;
  }

  #panelCost(left: number, bottom: number, right: number, top: number): number {
    const { x, y } = this.#grid;
    const own = panelCost(this.#tariff, this.#blocks.sieve.sizes, x.lo[right] - x.lo[left], y.lo[top] - y.lo[bottom]);
    return own + (this.#costs.surcharge?.(left, bottom, right, top) ?? 0);
  }

  /** The cheapest way with a block, by the costs known so far. */
  #cheapest(block: number): Way {
    const [x, y] = [this.#x, this.#y];
    const rows = y.starts.length;
    const [column, row] = [Math.floor(block / rows), block % rows];
    const ranges = [x.starts[column], y.starts[row], x.ends[column], y.ends[row]] as const;
    const wall = this.#blocks.open.within(...ranges);
    if (wall <= SPECK) return { cost: 0 };

    let best: Way = { cost: wall * this.#costs.bare };
    const consider = (first: number, second: number): void => {
      const cost = this.#least[first] + this.#least[second];
      if (cost < best.cost) best = { cost, parts: [first, second] };
    };
    for (let n = y.splitsFrom[row]; n < y.splitsFrom[row + 1]; n++) {
      consider(column * rows + y.before[n], column * rows + y.after[n]);
    }
    for (let n = x.splitsFrom[column]; n < x.splitsFrom[column + 1]; n++) {
      consider(x.before[n] * rows + row, x.after[n] * rows + row);
    }
    const asPanel = this.#panelCost(...ranges);
    if (asPanel > best.cost || !this.#blocks.mayBePanel(...ranges)) return best;
    const panel = this.#blocks.panelOf(...ranges);
    return panel ? { cost: asPanel, panel } : best;
  }

  /** The checker is slow, so it is asked only about the cheapest way, and the next if that turns out dearer. */
  #checkedCost(block: number, budget: Budget): number {
    while (!this.#checked.has(block)) {
      budget.check();
      const way = this.#cheapest(block);
      const ofParts = (way.parts ?? []).reduce((sum, part) => sum + this.#checkedCost(part, budget), 0);
      if (ofParts > way.cost + GUILLOTINE.negligible) continue;
      this.#least[block] = Math.max(way.cost, ofParts);
      this.#checked.set(block, way);
    }
    return this.#least[block];
  }

  #panelsOf(block: number): Rect[] {
    const { panel, parts = [] } = this.#checked.get(block) as Way;
    return panel ? [panel] : parts.flatMap((part) => this.#panelsOf(part));
  }
}

/** Valid panels, or undefined if all the wall must be covered and no such plan does. */
export function guillotinePlan(instance: Instance, grid: Grid, costs: Costs, budget: Budget): Rect[] | undefined {
  return new Guillotine(instance, grid, costs, budget).plan(budget);
}
