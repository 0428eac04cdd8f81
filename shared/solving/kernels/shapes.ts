// The model's classes as kernels see them. Only what is listed is copied into WebAssembly's memory.
import type { Int } from './host.ts';

export interface Axis {
  lo: Int32Array;
  hi: Int32Array;
}

export interface Grid {
  x: Axis;
  y: Axis;
  rows: Int;
  size: Int;
}

/** The ranges of each tile's edges. The arrays may be longer than `count`. */
export interface Edges {
  count: Int;
  left: Int32Array;
  bottom: Int32Array;
  right: Int32Array;
  top: Int32Array;
}

export interface Figures {
  cost: Float64Array;
  maxArea: Float64Array;
  primal: Float64Array;
}

export interface Board {
  grid: Grid;
  tiles: Edges;
  isHole: Uint8Array;
}

export interface Sizes {
  minWidth: number;
  maxWidth: number;
  minHeight: number;
  maxHeight: number;
  maxShortSide: number;
}

export interface Materials {
  kgPerM2: number;
  frameKgPerM2: number;
}
