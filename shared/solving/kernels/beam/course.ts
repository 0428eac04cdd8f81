import { counting, pickedInts, pickedReals } from '../lists.ts';
import { inNodeOrder } from '../model/node-order.ts';
import type { Board, Edges, Grid, Sizes } from '../shapes.ts';
import type { Limits, Prices } from './options.ts';

/** A board as a sweep meets it, from left to right. For a sweep up the wall, x and y have changed places. */
export interface Course {
  grid: Grid;
  tiles: Edges;
  prices: Prices;
  isHole: Uint8Array;
  firstAt: Int32Array;
  sizes: Sizes;
  /** The board's own number for each tile. */
  origin: Int32Array;
}

function turned(board: Board): Board {
  const old = board.grid;
  const tiles = board.tiles;
  const rows = old.x.lo.length;
  const isHole = new Uint8Array(old.size);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < old.rows; j++) isHole[j * rows + i] = board.isHole[i * old.rows + j];
  }
  return {
    grid: { x: old.y, y: old.x, rows, size: old.size },
    tiles: { count: tiles.count, left: tiles.bottom, bottom: tiles.left, right: tiles.top, top: tiles.right },
    isHole,
  };
}

function turnedSizes(sizes: Sizes): Sizes {
  return {
    minWidth: sizes.minHeight,
    maxWidth: sizes.maxHeight,
    minHeight: sizes.minWidth,
    maxHeight: sizes.maxWidth,
    maxShortSide: sizes.maxShortSide,
  };
}

function reorder(course: Course, order: Int32Array): void {
  const tiles = course.tiles;
  const prices = course.prices;
  course.origin = order;
  course.tiles = {
    count: tiles.count,
    left: pickedInts(tiles.left, order),
    bottom: pickedInts(tiles.bottom, order),
    right: pickedInts(tiles.right, order),
    top: pickedInts(tiles.top, order),
  };
  course.prices = {
    reducedCost: pickedReals(prices.reducedCost, order),
    score: pickedReals(prices.score, order),
    hint: pickedReals(prices.hint, order),
    maxArea: pickedReals(prices.maxArea, order),
  };
}

export function courseOf(board: Board, prices: Prices, limits: Limits): Course {
  const met = limits.isUpward ? turned(board) : board;
  const sorted = inNodeOrder(met.tiles, met.grid.rows, met.grid.size);
  const course: Course = {
    grid: met.grid,
    tiles: met.tiles,
    prices,
    isHole: met.isHole,
    firstAt: sorted.firstAt,
    sizes: limits.isUpward ? turnedSizes(limits.sizes) : limits.sizes,
    origin: counting(met.tiles.count),
  };
  const order = sorted.order;
  if (order) reorder(course, order);
  return course;
}
