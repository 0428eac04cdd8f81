import { afterEach, expect, test, vi } from 'vitest';
import { blockOfFlats } from '../blocks-of-flats.ts';
import { taskFor } from '../facades.ts';

const { Module, Instance, CompileError } = WebAssembly;
const task = taskFor(blockOfFlats(30_000, 9000, { isStacked: false }));

async function solvedWith(webAssembly) {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', webAssembly);
  const { solveFacade } = await import('../../../shared/job/solve-facade.ts');
  return solveFacade(task, { clock: () => 0 });
}

const throwing = (error) =>
  class {
    constructor() {
      throw error;
    }
  };

afterEach(() => vi.unstubAllGlobals());

test('a search runs in one instance of the WebAssembly module', async () => {
  const made = [];
  class Counted extends Instance {
    constructor(module, imports) {
      super(module, imports);
      made.push(this.exports.memory);
    }
  }
  await solvedWith({ Module, Instance: Counted });
  expect(made).toHaveLength(1);
  expect(made[0].buffer.byteLength).toBeGreaterThan(1e6);
});

test.each([
  ['there is no WebAssembly', undefined],
  ["a page's policy forbids it", { Module: throwing(new CompileError('Refused')), Instance }],
  ['there is no room for its memory', { Module, Instance: throwing(new RangeError('Out of memory')) }],
])('the result is the same where %s', async (_, lacking) => {
  const usual = await solvedWith({ Module, Instance });
  expect(usual).toMatchObject({ status: 'solved', optimal: true });
  expect(await solvedWith(lacking)).toEqual(usual);
});

test('a judge may call a kernel without harm to the one that asked it', async () => {
  vi.resetModules();
  const { kernels, serving } = await import('../../../shared/solving/kernel-runner.ts');
  const { Budget } = await import('../../../shared/solving/budget.ts');
  const { Instance: Facade } = await import('../../../shared/solving/instance.ts');
  const { sieve, screen } = new Facade(blockOfFlats(12_000, 6000)).firstEnumerator(new Budget(Infinity));
  const span = { lastLeft: screen.grid.x.length - 1, lastBottom: screen.grid.rows - 1, firstRight: 0, firstTop: 0 };
  const listedBy = (judge) =>
    serving({ judge }, () => kernels.listTiles({ ...sieve, unquestioned: -Infinity }, span, Infinity));
  const plain = listedBy(() => 7);
  expect(plain.maxArea.length).toBeGreaterThan(100);
  expect(listedBy(() => kernels.counting(1000)[7])).toEqual(plain);
});
