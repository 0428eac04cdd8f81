import { type Rect, rectKey } from '../geometry/rect.ts';
import type { Part } from '../model/problem.ts';
import type { Check } from '../model/result.ts';
import { Checker } from '../rules/checker.ts';
import type { Fault } from '../rules/fault.ts';
import { panelFaults } from '../rules/panel-rules.ts';

/** About 10 MB. */
const MOST_REMEMBERED = 100_000;

/** A search shows the checker the same panels again and again, so this one remembers those that it has passed. */
export class RememberingChecker extends Checker {
  readonly #passed = new Set<string>();

  override firstFault(panel: Rect): Fault | undefined {
    const key = rectKey(panel);
    if (this.#passed.has(key)) return undefined;
    const fault = super.firstFault(panel);
    if (this.#passed.size === MOST_REMEMBERED) this.#passed.clear();
    if (!fault) this.#passed.add(key);
    return fault;
  }

  override check(panels: readonly Part[], ownFaults = (panel: Part): Fault[] => this.#faultsOf(panel)): Check {
    return super.check(panels, ownFaults);
  }

  #faultsOf(panel: Rect): Fault[] {
    return this.accepts(panel) ? [] : panelFaults(this.survey, panel);
  }
}
