import type { QuestionKind } from '../../../flows/engine/steps.ts';
import { gridInput } from './grid.tsx';
import type { Input } from './input.ts';
import { choiceInput, multipleInput } from './list.tsx';
import { secretInput } from './secret.tsx';
import { colorInput, pathInput, textInput } from './typed.tsx';

const INPUTS: Record<QuestionKind, Input> = {
  choice: choiceInput,
  confirm: choiceInput,
  multiple: multipleInput,
  text: textInput,
  color: colorInput,
  path: pathInput,
  grid: gridInput,
  secret: secretInput,
};

export const inputFor = (kind: QuestionKind): Input => INPUTS[kind];
