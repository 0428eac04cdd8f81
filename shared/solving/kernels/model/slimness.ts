import type { Sizes } from '../shapes.ts';

/** 2 for the least panel, and near 0 for a large one. Its sum over a row is least where the row is shared out evenly. */
export function slimness(sizes: Sizes, width: number, height: number): number {
  return sizes.minWidth / Math.max(sizes.minWidth, width) + sizes.minHeight / Math.max(sizes.minHeight, height);
}
