// A search may run for ten minutes, so what it holds must not grow with the time that it is given.
import { expect, test, vi } from 'vitest';
import { sweep } from '../../../shared/solving/beam/sweep.ts';
import { Budget } from '../../../shared/solving/budget.ts';
import { Instance } from '../../../shared/solving/instance.ts';
import { firstBoard } from '../../../shared/solving/model/first-board.ts';
import { pruned } from '../../../shared/solving/model/prune.ts';
import { AliveTiles } from '../../../shared/solving/strategies/alive-tiles.ts';
import { blockOfFlats } from '../blocks-of-flats.ts';
import { dice } from '../facades.ts';

const memories = vi.hoisted(() => []);

vi.mock('#compiled-kernels', async (original) => {
  const shipped = await original();
  function instantiate(...inputs) {
    const made = shipped.instantiate(...inputs);
    memories.push(made.memory);
    return made;
  }
  return { ...shipped, instantiate };
});

const endless = new Budget(Infinity);
const boardOf = (problem) => pruned(firstBoard(new Instance(problem), endless).board, endless);

function sweepAll(board, limits) {
  const zeros = new Float64Array(board.tiles.count);
  const prices = { reducedCost: zeros, slack: 0, score: board.tiles.cost, hint: zeros };
  return sweep(board, { ...prices, width: Infinity, attempt: 0, isCautious: false, ...limits }, endless);
}

test('a sweep up a long wall, whose fronts are long too, stays within its memory', () => {
  const board = boardOf(blockOfFlats(100_000, 6000, { isStacked: false }));
  const swept = sweepAll(board, { along: 'y', mostSteps: 1_000_000, mostBytes: 20e6 });
  expect(swept).toEqual({ covers: [], isWhole: false });
  const bytes = Math.max(...memories.map(({ buffer }) => buffer.byteLength));
  expect(bytes).toBeGreaterThan(20e6);
  // WebAssembly's memory grows by doubling.
  expect(bytes).toBeLessThan(60e6);
});

test('wherever its memory runs out, a sweep does not claim to have tried every cover', () => {
  const board = boardOf(blockOfFlats(9000, 6000));
  const all = sweepAll(board, { along: 'x' });
  expect(all.isWhole).toBe(true);
  expect(all.covers).not.toEqual([]);

  const verdicts = new Set();
  for (let mostBytes = 100; mostBytes < 1e8; mostBytes *= 1.5) {
    const swept = sweepAll(board, { along: 'x', mostBytes });
    expect(swept).toEqual(swept.isWhole ? all : { covers: [], isWhole: false });
    verdicts.add(swept.isWhole);
  }
  expect([...verdicts]).toEqual([false, true]);
});

test.each([1, 2, 3])('going back up restores the tiles of each level from its losses alone (seed %d)', (seed) => {
  const { chance } = dice(seed);
  const levels = [Int32Array.from({ length: 200 }, (_, tile) => tile)];
  const alive = new AliveTiles(levels[0]);
  for (let move = 0; move < 300; move++) {
    if (levels.length > 1 && chance(0.5)) {
      levels.pop();
      alive.restore();
    } else {
      const share = [0, 0.5, 0.9, 1][move % 4];
      levels.push(alive.tiles.filter(() => chance(share)));
      alive.narrowTo(levels.at(-1));
    }
    expect(alive.tiles).toEqual(levels.at(-1));
  }
});
