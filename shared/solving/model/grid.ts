import { between, type Rect } from '../../geometry/rect.ts';
import { kernels } from '../kernel-runner.ts';
import { sumWithin } from '../kernels/model/node-tables.ts';
import type { Axis } from './axis.ts';

/**
 * Node (i, j) is where x range i meets y range j; cell (i, j) lies between it and node (i + 1, j + 1).
 * Both are numbered i × rows + j, so that ascending numbers sweep the wall from left to right.
 */
export class Grid {
  readonly x: Axis;
  readonly y: Axis;
  readonly rows: number;
  readonly size: number;

  constructor(x: Axis, y: Axis) {
    this.x = x;
    this.y = y;
    this.rows = y.length;
    this.size = x.length * y.length;
  }

  get bounds(): Rect {
    return this.outer(0, 0, this.x.length - 1, this.rows - 1);
  }

  /** Where a corner at this node can lie. */
  rangesAt(node: number): Rect {
    const j = node % this.rows;
    const i = (node - j) / this.rows;
    return this.outer(i, j, i, j);
  }

  /** Sets `table` to `value` in columns i0 ≤ i < i1 and rows j0 ≤ j < j1, as far as the grid has them. */
  paint(table: Uint8Array, value: number, i0: number, i1: number, j0: number, j1: number): void {
    const [from, to] = [Math.max(0, j0), Math.min(this.rows, j1)];
    if (from >= to) return;
    for (let i = Math.max(0, i0); i < Math.min(this.x.length, i1); i++) {
      table.fill(value, i * this.rows + from, i * this.rows + to);
    }
  }

  /** What a panel between these ranges covers wherever its edges fall in them. */
  inner(left: number, bottom: number, right: number, top: number): Rect {
    return between(this.x.hi[left], this.y.hi[bottom], this.x.lo[right], this.y.lo[top]);
  }

  /** All that a panel between these ranges can cover. */
  outer(left: number, bottom: number, right: number, top: number): Rect {
    return between(this.x.lo[left], this.y.lo[bottom], this.x.hi[right], this.y.hi[top]);
  }
}

/** Sums of a value a cell over any block of cells, in constant time. */
export class CellSums {
  readonly sums: Float64Array;
  readonly #rows: number;

  constructor({ rows }: Grid, values: ArrayLike<number>) {
    this.sums = kernels.summedArea(new Float64Array(values), rows);
    this.#rows = rows;
  }

  within(left: number, bottom: number, right: number, top: number): number {
    return sumWithin(this.sums, this.#rows, left, bottom, right, top);
  }
}
