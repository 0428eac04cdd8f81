// Every call of a kernel is made three ways: as shipped, compiled with bounds checks, and from its source.
import { deepStrictEqual } from 'node:assert/strict';
import { describe, expect, test, vi } from 'vitest';
import { solveFacade } from '../../../shared/job/solve-facade.ts';
import { Budget, OutOfBudget } from '../../../shared/solving/budget.ts';
import { Instance } from '../../../shared/solving/instance.ts';
import * as source from '../../../shared/solving/kernels/exports.ts';
import { firstBoard } from '../../../shared/solving/model/first-board.ts';
import { survivors } from '../../../shared/solving/model/prune.ts';
import { HARD } from '../../bench/hard-facades.ts';
import { blockOfFlats } from '../blocks-of-flats.ts';
import { facade, gable, rect, taskFor } from '../facades.ts';
import { search } from './search.ts';
import { shifted, TWISTS, twistedFacade } from './twists.ts';

const called = vi.hoisted(() => new Set());

vi.mock('../../../shared/solving/kernel-runner.ts', async (original) => {
  const shipped = await original();
  const { compileKernels } = await import('../../../infra/build/kernels.ts');
  const host = await import('../../../shared/solving/kernels/host.ts');
  const script = Buffer.from(await compileKernels({ isChecked: true })).toString('base64');
  const { binary, instantiate } = await import(`data:text/javascript;base64,${script}`);
  const checked = instantiate(new WebAssembly.Module(Buffer.from(binary, 'base64')), { host });

  function threeWays(name, inSource, inputs) {
    called.add(name);
    const result = shipped.kernels[name](...inputs);
    deepStrictEqual(inSource(...inputs), result, `${name} differs from its source`);
    // This comes last, so it would also meet any input that the source had changed.
    checked.reset();
    deepStrictEqual(checked[name](...inputs), result, `${name} differs from its checked build`);
    return result;
  }
  const all = Object.entries(await import('../../../shared/solving/kernels/exports.ts'));
  const wrapped = all.map(([name, inSource]) => [name, (...inputs) => threeWays(name, inSource, inputs)]);
  return { ...shipped, kernels: Object.fromEntries(wrapped) };
});

/** A clock that stood still for one way and ran out for the next would set them apart. */
const solve = (problem, options) => solveFacade(taskFor(problem, options), { clock: () => 0 });

describe('the compiled kernels give what their source gives, bit for bit, and stay inside their arrays', () => {
  test.each([...Object.keys(TWISTS), 'mixed'])('on tiny façades with %s', (twist) => {
    const counts = Array.from({ length: 12 }, (_, seed) => {
      const problem = shifted(twistedFacade(seed, twist, false), seed % 2 === 0 ? 0 : -3);
      return search(problem, 'optimal', Infinity).fewest;
    });
    expect(counts.some(Number.isFinite)).toBe(true);
  });

  test.each([
    ['a block of flats, with further plans', blockOfFlats(30_000, 9000, { isStacked: false }), { solutions: 3 }],
    ['a tower that takes several rounds', HARD['tower, 15.8 m, 8 storeys, light crane'][0]],
    ['a gable', facade(9000, 7000, { outline: gable(9000, 4000, 7000) })],
    [
      'a wall whose areas overflow 32 bits',
      facade(400_000, 150_000, {
        exclusions: [rect(90_000, 0, 70_000, 60_000)],
        rules: {
          ...{ minWidth: 9000, minHeight: 9000, maxWidth: 120_000, maxHeight: 120_000, maxShortSide: 70_000 },
          ...{ maxWeight: 3e5, fastener: { capacity: 1e5 } },
        },
      }),
    ],
  ])('on %s', async (_, problem, options = {}) => {
    expect(await solve(problem, options)).toMatchObject({ status: 'solved', optimal: true });
  });

  test('and between them these walls call every kernel', () => {
    expect([...called].sort()).toEqual(Object.keys(source).sort());
  });
});

test('a kernel that is stopped by its budget leaves nothing behind for the next call', () => {
  const { board } = firstBoard(new Instance(blockOfFlats(20_000, 9000)), new Budget(Infinity));
  const before = survivors(board, board.tiles.all(), new Budget(Infinity));
  expect(() => survivors(board, board.tiles.all(), new Budget(0))).toThrow(OutOfBudget);
  expect(survivors(board, board.tiles.all(), new Budget(Infinity))).toEqual(before);
});
