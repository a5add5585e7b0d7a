/** Messages that a rule of their own reports, so that the general ones leave them alone. */
export const MESSAGE_KINDS = {
  hydration:
    /hydrat(ion|ed|ing)\b|Minified React error #(418|419|421|422|423|425)\b|did not match\. Server:|does not match server-rendered/i,
  'mixed-content': /^Mixed Content:/,
  'policy-violation':
    /Content[ -]Security[ -]Policy|Permissions[ -]policy violation|blocked by CORS policy|Trusted ?(Type|HTML|Script)/i,
};

export const hasOwnRule = (text: string): boolean => Object.values(MESSAGE_KINDS).some((kind) => kind.test(text));
