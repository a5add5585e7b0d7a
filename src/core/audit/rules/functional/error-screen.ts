import { steadyText } from '../../address.ts';
import { rule } from '../../rule.ts';

export const errorScreen = rule({
  id: 'error-screen',
  category: 'functional',
  severity: 'critical',
  title: 'A page shows an error instead of its content',
  needs: ['screen'],
  check({ screen: { error } }, { plan, page }) {
    // A site's own pages for errors are meant to say so.
    if (!error || /(^|\/)(_?error|[45]\d\d|not-?found|offline)(\.\w+|\/)?$/i.test(page.path)) return [];
    const said = steadyText(error.text, plan.baseUrl);
    return [{ selector: error.selector, cause: said, detail: `${page.label} says "${said}".` }];
  },
});
