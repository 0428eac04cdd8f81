import { expect, test } from 'vitest';
import { Checker } from '../../../shared/rules/checker.ts';
import { RememberingChecker } from '../../../shared/solving/remembering-checker.ts';
import { dice, rect } from '../facades.ts';
import { twistedFacade } from './twists.ts';

test('a checker that remembers says what a plain one says, however often it is asked', () => {
  const verdicts = new Set();
  for (let seed = 0; seed < 20; seed++) {
    const problem = twistedFacade(seed, 'mixed', seed % 2 === 1);
    const [plain, remembering] = [new Checker(problem), new RememberingChecker(problem)];
    const { between } = dice(seed);
    const somePanel = (id) => {
      const [x, y] = [between(0, problem.width - 2), between(0, problem.height - 2)];
      return rect(x, y, between(2, problem.width - x), between(2, problem.height - y), { id });
    };
    for (let plan = 0; plan < 150; plan++) {
      const panels = [somePanel('a'), somePanel('b')];
      const check = plain.check(panels);
      expect(remembering.check(panels), `seed ${seed}`).toEqual(check);
      expect(remembering.mayAccept(panels[0]), `seed ${seed}`).toBe(plain.mayAccept(panels[0]));
      verdicts.add(check.valid);
    }
  }
  expect(verdicts).toEqual(new Set([true, false]));
});
