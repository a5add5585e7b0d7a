import type { Destination } from '../destinations.ts';
import type { Screen } from '../in-page/screen.ts';
import type { ConsoleError, LoggedRequest } from '../log.ts';
import type { Control } from './in-page/controls.ts';
import type { Filling, FormFacts } from './in-page/forms.ts';
import type { FocusStop } from './in-page/walk.ts';
import type { Change } from './in-page/watch.ts';

/** What followed one action. Whatever the page did or showed before it is left out. */
export interface Reaction extends Change {
  /** Anything at all happened, seen or unseen. */
  didSomething: boolean;
  errors: ConsoleError[];
  requests: LoggedRequest[];
  held: { method: string; url: string; isPage?: boolean }[];
  /** The browser's own dialogs that opened. */
  dialogs: string[];
  opensWindow: boolean;
  /** Where `departure` leads. */
  destination?: Destination;
  /** The page that a form led to. */
  arrival?: { url: string; status: number };
  screen: Pick<Screen, 'blankAt' | 'error' | 'spinners'>;
  /** A timer or the server kept it waiting, with no sign of that. */
  wasSilent: boolean;
}

export interface Action {
  control: Control;
  /** To begin a sentence: `Clicking "Save"`. */
  doing: string;
  /** The input was meant to be refused, so a server may well answer with an error of the 400s. */
  isMisuse?: boolean;
  reaction: Reaction;
}

export interface DialogFacts {
  selector: string;
  hasRole: boolean;
  isModal: boolean;
  takesFocus: boolean;
  keepsFocus: boolean;
  closesOnEscape: boolean;
  /** Undefined when it was not closed. */
  returnsFocus?: boolean;
  /** The name of a button that should close it, and does not. */
  deadCloser?: string;
}

/** Each trial gives some of these. A rule is applied to every trial that gives all that it needs. */
export interface ActionFacts {
  action: Action;
  click: Action & {
    /** False only when the click did something, and neither Enter nor Space does. */
    worksByKeyboard: boolean;
    /** It does something once the fields beside it are filled, or its neighbour was used. */
    worksLater: boolean;
    menuStaysOpen: boolean;
    /** It showed or hid what it controls, and `aria-expanded` stayed as it was. */
    keepsOldState: boolean;
  };
  dialog: DialogFacts & { opener: Control };
  choice: Action;
  submission: Action & { filling: Filling; form: FormFacts };
  /** A form whose button stayed disabled with every field filled in. */
  stuckForm: { control: Control; form: FormFacts };
  walk: {
    stops: FocusStop[];
    /** The stops that Tab, Shift+Tab and Escape cannot leave. */
    trap?: FocusStop[];
    /** Focus on it made the page go elsewhere. */
    leaver?: FocusStop;
    /** It throws focus away as soon as it gets it. */
    dropper?: FocusStop;
  };
  hover: {
    control: Control;
    shown: { selector: string; text: string; hasControls: boolean };
    showsByKeyboard: boolean;
  };
  trip: {
    control: Control;
    url: string;
    showsNewView: boolean;
    /** After Back, or Forward, the address changed and the view did not. */
    staleAfter?: 'Back' | 'Forward';
  };
}
