import { nounsOf } from '../blocks/kind.ts';
import { VIEWER } from '../sample/words.ts';
import type { Block, Screen } from '../schema.ts';
import { block, helperEntity, SIDE_SHELL, screen } from './plan.ts';
import { recordsPlan } from './records.ts';
import type { Starter } from './starter.ts';

/** A page of switches, which most products have somewhere. */
export const preferencesScreen = (id: string, title: string, shell: readonly Block[]): Screen =>
  screen({
    id,
    title,
    job: 'Choose what you hear about, and what others see.',
    primaryAction: 'Save changes',
    entryPoint: 'The menu',
    pattern: ['Grouped switches', 'Each choice is on or off, and needs a line to explain it.'],
    inMenu: true,
    icon: 'settings',
    blocks: [
      ...shell,
      block('page-header'),
      block('settings-group', { id: 'privacy', variant: 'privacy' }),
      block('settings-group'),
    ],
  });

export const settings: Starter = {
  name: 'settings',
  label: 'Account settings',
  summary: 'Profile, switches, the team and the plan.',
  noun: {
    prompt: 'What are the people on an account called?',
    hint: 'One word: member, colleague, volunteer.',
    usual: 'colleague',
  },
  offer: 'software',
  plan({ entity }) {
    const profile = {
      ...helperEntity(entity, ['Profile', 'Account'], 'Name: person, Email, Job title, Phone, City'),
      examples: [VIEWER],
    };
    const own = { entity: profile.id };
    const team = recordsPlan(entity, { shell: SIDE_SHELL });
    const profileBlocks = [
      ...SIDE_SHELL,
      block('page-header'),
      block('form', { ...own, variant: 'edit', text: { danger: 'Close account' } }),
    ];
    return {
      entities: [profile],
      screens: [
        screen({
          id: 'account',
          title: 'Profile',
          job: 'How you appear to the rest of your team.',
          primaryAction: 'Save changes',
          entryPoint: 'The menu',
          pattern: ['Single-page form', 'People come to change one thing, so all of it is in view.'],
          inMenu: true,
          icon: 'user',
          blocks: profileBlocks,
        }),
        preferencesScreen('notifications', 'Notifications', SIDE_SHELL),
        ...team.screens,
        screen({
          id: 'pricing',
          title: 'Plan',
          job: `Pay for as many ${nounsOf(entity).many} as you need.`,
          primaryAction: 'Choose a plan',
          entryPoint: 'The menu',
          pattern: ['Plan comparison', 'Three plans side by side are quick to weigh up.'],
          inMenu: true,
          icon: 'credit-card',
          blocks: [
            ...SIDE_SHELL,
            block('page-header'),
            block('pricing', {
              text: {
                heading: '',
                includes1: 'One person; Search and filters',
                includes2: 'Up to 10 people; Reminders and history; Help by email',
              },
            }),
          ],
        }),
        screen({
          id: 'cancel',
          title: 'Close account',
          job: 'Make sure before anything is lost.',
          primaryAction: 'Close account',
          entryPoint: 'A button of Profile',
          pattern: ['Confirmation dialog', 'Closing an account cannot be undone.'],
          blocks: [
            ...profileBlocks,
            block('dialog', {
              ...own,
              variant: 'delete',
              text: {
                title: 'Close your account?',
                body: 'Your profile and settings will be deleted after 30 days.',
                confirm: 'Close account',
                error: 'We couldn’t close your account',
              },
            }),
          ],
          states: ['default', 'error'],
        }),
      ],
      links: [
        { from: 'account', control: 'form.submit', to: ['account:success'], effect: 'update' },
        { from: 'account', control: 'form.danger', to: ['cancel'] },
        {
          from: 'notifications',
          control: 'settings-group.save',
          to: ['notifications:success'],
          feedback: 'Settings saved',
        },
        { from: 'pricing', control: 'pricing.choose', to: ['pricing:success'], feedback: 'Your plan is changed' },
        {
          from: 'cancel',
          control: 'dialog.confirm',
          to: ['account:success'],
          feedback: 'Your account closes in 30 days',
        },
        { from: 'cancel', control: 'dialog.cancel', to: ['account'] },
        ...team.links,
      ],
    };
  },
};
