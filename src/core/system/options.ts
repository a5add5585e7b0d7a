export const DENSITIES = ['comfortable', 'compact', 'spacious'] as const;
export const CORNERS = ['sharp', 'slight', 'soft', 'round'] as const;
export const MOTIONS = ['brisk', 'calm', 'lively'] as const;
export const CONTROL_STYLES = ['outlined', 'filled', 'heavy'] as const;
export const VOICES = ['plain', 'friendly', 'formal'] as const;
export const CONTRASTS = ['aa', 'aaa'] as const;
export const TYPEFACE_NAMES = ['inter', 'fraunces', 'space-grotesk', 'nunito', 'ibm-plex'] as const;

export type Density = (typeof DENSITIES)[number];
export type Corners = (typeof CORNERS)[number];
export type Motion = (typeof MOTIONS)[number];
export type ControlStyle = (typeof CONTROL_STYLES)[number];
export type Voice = (typeof VOICES)[number];
export type TypefaceName = (typeof TYPEFACE_NAMES)[number];
