// Settles from tables alone whether a block of cells is a tile. Most are settled so, and the rest go to the rules.
import { type Int, judge, real } from '../host.ts';
import type { Grid, Materials, Sizes } from '../shapes.ts';
import { sumWithin } from './node-tables.ts';
import { areaFor, weightOf } from './weight.ts';

export interface Corners {
  bottomLeft: Uint8Array;
  bottomRight: Uint8Array;
  topRight: Uint8Array;
  topLeft: Uint8Array;
}

export interface Reach {
  left: Int32Array;
  right: Int32Array;
  bottom: Int32Array;
  top: Int32Array;
}

export interface Farthest {
  x: Int32Array;
  y: Int32Array;
}

/** The class of this name says what each holds. */
export interface Screen {
  grid: Grid;
  corners: Corners;
  reach: Reach;
  farthest: Farthest;
  heaviest: number;
}

export interface Sieve {
  screen: Screen;
  sizes: Sizes;
  materials: Materials;
  /** Summed areas: of the frames, and of the cells that are holes. */
  glazing: Float64Array;
  holes: Float64Array;
  /** The rules have no more to ask of a tile whose panels weigh at most this. */
  unquestioned: number;
  /** A slope can trim any block, so the tables tell nothing of its size or weight. */
  hasSlopes: boolean;
  /** A tile that is one panel goes to the rules too. */
  doubtsPanels: boolean;
}

export const IN_DOUBT: number = -1;

export function admits(screen: Screen, left: Int, bottom: Int, right: Int, top: Int): boolean {
  const corners = screen.corners;
  const reach = screen.reach;
  const first = left * screen.grid.rows;
  const last = right * screen.grid.rows;
  if (!corners.bottomLeft[first + bottom] || !corners.topLeft[first + top]) return false;
  if (!corners.bottomRight[last + bottom] || !corners.topRight[last + top]) return false;
  if (reach.left[first + bottom] < top || reach.right[last + bottom] < top) return false;
  if (reach.bottom[first + bottom] < right || reach.top[first + top] < right) return false;
  return right <= screen.farthest.x[left] && top <= screen.farthest.y[bottom];
}

/** Whether the screen admits a block, and no hole lies in it. */
export function isClear(sieve: Sieve, left: Int, bottom: Int, right: Int, top: Int): boolean {
  if (!admits(sieve.screen, left, bottom, right, top)) return false;
  return sumWithin(sieve.holes, sieve.screen.grid.rows, left, bottom, right, top) === 0;
}

/** The area of the smallest panel between these ranges that keeps to the size limits. 0 if there is none. */
export function leastArea(grid: Grid, sizes: Sizes, left: Int, bottom: Int, right: Int, top: Int): number {
  const width = Math.max(sizes.minWidth, real(grid.x.lo[right] - grid.x.hi[left]));
  const height = Math.max(sizes.minHeight, real(grid.y.lo[top] - grid.y.hi[bottom]));
  if (width > sizes.maxWidth || width > real(grid.x.hi[right] - grid.x.lo[left])) return 0;
  if (height > sizes.maxHeight || height > real(grid.y.hi[top] - grid.y.lo[bottom])) return 0;
  return width > sizes.maxShortSide && height > sizes.maxShortSide ? 0 : width * height;
}

export function isOnePanel(grid: Grid, left: Int, bottom: Int, right: Int, top: Int): boolean {
  const x = grid.x;
  const y = grid.y;
  const isFixedAcross = x.lo[left] === x.hi[left] && x.lo[right] === x.hi[right];
  return isFixedAcross && y.lo[bottom] === y.hi[bottom] && y.lo[top] === y.hi[top];
}

/** For a block that the screen admits: the area that its weight allows, 0 if it holds no valid panel, or `IN_DOUBT`. */
export function sifted(sieve: Sieve, left: Int, bottom: Int, right: Int, top: Int): number {
  if (sieve.hasSlopes) return IN_DOUBT;
  const grid = sieve.screen.grid;
  const smallest = leastArea(grid, sieve.sizes, left, bottom, right, top);
  if (smallest === 0) return 0;
  const glazed = sumWithin(sieve.glazing, grid.rows, left, bottom, right, top);
  const allowed = areaFor(sieve.materials, sieve.screen.heaviest, glazed);
  if (smallest > allowed) return 0;
  if (sieve.doubtsPanels && isOnePanel(grid, left, bottom, right, top)) return IN_DOUBT;
  if (sieve.screen.heaviest <= sieve.unquestioned) return allowed;
  const largest = real(grid.x.hi[right] - grid.x.lo[left]) * real(grid.y.hi[top] - grid.y.lo[bottom]);
  return weightOf(sieve.materials, largest, glazed) <= sieve.unquestioned ? allowed : IN_DOUBT;
}

/** As `sifted`, with the caller to judge what is in doubt. */
export function maxAreaOf(sieve: Sieve, left: Int, bottom: Int, right: Int, top: Int): number {
  const allowed = sifted(sieve, left, bottom, right, top);
  return allowed === IN_DOUBT ? judge(left, bottom, right, top) : allowed;
}
