import { rule } from '../../rule.ts';
import { faultFrom, flawsOf } from './flaws.ts';

const VERBS: Record<string, string> = {
  texts: 'has its letters mixed up with those of',
  hidden: 'is partly hidden behind',
  across: 'runs into',
  boxes: 'overlaps',
};

export const collision = rule({
  id: 'collision',
  category: 'visual',
  severity: 'medium',
  title: 'Two things overlap',
  needs: ['layoutFlaws'],
  check: ({ layoutFlaws }) =>
    flawsOf(layoutFlaws, 'collision').map((flaw) => faultFrom(flaw, `${flaw.name} ${VERBS[flaw.how]} ${flaw.other}.`)),
});
