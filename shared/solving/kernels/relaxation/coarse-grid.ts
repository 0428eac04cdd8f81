import { type Int, real, whole } from '../host.ts';
import { counting } from '../lists.ts';
import { middlesOf } from '../model/ranges.ts';
import type { Axis } from '../shapes.ts';

/** How the ranges of one axis fall between lines: each lies `part` of the way from line `line` to the next. */
export interface Ruling {
  lines: Int;
  line: Int32Array;
  part: Float64Array;
  /** Its lines are evenly spaced. Otherwise each range has its own. */
  isCoarse: boolean;
}

export function fineRuling(axis: Axis): Ruling {
  const ranges = axis.lo.length;
  return { lines: ranges + 1, line: counting(ranges), part: new Float64Array(ranges), isCoarse: false };
}

export function coarseRuling(axis: Axis, spacing: number): Ruling {
  const middles = middlesOf(axis);
  const line = new Int32Array(middles.length);
  const part = new Float64Array(middles.length);
  for (let range = 0; range < middles.length; range++) {
    const place = real(middles[range] - axis.lo[0]) / spacing;
    line[range] = whole(place);
    part[range] = place - Math.floor(place);
  }
  return { lines: line[middles.length - 1] + 2, line, part, isCoarse: true };
}

/**
 * A coarse-grid preconditioner.
 * The corner equations, added up so as to say that a whole patch of wall is covered, or a whole stretch of joint lined
 * on both sides. They add nothing to the relaxation, but without them duals cross a long wall very slowly.
 */
export class CoarseGrid {
  readonly #across: Ruling;
  readonly #upward: Ruling;
  readonly #gain: number;
  /** For each node, the crossing of lines below and left of it, and how far on it lies. */
  readonly #crossing: Int32Array;
  readonly #partX: Float64Array;
  readonly #partY: Float64Array;
  readonly #signed: Float64Array;
  readonly #table: Float64Array;
  readonly #rate: Float64Array;

  /** `heaviest` is the most that one tile counts for in all these equations together. */
  constructor(across: Ruling, upward: Ruling, nodes: Int32Array, heaviest: number) {
    const rows = upward.line.length;
    this.#across = across;
    this.#upward = upward;
    this.#gain = 1 / heaviest;
    this.#crossing = new Int32Array(nodes.length);
    this.#partX = new Float64Array(nodes.length);
    this.#partY = new Float64Array(nodes.length);
    this.#signed = new Float64Array(nodes.length);
    this.#table = new Float64Array(across.lines * upward.lines);
    this.#rate = new Float64Array(across.lines * upward.lines);
    for (let node = 0; node < nodes.length; node++) {
      const column = whole(real(nodes[node]) / rows);
      const row = nodes[node] % rows;
      this.#crossing[node] = across.line[column] * upward.lines + upward.line[row];
      this.#partX[node] = across.part[column];
      this.#partY[node] = upward.part[row];
    }
  }

  /**
   * Makes each equation's step the smaller the more tiles it has.
   * `corners` counts four to a node: bottom left, top right, bottom right and top left.
   */
  tune(corners: Int32Array, restingDegree: number): void {
    const right = this.#across.isCoarse ? -1 : 1;
    const top = this.#upward.isCoarse ? -1 : 1;
    const signed = this.#signed;
    for (let node = 0; node < signed.length; node++) {
      const onLeft = corners[4 * node] + top * corners[4 * node + 3];
      signed[node] = real(onLeft + right * (corners[4 * node + 2] + top * corners[4 * node + 1]));
    }
    this.#collect(signed);
    for (let at = 0; at < this.#rate.length; at++) this.#rate[at] = this.#gain / (restingDegree + this.#table[at]);
  }

  /** Adds to each node's move what these equations ask for, given each node's shortfall of corners. */
  addMoves(moves: Float64Array, shortfall: Float64Array): void {
    const table = this.#table;
    const rate = this.#rate;
    const height = this.#upward.lines;
    this.#collect(shortfall);
    for (let at = 0, count = table.length; at < count; at++) table[at] *= rate[at];
    this.#sumBackward();

    const crossing = this.#crossing;
    const partX = this.#partX;
    const partY = this.#partY;
    for (let node = 0, count = moves.length; node < count; node++) {
      const at = crossing[node];
      const near = table[at] + partY[node] * (table[at + 1] - table[at]);
      const far = table[at + height] + partY[node] * (table[at + height + 1] - table[at + height]);
      moves[node] += near + partX[node] * (far - near);
    }
  }

  #collect(values: Float64Array): void {
    const table = this.#table.fill(0);
    const height = this.#upward.lines;
    const crossing = this.#crossing;
    const partX = this.#partX;
    const partY = this.#partY;
    for (let node = 0, count = values.length; node < count; node++) {
      if (values[node] === 0) continue;
      const at = crossing[node];
      const up = partY[node];
      const far = values[node] * partX[node];
      const near = values[node] - far;
      table[at] += near - near * up;
      table[at + 1] += near * up;
      table[at + height] += far - far * up;
      table[at + height + 1] += far * up;
    }
    this.#sumForward();
  }

  #sumForward(): void {
    const table = this.#table;
    const height = this.#upward.lines;
    if (this.#across.isCoarse) {
      for (let at = height; at < table.length; at++) table[at] += table[at - height];
    }
    if (!this.#upward.isCoarse) return;
    for (let first = 0; first < table.length; first += height) {
      for (let at = first + 1; at < first + height; at++) table[at] += table[at - 1];
    }
  }

  #sumBackward(): void {
    const table = this.#table;
    const height = this.#upward.lines;
    if (this.#across.isCoarse) {
      for (let at = table.length - height - 1; at >= 0; at--) table[at] += table[at + height];
    }
    if (!this.#upward.isCoarse) return;
    for (let first = 0; first < table.length; first += height) {
      for (let at = first + height - 2; at >= first; at--) table[at] += table[at + 1];
    }
  }
}
