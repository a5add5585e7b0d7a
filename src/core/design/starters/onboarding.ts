import { nounsOf } from '../blocks/kind.ts';
import { block, publicShell, screen } from './plan.ts';
import type { Starter } from './starter.ts';

export const onboarding: Starter = {
  name: 'onboarding',
  label: 'Signing up',
  summary: 'Welcome, create an account, set up in steps, and a first checklist.',
  noun: {
    prompt: 'What is the first thing that a new user makes?',
    hint: 'One thing, in your own words: project, invoice, habit.',
    usual: 'project',
  },
  offer: 'software',
  plan({ entity }) {
    const { one } = nounsOf(entity);
    const of = { entity: entity.id };
    const account = (id: string, title: string, job: string, variant?: string) =>
      screen({
        id,
        title,
        job,
        primaryAction: title,
        entryPoint: 'A button of Welcome',
        pattern: ['Single card', 'Nothing else on the screen competes with it.'],
        blocks: [...publicShell(), block('sign-in', variant ? { variant } : {})],
        states: ['default', 'loading', 'error'],
      });
    return {
      screens: [
        screen({
          id: 'welcome',
          title: 'Welcome',
          job: 'See what it is for, before giving any details.',
          primaryAction: 'Start for free',
          entryPoint: 'Opening the product for the first time',
          pattern: ['Welcome page', 'People sign up more readily once they know why.'],
          blocks: [...publicShell({ action: 'Sign in' }), block('hero', of), block('features')],
          states: ['default'],
        }),
        account('sign-up', 'Create account', 'Get an account with as little typing as possible.', 'create'),
        account('sign-in', 'Sign in', 'Get back in.'),
        screen({
          id: 'set-up',
          title: `Set up your first ${one}`,
          job: `Make a first ${one}, a few questions at a time.`,
          primaryAction: 'Finish',
          entryPoint: 'Creating an account',
          pattern: ['Form in steps', 'Small steps with visible progress are finished more often.'],
          blocks: [
            block('top-nav'),
            block('page-header'),
            block('steps-form', { ...of, text: { submit: 'Finish', cancel: 'Skip for now' } }),
          ],
          states: ['default', 'loading', 'error'],
        }),
        screen({
          id: 'home',
          title: 'Get started',
          job: 'A few minutes now, and you are set up for good.',
          primaryAction: `Add another ${one}`,
          entryPoint: 'Finishing the set-up, or signing in',
          pattern: ['Checklist', 'It shows what is left without forcing any of it.'],
          inMenu: true,
          icon: 'rocket',
          blocks: [
            block('top-nav'),
            block('page-header'),
            block('checklist', of),
            block('list', { ...of, variant: 'brief', width: 'half' }),
          ],
        }),
      ],
      links: [
        { from: 'welcome', control: 'hero.primary', to: ['sign-up', 'set-up', 'home'] },
        { from: 'welcome', control: 'top-nav.action', to: ['sign-in'] },
        { from: 'sign-up', control: 'sign-in.submit', to: ['set-up', 'home'] },
        { from: 'sign-up', control: 'sign-in.other', to: ['sign-in'] },
        { from: 'sign-in', control: 'sign-in.submit', to: ['home'] },
        { from: 'sign-in', control: 'sign-in.other', to: ['sign-up'] },
        { from: 'set-up', control: 'steps-form.submit', to: ['home:success'], effect: 'create' },
        { from: 'set-up', control: 'steps-form.cancel', to: ['home'] },
        { from: 'home', control: 'checklist.action', to: ['set-up'] },
      ],
    };
  },
};
