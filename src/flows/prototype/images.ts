import * as z from 'zod';
import { Problem } from '../../core/problem.ts';
import { type Asset, copyAssets, planLogo, planPictures } from '../../core/prototype/assets.ts';
import { userPath } from '../../core/workspace/user-path.ts';
import { prototypeFolder } from '../../core/workspace/workspace.ts';
import { explain } from '../engine/asking.ts';
import { path } from '../engine/questions.ts';
import { type Question, type QuestionText, type State, type Task, task } from '../engine/steps.ts';
import { configured } from './setup.ts';

const NONE = 'none';

const KINDS = {
  logo: {
    label: 'Logo',
    prompt: 'Where is your logo?',
    hint: `Type its path, or drag the file here. "${NONE}" goes back to the generated mark.`,
    help: 'PNG, JPEG, WebP, GIF, AVIF or SVG, up to 10 MB. It is copied into the prototype, and stands beside the name.',
    plan: (full: string): Asset[] => [planLogo(full)],
  },
  pictures: {
    label: 'Pictures',
    prompt: 'Which folder holds your pictures?',
    hint: `Type its path, or drag it here. "${NONE}" goes back to the generated artwork.`,
    help: 'Up to 40 pictures of 10 MB each are copied into the prototype. One that is named after a record goes to that record, and the rest go in order.',
    plan: planPictures,
  },
};

/** Gives the copies that the user's files would get. */
export function imageQuestion(
  id: string,
  kind: keyof typeof KINDS,
  placing: Pick<QuestionText<never>, 'quiet'>,
): Question<Asset[]> {
  const { plan, ...words } = KINDS[kind];
  const schema = ({ workspace }: State) =>
    z
      .string()
      .min(1, 'Type a path.')
      .transform((typed, context) => {
        try {
          return typed === NONE ? [] : plan(userPath(workspace.root, typed));
        } catch (error) {
          if (!(error instanceof Problem)) throw error;
          context.addIssue({ code: 'custom', message: explain(error) });
          return z.NEVER;
        }
      });
  return path(id, { ...words, ...placing, schema });
}

export const copyTask = (id: string, assetsOf: (state: State) => Asset[]): Task<void> =>
  task(id, {
    title: 'Copy your pictures',
    when: (state) => assetsOf(state).length > 0,
    input: (state) => ({ slug: state.get(configured).slug, assets: assetsOf(state) }),
    run: ({ slug, assets }, { workspace }) => copyAssets(prototypeFolder(workspace, slug), assets),
  });
