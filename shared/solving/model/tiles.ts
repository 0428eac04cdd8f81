import { kernels } from '../kernel-runner.ts';
import type { Listed } from '../kernels/model/tile-list.ts';

const RANGES = ['left', 'bottom', 'right', 'top'] as const;
const FIGURES = ['cost', 'maxArea', 'primal'] as const;
const MOST_GROWTH = 700_000;

/**
 * Blocks of cells that a layout can be made of. Most stand for all the panels whose edges lie in four ranges.
 * A blank stands for no panel: it lets one cell past a slope stay bare.
 */
export class Tiles {
  count = 0;
  left: Int32Array;
  bottom: Int32Array;
  right: Int32Array;
  top: Int32Array;
  cost: Float64Array;
  /** What its weight allows, in mm². Zero marks a blank. */
  maxArea: Float64Array;
  /** How much of it the latest primal solution uses. */
  primal: Float64Array;

  private constructor(room: number) {
    this.left = new Int32Array(room);
    this.bottom = new Int32Array(room);
    this.right = new Int32Array(room);
    this.top = new Int32Array(room);
    this.cost = new Float64Array(room);
    this.maxArea = new Float64Array(room);
    this.primal = new Float64Array(room);
  }

  /** Takes over the arrays. Each tile costs 1. */
  static of(listed: Listed, primal: Float64Array = new Float64Array(listed.maxArea.length)): Tiles {
    const count = primal.length;
    return Object.assign(new Tiles(0), listed, { count, cost: new Float64Array(count).fill(1), primal });
  }

  add(left: number, bottom: number, right: number, top: number, cost: number, maxArea: number): number {
    if (this.count === this.left.length) this.#grow();
    const tile = this.count++;
    this.left[tile] = left;
    this.bottom[tile] = bottom;
    this.right[tile] = right;
    this.top[tile] = top;
    this.cost[tile] = cost;
    this.maxArea[tile] = maxArea;
    return tile;
  }

  ranges(tile: number): [left: number, bottom: number, right: number, top: number] {
    return [this.left[tile], this.bottom[tile], this.right[tile], this.top[tile]];
  }

  isBlank(tile: number): boolean {
    return this.maxArea[tile] === 0;
  }

  pick(chosen: Int32Array): Tiles {
    const picked = new Tiles(0);
    picked.count = chosen.length;
    for (const field of RANGES) picked[field] = kernels.pickedInts(this[field], chosen);
    for (const field of FIGURES) picked[field] = kernels.pickedReals(this[field], chosen);
    return picked;
  }

  copy(room = this.count): Tiles {
    const copy = new Tiles(room);
    copy.count = this.count;
    for (const field of [...RANGES, ...FIGURES]) copy[field].set(this[field].subarray(0, this.count));
    return copy;
  }

  all(): Int32Array {
    return kernels.counting(this.count);
  }

  /** The numbers of the tiles that pass, ascending. */
  where(passes: (tile: number) => boolean): Int32Array {
    const passing = new Int32Array(this.count);
    let found = 0;
    for (let tile = 0; tile < this.count; tile++) {
      if (passes(tile)) passing[found++] = tile;
    }
    return passing.subarray(0, found);
  }

  #grow(): void {
    Object.assign(this, this.copy(this.count + Math.min(3 * this.count, MOST_GROWTH) + 16));
  }
}
