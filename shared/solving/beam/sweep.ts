import type { Budget } from '../budget.ts';
import { kernels, serving } from '../kernel-runner.ts';
import type { Direction } from '../model/axis.ts';
import type { Board } from '../model/board.ts';
import { largestPanel } from '../relaxation/area-bound.ts';
import { BEAM } from '../tuning.ts';

interface SweepOptions {
  /** The sweep keeps exact account of sizes along this axis, and guesses those across it. */
  along: Direction;
  /** How many partial covers to carry on from at each cell. */
  width: number;
  /** Give up after this many partial covers in all. */
  mostSteps?: number;
  /** Or once those that it holds take this much memory. */
  mostBytes?: number;
  /** No cover is wanted whose tiles' `reducedCost` adds up to more than `slack`. */
  reducedCost: Float64Array;
  slack: number;
  /** What is to be least. */
  score: Float64Array;
  /** Decides which partial covers go on where there are too many. Lower is better. */
  hint: Float64Array;
  /** Take only steps that real panels can follow. Otherwise take every step that they might, as a proof must. */
  isCautious: boolean;
  /** Picks those guesses. At 0 every tile is as slim as its ranges allow, as a proof needs. */
  attempt: number;
}

interface Swept {
  /** Best first. */
  covers: number[][];
  /** No partial cover was dropped for want of width, steps or memory. */
  isWhole: boolean;
}

/** A beam search for covers. With no limit on its width it is exhaustive. */
export function sweep(board: Board, options: SweepOptions, budget: Budget): Swept {
  const { instance, tiles } = board;
  const prices = { ...options, maxArea: tiles.maxArea };
  const limits = {
    ...options,
    isUpward: options.along === 'y',
    mostSteps: options.mostSteps ?? Infinity,
    mostBytes: options.mostBytes ?? BEAM.mostBytes,
    sizes: instance.sizes,
    lag: BEAM.lag,
    largestPanel: largestPanel(instance),
    coversReturned: BEAM.coversReturned,
  };
  const { covers, isWhole } = serving({ budget }, () => kernels.sweep(board, prices, limits));
  return { covers: covers.map((cover) => [...cover]), isWhole };
}
