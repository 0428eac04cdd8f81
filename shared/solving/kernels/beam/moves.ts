import { type Int, least, real, whole } from '../host.ts';
import { longestSide, middlesOf } from '../model/ranges.ts';
import { scrambled } from '../scrambled.ts';
import type { Axis } from '../shapes.ts';
import type { Course } from './course.ts';

/** Attempt 0 hopes that heights will work out; 1 takes the middle of each range; later ones vary. */
function levelsFor(y: Axis, attempt: Int): Int32Array | null {
  if (attempt % 4 === 0) return null;
  const levels = middlesOf(y);
  for (let range = 0; attempt > 1 && range < levels.length; range++) {
    const pick = scrambled(attempt * 7919 + y.lo[range]) % 3;
    if (pick === 1) levels[range] = y.lo[range];
    if (pick === 2) levels[range] = y.hi[range];
  }
  return levels;
}

/** For each cell, the first one at or after it in its row that is no hole; the grid's size where there is none. */
function openCells(course: Course): Int32Array {
  const size = course.grid.size;
  const open = new Int32Array(size);
  for (let cell = size - 1; cell >= 0; cell--) {
    const next = cell + course.grid.rows;
    if (course.isHole[cell]) open[cell] = next < size ? open[next] : size;
    else open[cell] = cell;
  }
  return open;
}

function nextCells(course: Course, openFrom: Int32Array): Int32Array {
  const tiles = course.tiles;
  const cells = new Int32Array(tiles.count);
  for (let tile = 0; tile < tiles.count; tile++) {
    const first = tiles.right[tile] * course.grid.rows + tiles.bottom[tile];
    const end = first + tiles.top[tile] - tiles.bottom[tile];
    let next = openFrom[first];
    for (let cell = first + 1; cell < end && next > cell; cell++) next = least(next, openFrom[cell]);
    cells[tile] = next;
  }
  return cells;
}

function widths(course: Course, levels: Int32Array | null): Int32Array {
  const tiles = course.tiles;
  const sizes = course.sizes;
  const y = course.grid.y;
  const widest = new Int32Array(tiles.count);
  for (let tile = 0; tile < tiles.count; tile++) {
    const bottom = tiles.bottom[tile];
    const top = tiles.top[tile];
    const maxArea = course.prices.maxArea[tile];
    let height = real(y.lo[top] - y.hi[bottom]);
    if (levels && maxArea < Infinity) height = real(levels[top] - levels[bottom]);
    else if (height < sizes.minHeight) height = sizes.minHeight;
    if (height < sizes.minHeight || height > sizes.maxHeight) continue;
    widest[tile] = whole(longestSide(sizes.maxWidth, sizes, maxArea, height));
  }
  return widest;
}

/** What laying each tile does to a front, worked out once a sweep. */
export interface Moves {
  openFrom: Int32Array;
  /** The first bare cell to the right of the tile. */
  nextCell: Int32Array;
  /** How wide the tile can be; 0 where the heights given leave it no valid panel. */
  widest: Int32Array;
}

export function movesOn(course: Course, attempt: Int): Moves {
  const openFrom = openCells(course);
  const widest = widths(course, levelsFor(course.grid.y, attempt));
  return { openFrom, nextCell: nextCells(course, openFrom), widest };
}
