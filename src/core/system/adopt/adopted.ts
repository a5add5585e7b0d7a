import * as z from 'zod';

/** One CSS value that cannot end its declaration, its comment or its style element. */
const css = z.string().regex(/^(?!.*(\/\*|\*\/|url\())[^;{}<\\\n]*$/i);

const roleSchema = z.looseObject({
  /** As the source spells it. */
  token: z.string(),
  by: z.string(),
  light: css,
  dark: css.optional(),
});

/** What was taken from the team's own tokens. It is enough to write the design system again without them. */
export const adoptedSchema = z.looseObject({
  sources: z.array(z.string()),
  modes: z.array(z.string()),
  /** A hash of each file that was read. */
  files: z.record(z.string(), z.string()),
  /** By the name of Draftline's token. Colours are hex. */
  roles: z.record(z.string().regex(/^--[a-z\d-]+$/), roleSchema),
  /** The token that the user picked for a role, or `none`. */
  choices: z.record(z.string(), z.string()),
  fonts: z.array(
    z.looseObject({ family: css, path: z.string(), weight: css, style: css, unicodeRange: css.optional() }),
  ),
});

export type Adopted = z.infer<typeof adoptedSchema>;
export type AdoptedRole = z.infer<typeof roleSchema>;

/** The same, with Draftline's own values for these roles from now on. */
export function withoutRoles(adopted: Adopted, roles: RegExp): Adopted {
  const entries = Object.entries(adopted.roles);
  const dropped = entries.filter(([role]) => roles.test(role)).map(([role]) => [role, 'none']);
  return {
    ...adopted,
    roles: Object.fromEntries(entries.filter(([role]) => !roles.test(role))),
    choices: { ...adopted.choices, ...Object.fromEntries(dropped) },
  };
}
