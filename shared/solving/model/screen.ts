import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { kernels } from '../kernel-runner.ts';
import type { TileTest } from '../rules/rule.ts';
import type { Direction } from './axis.ts';
import type { Grid } from './grid.ts';

export interface Corner {
  key: 'bottomLeft' | 'bottomRight' | 'topRight' | 'topLeft';
  name: string;
  isRight: boolean;
  isTop: boolean;
}

/** Anticlockwise. */
export const CORNERS: readonly Corner[] = [
  { key: 'bottomLeft', name: 'bottom left', isRight: false, isTop: false },
  { key: 'bottomRight', name: 'bottom right', isRight: true, isTop: false },
  { key: 'topRight', name: 'top right', isRight: true, isTop: true },
  { key: 'topLeft', name: 'top left', isRight: false, isTop: true },
];

export const cornerAt = (isRight: boolean, isTop: boolean): Corner =>
  CORNERS.find((corner) => corner.isRight === isRight && corner.isTop === isTop) as Corner;

type Edges<Table> = Record<'left' | 'right' | 'bottom' | 'top', Table>;

/** What the rules allow of a panel's corners and edges on one grid, in tables that a search reads in constant time. */
export class Screen {
  readonly grid: Grid;
  /** 1 for each node that may be that corner of a panel. */
  readonly corners: Record<Corner['key'], Uint8Array>;
  /** 1 for each node from which that edge of a panel may not run on to the next node, upward or rightward. */
  readonly blocked: Edges<Uint8Array>;
  /** From each node, the last range that such an edge can run to. */
  readonly reach: Edges<Int32Array>;
  /** From each range, the last one that a panel which starts there can end in. */
  readonly farthest: Record<Direction, Int32Array>;
  /** In kilograms. */
  heaviest = Infinity;
  /** What the rules ask of a tile beyond these tables. */
  readonly tests: TileTest[];

  constructor(instance: Instance, grid: Grid, budget: Budget) {
    const table = (value: number): Uint8Array => new Uint8Array(grid.size).fill(value);
    const last = (ranges: number): Int32Array => new Int32Array(ranges).fill(ranges - 1);
    this.grid = grid;
    this.corners = { bottomLeft: table(1), bottomRight: table(1), topRight: table(1), topLeft: table(1) };
    this.blocked = { left: table(0), right: table(0), bottom: table(0), top: table(0) };
    this.farthest = { x: last(grid.x.length), y: last(grid.rows) };
    this.tests = instance.solverRules.flatMap((rule) => {
      budget.check();
      return rule.onGrid?.(this, budget) ?? [];
    });
    const { left, right, bottom, top } = this.blocked;
    this.reach = {
      left: kernels.reachUpward(left, grid.rows),
      right: kernels.reachUpward(right, grid.rows),
      bottom: kernels.reachRightward(bottom, grid.x.length, grid.rows),
      top: kernels.reachRightward(top, grid.x.length, grid.rows),
    };
  }

  /** For a rule: strikes off the nodes at which `allowed` has 0. */
  keepCorners({ key }: Corner, allowed: Uint8Array): void {
    this.corners[key].set(kernels.masked(this.corners[key], allowed));
  }

  /** For a rule: no panel may weigh more than so many kilograms. */
  limitWeight(most: number): void {
    this.heaviest = Math.min(this.heaviest, most);
  }

  /** For a rule: no panel may cross the line at this fixed place. */
  bar(direction: Direction, place: number): void {
    const axis = this.grid[direction];
    const farthest = this.farthest[direction];
    const last = axis.lastUpTo(place);
    for (let range = 0; range <= last && axis.hi[range] < place; range++)
      farthest[range] = Math.min(farthest[range], last);
  }
}
