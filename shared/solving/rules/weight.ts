import type { Instance } from '../instance.ts';
import { raised, type SolverRule } from './rule.ts';

export function weightRule({ rules: { maxWeight } }: Instance): SolverRule {
  const name = 'the greatest panel weight';
  return {
    onGrid(screen) {
      screen.limitWeight(maxWeight);
      return undefined;
    },
    easings: [{ rule: 'weight', limit: 'maxWeight', name, unit: 'kg', now: maxWeight, loosest: raised(maxWeight) }],
  };
}
