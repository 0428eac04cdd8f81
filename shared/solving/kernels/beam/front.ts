import { type Int, least, wrappedProduct } from '../host.ts';

/** Where a partial cover ends. For each row of cells in turn: the first bare one, and the farthest x that its joint can have. */
export class Front {
  readonly ends: Int32Array;
  /** The steps that need it still. */
  holders: Int = 1;
  nextSpare: Front | null = null;

  constructor(rows: Int) {
    this.ends = new Int32Array(2 * rows);
  }
}

export function hashOf(front: Int32Array): Int {
  let hash = 0;
  for (let at = 0, end = front.length; at < end; at += 2) hash = (wrappedProduct(hash, 0x01000193) + front[at]) | 0;
  return hash;
}

/** Whether `a` ends at the same cells as `b`, and no less far in any row. */
export function reachesAsFar(a: Int32Array, b: Int32Array): boolean {
  for (let at = 0, end = a.length; at < end; at += 2) {
    if (a[at] !== b[at] || a[at + 1] < b[at + 1]) return false;
  }
  return true;
}

/** Gives these rows the least of their reaches. */
export function alignReaches(front: Int32Array, bottom: Int, top: Int): void {
  let reach = front[2 * bottom + 1];
  for (let row = bottom; row < top; row++) reach = least(reach, front[2 * row + 1]);
  for (let row = bottom; row < top; row++) front[2 * row + 1] = reach;
}

/** For each top, the first bare cell in the rows that a tile from `bottom` up to it leaves alone; `none` without any. */
export function markFirstCells(front: Int32Array, bottom: Int, none: Int, firstCells: Int32Array): void {
  let first = none;
  for (let row = 0; row < bottom; row++) first = least(first, front[2 * row]);
  for (let top = front.length >> 1; top > bottom; top--) {
    firstCells[top] = first;
    first = least(first, front[2 * top - 2]);
  }
}
