import { checkBudget, type Int, least, real, whole } from '../host.ts';
import type { Board } from '../shapes.ts';
import { type Course, courseOf } from './course.ts';
import { alignReaches, Front, markFirstCells } from './front.ts';
import { KeptSteps } from './kept-steps.ts';
import { type Moves, movesOn } from './moves.ts';
import type { Limits, Prices } from './options.ts';
import { Queue } from './queue.ts';
import { coverOf, Step, StepStore } from './steps.ts';

export interface Covers {
  /** Best first. */
  covers: Int32Array[];
  /** No partial cover was dropped for want of width, steps or memory. */
  isWhole: boolean;
}

/** Asking the time is slow beside a step. */
const STEPS_A_CHECK = 512;

/**
 * A sweep from left to right, in which partial covers wait at their first bare cell and only the best go on: beam search,
 * https://www.computer-dictionary-online.org/definitions-b/beam-search.html. With no limit on its width it is exhaustive.
 */
class Sweep {
  readonly #course: Course;
  readonly #limits: Limits;
  readonly #moves: Moves;
  readonly #store: StepStore = new StepStore();
  readonly #kept: KeptSteps = new KeptSteps();
  readonly #waiting: Array<Queue | null>;
  readonly #rowLag: Float64Array;
  readonly #firstAbove: Int32Array;
  readonly #reachUpTo: Int32Array;
  readonly #lagUpTo: Float64Array;
  #isWhole: boolean = true;
  #steps: number = 0;
  #unchecked: Int = STEPS_A_CHECK;

  constructor(course: Course, limits: Limits) {
    const rows = course.grid.rows;
    const rowLag = new Float64Array(rows);
    for (let row = 0; row < rows; row++) rowLag[row] = (limits.lag * real(course.grid.y.lo[row])) / limits.largestPanel;
    this.#course = course;
    this.#limits = limits;
    this.#moves = movesOn(course, limits.attempt);
    this.#waiting = new Array<Queue | null>(course.grid.size + 1).fill(null);
    this.#rowLag = rowLag;
    this.#firstAbove = new Int32Array(rows);
    this.#reachUpTo = new Int32Array(rows);
    this.#lagUpTo = new Float64Array(rows);
  }

  run(): Covers {
    const size = this.#course.grid.size;
    const front = new Front(this.#course.grid.rows - 1);
    let start = size;
    for (let row = 0; row < this.#course.grid.rows - 1; row++) {
      const cell = this.#moves.openFrom[row];
      front.ends[2 * row] = cell;
      front.ends[2 * row + 1] = this.#farEnd(cell);
      start = least(start, cell);
    }
    this.#enqueue(start, new Step(front));
    this.#steps = 0;

    for (let cell = start; cell < size; cell++) {
      const queue = this.#waiting[cell];
      if (queue && !this.#leave(cell, queue)) return { covers: [], isWhole: false };
    }
    return { covers: this.#bestCovers(), isWhole: this.#isWhole };
  }

  #bestCovers(): Int32Array[] {
    const covers: Int32Array[] = [];
    const finished = this.#waiting[this.#course.grid.size];
    if (!finished) return covers;
    let step = finished.first;
    while (step) {
      step.rank = step.score;
      step = step.next;
    }
    finished.sort();
    step = finished.first;
    while (step && covers.length < this.#limits.coversReturned) {
      covers.push(coverOf(step, this.#course.origin));
      step = step.next;
    }
    return covers;
  }

  #isSpent(): boolean {
    return this.#steps > this.#limits.mostSteps || this.#store.bytes > this.#limits.mostBytes;
  }

  /** False if the steps or the memory ran out. */
  #leave(cell: Int, queue: Queue): boolean {
    this.#keepBest(queue);
    if (this.#isSpent()) return false;
    for (let index = 0, count = this.#kept.close(); index < count; index++) {
      const step = this.#kept.steps[index];
      this.#tick();
      this.#goOn(step, cell);
      this.#store.release(step);
      if (this.#isSpent()) return false;
    }
    return true;
  }

  #tick(): void {
    if (++this.#unchecked < STEPS_A_CHECK) return;
    this.#unchecked = 0;
    checkBudget();
  }

  #farEnd(cell: Int): Int {
    const grid = this.#course.grid;
    return cell === grid.size ? 0 : grid.x.hi[whole(real(cell) / grid.rows)];
  }

  /** Moves a step's front past its tile. */
  #lay(step: Step): void {
    const front = this.#store.ownFront(step);
    if (step.tile < 0) return;
    const tiles = this.#course.tiles;
    const openFrom = this.#moves.openFrom;
    const column = tiles.right[step.tile] * this.#course.grid.rows;
    for (let row = tiles.bottom[step.tile], top = tiles.top[step.tile]; row < top; row++) {
      const cell = openFrom[column + row];
      front[2 * row] = cell;
      front[2 * row + 1] = cell === column + row ? step.reach : this.#farEnd(cell);
    }
  }

  /** The partial covers at a cell that no other outdoes, as many as the width allows. */
  #keepBest(queue: Queue): void {
    queue.sort();
    let step = queue.first;
    while (step && !this.#isSpent()) {
      const next: Step | null = step.next;
      this.#tick();
      this.#lay(step);
      if (this.#kept.outdo(step)) this.#store.release(step);
      else if (real(this.#kept.count) < this.#limits.width) this.#kept.add(step);
      else break;
      step = next;
    }
    if (step) this.#isWhole = false;
    this.#store.releaseFrom(step);
  }

  /** Measures a front for the tiles that start at `cell`. Returns the row at which the room for them ends. */
  #measure(front: Int32Array, cell: Int): Int {
    const grid = this.#course.grid;
    const bottom = cell % grid.rows;
    let room = bottom;
    while (room < grid.rows - 1 && front[2 * room] === cell + room - bottom) room++;

    // Rows that end side by side may turn out to share one joint.
    if (this.#limits.isCautious) alignReaches(front, bottom, room);
    const farEnd = this.#farEnd(cell);
    const rowLag = this.#rowLag;
    let reach = farEnd;
    let lag = 0.0;
    for (let row = bottom; row < room; row++) {
      reach = least(reach, front[2 * row + 1]);
      lag += real(farEnd - front[2 * row + 1]) * (rowLag[row + 1] - rowLag[row]);
      this.#reachUpTo[row + 1] = reach;
      this.#lagUpTo[row + 1] = lag;
    }
    markFirstCells(front, bottom, grid.size, this.#firstAbove);
    return room;
  }

  #goOn(step: Step, cell: Int): void {
    const course = this.#course;
    const tiles = course.tiles;
    const prices = course.prices;
    const x = course.grid.x;
    const minWidth = whole(course.sizes.minWidth);
    const isCautious = this.#limits.isCautious;
    const slack = this.#limits.slack;
    const room = this.#measure(step.front.ends, cell);
    const bottom = cell % course.grid.rows;
    const left = whole(real(cell) / course.grid.rows);
    // A panel with both sides in one range has no tile, so it could stand here unseen and move the joint on.
    const canHidePanel = x.hi[left] - x.lo[left] >= minWidth && !isCautious;

    for (let tile = course.firstAt[cell], last = course.firstAt[cell + 1]; tile < last; tile++) {
      const top = tiles.top[tile];
      if (top > room || step.reducedCost + prices.reducedCost[tile] > slack) continue;
      const right = tiles.right[tile];
      const start = canHidePanel ? x.hi[left] : this.#reachUpTo[top];
      const isBlank = prices.maxArea[tile] === 0;
      const reach = isBlank ? x.hi[right] : least(x.hi[right], start + this.#moves.widest[tile]);
      if (reach < x.lo[right] || (isCautious && !isBlank && reach - start < minWidth)) continue;

      const lag = real(x.hi[right] - reach) * (this.#rowLag[top] - this.#rowLag[bottom]) - this.#lagUpTo[top];
      const rank = step.rank + prices.hint[tile] + lag;
      const next = least(this.#moves.nextCell[tile], this.#firstAbove[top]);
      const queue = this.#waiting[next];
      if (queue && rank >= queue.cutoff) continue;
      const further = this.#store.after(step);
      further.tile = tile;
      further.reach = reach;
      further.reducedCost = step.reducedCost + prices.reducedCost[tile];
      further.score = step.score + prices.score[tile];
      further.rank = rank;
      this.#enqueue(next, further);
    }
  }

  #enqueue(cell: Int, step: Step): void {
    const known = this.#waiting[cell];
    const queue = known ? known : new Queue();
    this.#waiting[cell] = queue;
    this.#steps++;
    queue.add(step);
    // Many will prove to be outdone, so several times the width are held.
    const held = 4 * this.#limits.width;
    if (real(queue.length) < 2 * held) return;
    queue.sort();
    this.#store.releaseFrom(queue.keepFirst(whole(held)));
    this.#isWhole = false;
  }
}

export function sweep(board: Board, prices: Prices, limits: Limits): Covers {
  return new Sweep(courseOf(board, prices, limits), limits).run();
}
