import { repeat, type State, task } from '../engine/steps.ts';
import { endpoints } from './flags.ts';
import { requestOf, siteOf } from './request.ts';
import * as asked from './sign-in.ts';
import { lastVisit, type VisitInput, visit } from './visit.ts';

const inputOf = (state: State): VisitInput => ({
  request: requestOf(state),
  isWeb: siteOf(state)?.isWeb === true,
  wall: lastVisit(state)?.wall,
  isByHand: state.find(asked.way) === 'by-hand',
  username: state.find(asked.username),
  signInAt: state.all(asked.signInAt)[0],
  cookieFile: state.find(asked.cookies),
  tokenKey: asked.storageKeyOf(state),
  endpoints: state.find(endpoints),
  basic: siteOf(state)?.basic,
  password: state.find(asked.password),
  attach: state.find(asked.attach),
  cookieHeader: state.find(asked.cookieHeader),
  token: state.find(asked.token),
});

/** Signing in is part of this task, since a session cannot be saved: an audit that is resumed signs in again. */
const visiting = task(visit.id, {
  title: 'Check the site',
  when: (state) => asked.isFirstRound(state) || state.get(asked.way) !== 'skip',
  blames: asked.signInQuestions,
  input: inputOf,
  run: async (input, context) => (await import('./visit-site.ts')).visitSite(input, context),
});

export const auditRounds = repeat('audit', {
  steps: [...asked.signInQuestions, visiting],
  // The first round offers no sign-in.
  shownAs: (round) => Math.max(1, round - 1),
  until: (state) => state.find(asked.way) === 'skip' || !state.get(visiting).wall,
});
