import type { Int } from '../host.ts';
import type { Axis, Sizes } from '../shapes.ts';

export function middlesOf(axis: Axis): Int32Array {
  const middles = new Int32Array(axis.lo.length);
  for (let range = 0; range < middles.length; range++) middles[range] = (axis.lo[range] + axis.hi[range]) >> 1;
  return middles;
}

/** 1 for each of so many ranges in which a tile starts or ends. */
export function usedRanges(ranges: Int, starts: Int32Array, ends: Int32Array): Uint8Array {
  const isUsed = new Uint8Array(ranges);
  for (let tile = 0, count = starts.length; tile < count; tile++) {
    isUsed[starts[tile]] = 1;
    isUsed[ends[tile]] = 1;
  }
  return isUsed;
}

/** The greatest length of one side of a panel, given the least that its other side can be. */
export function longestSide(limit: number, sizes: Sizes, maxArea: number, otherSide: number): number {
  const bySizes = otherSide > sizes.maxShortSide ? Math.min(limit, sizes.maxShortSide) : limit;
  return Math.min(bySizes, Math.floor(maxArea / otherSide));
}
