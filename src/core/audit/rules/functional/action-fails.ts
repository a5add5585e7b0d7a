import { shownAddress } from '../../address.ts';
import { type Fault, rule } from '../../rule.ts';
import { NETWORK_FAULT } from '../console/failed-request.ts';

/** A server that says no to made-up input, or finds nothing for it, is doing its job. */
const isFault = (status: number, isInput: boolean): boolean =>
  status >= 500 || status === 405 || (!isInput && (status === 404 || status === 410));

export const actionFails = rule({
  id: 'action-fails',
  category: 'functional',
  severity: 'high',
  title: 'Using a control leads to an error',
  needs: ['action'],
  check({ action: { control, doing, reaction } }, { plan }): Fault[] {
    const { selector, type } = control;
    const { requests, arrival, destination, departure = '', appeared } = reaction;
    const broken = (url: string, outcome: string): Fault[] => {
      const missing = shownAddress(url, plan.baseUrl);
      return [{ selector, missing, detail: `${doing} asks for ${missing}, which ${outcome}.` }];
    };
    if (destination?.fault) return broken(departure, destination.fault);
    if (arrival && isFault(arrival.status, false)) return broken(arrival.url, `answers ${arrival.status}`);
    const isLookUp = (method: string): boolean =>
      method === 'GET' && (type === 'form' || type === 'text') && appeared.length > 0;
    const failed = requests.find(
      ({ status = 0, failure = '', method }) => isFault(status, isLookUp(method)) || NETWORK_FAULT.test(failure),
    );
    return failed ? broken(failed.url, failed.status ? `answers ${failed.status}` : 'gives no answer') : [];
  },
});
