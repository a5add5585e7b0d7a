import { aboutScreen, block, helperEntity, publicShell, screen } from './plan.ts';
import type { Starter } from './starter.ts';

const WORDS = {
  software: {
    action: 'Start for free',
    title: 'Start your free month',
    done: 'You are on your way',
    body: 'We have emailed you a link to set up your account.',
  },
  goods: {
    action: 'Get in touch',
    title: 'Tell us what you would like',
    done: 'Thank you',
    body: 'We will reply by email within one working day.',
  },
  service: {
    action: 'Get in touch',
    title: 'Ask for a time',
    done: 'Thank you',
    body: 'We will be in touch within one working day to find a time.',
  },
};

export const landing: Starter = {
  name: 'landing',
  label: 'A landing page',
  summary: 'One page that makes the case: promise, features, prices and questions.',
  noun: {
    prompt: 'What is it about?',
    hint: 'What you sell, or help people with: invoice, cake, lesson.',
    usual: 'project',
  },
  hidesFields: true,
  offer: 'any',
  plan({ entity, offer }) {
    const { action, title, done, body } = WORDS[offer];
    const enquiry = helperEntity(
      entity,
      ['Enquiry', 'Request'],
      offer === 'software' ? 'Name: person, Email, Company' : 'Name: person, Email, Message',
    );
    const shell = publicShell({ action });
    const footer = block('footer');
    return {
      entities: [enquiry],
      screens: [
        screen({
          id: 'home',
          title: 'Home',
          job: 'Learn what it is, and decide whether it is for you.',
          primaryAction: action,
          entryPoint: 'A search, or a link that someone shared',
          pattern: [
            'Landing page',
            'Visitors know nothing yet, so it goes from the promise to the proof to the price.',
          ],
          inMenu: true,
          icon: 'house',
          blocks: [
            ...shell,
            block('hero', { entity: entity.id, text: { primary: action, secondary: 'See prices' } }),
            block('features'),
            block('testimonials'),
            block('banner', { text: { action } }),
            footer,
          ],
          states: ['default'],
        }),
        screen({
          id: 'pricing',
          title: 'Pricing',
          job: 'Compare the plans, and find answers before you commit.',
          primaryAction: 'Choose a plan',
          entryPoint: 'The menu',
          pattern: ['Plan comparison', 'Three plans side by side are quick to weigh up.'],
          inMenu: true,
          icon: 'tag',
          blocks: [...shell, block('pricing'), block('faq'), footer],
          states: ['default'],
        }),
        aboutScreen(shell),
        screen({
          id: 'sign-up',
          title,
          job: 'Leave your details, and hear back by email.',
          primaryAction: 'Send',
          entryPoint: 'The main button of Home',
          pattern: ['Short form', 'Each extra field loses people, so it asks for three things.'],
          blocks: [
            ...publicShell(),
            block('page-header'),
            block('form', {
              entity: enquiry.id,
              text: { submit: offer === 'software' ? 'Start for free' : 'Send', working: 'Sending' },
            }),
          ],
          states: ['default', 'loading', 'error'],
        }),
        screen({
          id: 'thanks',
          title: done,
          job: 'Know that it worked, and what happens next.',
          primaryAction: 'Back to the home page',
          entryPoint: `Sending the form of ${title}`,
          pattern: ['Confirmation page', 'It ends the visit on a clear promise.'],
          blocks: [
            ...publicShell(),
            block('confirmation', { text: { title: done, body, primary: 'Back to the home page' } }),
          ],
          states: ['default'],
        }),
      ],
      links: [
        ...['home', 'pricing', 'about'].map((from) => ({ from, control: 'top-nav.action', to: ['sign-up'] })),
        { from: 'home', control: 'hero.primary', to: ['sign-up'] },
        { from: 'home', control: 'hero.secondary', to: ['pricing'] },
        { from: 'home', control: 'banner.action', to: ['sign-up'] },
        { from: 'pricing', control: 'pricing.choose', to: ['sign-up'] },
        { from: 'sign-up', control: 'form.submit', to: ['thanks', 'home'] },
        { from: 'sign-up', control: 'form.cancel', to: ['home'] },
        { from: 'thanks', control: 'confirmation.primary', to: ['home'] },
      ],
    };
  },
};
