import { rule } from '../../rule.ts';

/** These have nothing to do on a page that was only just opened. */
const UNDOES =
  /^\W*(clear|reset|undo|redo|cancel|stop|pause|close|dismiss|collapse|prev(ious)?|first|decrease|less|all|show all|(back|scroll|go) to top)\b|^[-−–‹«<←]$/i;

export const deadControl = rule({
  id: 'dead-control',
  category: 'functional',
  severity: 'high',
  title: 'A control does nothing',
  needs: ['click'],
  check({ click: { control, doing, reaction, worksLater } }) {
    if (reaction.didSomething || worksLater || control.isCurrent || control.type === 'pointer') return [];
    if (control.hasListener && UNDOES.test(control.name)) return [];
    // A link to "#" with no script behind it is a placeholder, and a site tends to have several.
    const isPlaceholder = control.kind.split('.')[0] === 'a' && !control.hasListener;
    return [
      {
        selector: control.selector,
        cause: isPlaceholder ? control.kind : `${control.kind} ${control.name}`,
        severity: isPlaceholder ? 'medium' : 'high',
        detail: `${doing} changes nothing on the page, asks the server for nothing and leads nowhere.`,
      },
    ];
  },
});
