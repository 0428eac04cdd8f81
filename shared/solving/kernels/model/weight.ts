import type { Materials } from '../shapes.ts';

/** Of a panel of `whole` mm², of which `glazed` are frames. */
export function weightOf(materials: Materials, whole: number, glazed: number): number {
  return ((whole - glazed) * materials.kgPerM2 + glazed * materials.frameKgPerM2) / 1e6;
}

/** The largest area of a panel that weighs at most `weight` and has `glazed` mm² of frames. */
export function areaFor(materials: Materials, weight: number, glazed: number): number {
  const spare = (weight + 1e-9) * 1e6 - glazed * materials.frameKgPerM2;
  if (materials.kgPerM2 === 0) return spare < 0 ? 0 : Infinity;
  return glazed + spare / materials.kgPerM2;
}
