import { join } from 'node:path';
import { listPrototypes } from '../../core/prototype/list.ts';
import { categoriesOf } from '../../core/system/adopt/categories.ts';
import { describeAdjustments } from '../../core/system/contrast.ts';
import { SECTION_NAMES, SECTIONS } from '../../core/system/sections.ts';
import { STYLEBOARD } from '../../core/system/styleboard.ts';
import { wrap } from '../../core/text/lines.ts';
import { listOf } from '../../core/text/words.ts';
import { shownPath } from '../../core/workspace/workspace.ts';
import type { Flow, Report } from '../engine/flow.ts';
import { group, type State } from '../engine/steps.ts';
import { fact, pathFact } from '../parts/facts.ts';
import { noteLines } from '../parts/token-sources.ts';
import { adoption } from './adopt.ts';
import { categoryLines } from './adoption-view.ts';
import { before } from './before.ts';
import { overview } from './panels.ts';
import { recorded, review, written } from './review.ts';
import { settingsSteps } from './settings.ts';

function report(state: State): Report {
  const { workspace } = state;
  const system = state.find(recorded) ?? state.get(written);
  const { gate, sections, settings, tokens, approvedBy } = system;
  const dir = shownPath(workspace, workspace.system);
  const styleboard = shownPath(workspace, join(workspace.system, STYLEBOARD));
  const adjustments = describeAdjustments(tokens, settings);
  const categories = settings?.adopted && categoriesOf(settings.adopted, tokens);
  const warnings = state.find(adoption)?.warnings;
  const affected = listPrototypes(workspace).flatMap(({ slug, tokensChanged }) => (tokensChanged ? [slug] : []));
  const approved = SECTION_NAMES.length - gate.missing.length;
  return {
    result: {
      dir,
      styleboard,
      approved: gate.open,
      approvedBy,
      sections,
      missing: gate.missing,
      settings,
      adjustments,
      categories,
      warnings,
    },
    receipt: {
      good: gate.open,
      verdict: gate.open
        ? `The design system is approved${approvedBy ? ` by ${approvedBy}` : ''}.`
        : `The design system is written, with ${approved} of ${SECTION_NAMES.length} parts approved.`,
      body: (width) => [
        ...overview(system, width),
        [],
        ...(categories && warnings ? [...categoryLines(categories, width), ...noteLines(warnings, width), []] : []),
        ...adjustments.flatMap((text) => [...wrap(text, width, 'warn')]),
        ...(adjustments.length ? [[]] : []),
        ...(gate.open || !approved ? [] : fact('Waiting', listOf(gate.missing.map((it) => SECTIONS[it].label)), width)),
        ...(affected.length
          ? fact('Look again', `${listOf(affected)}: approved before this change`, width, 'warn')
          : []),
        pathFact('Files', `${dir}/`),
        pathFact('Styleboard', styleboard),
      ],
      next: gate.open ? 'Make a prototype with it: draftline prototype' : undefined,
    },
  };
}

export const systemFlow: Flow = {
  command: 'system',
  stages: ['Choose', 'Approve'],
  steps: [group({ stage: 'Choose', steps: [before, ...settingsSteps] }), group({ stage: 'Approve', steps: [review] })],
  subject: () => 'the design system',
  report,
};
