import type { Viewport } from '../audit/plan.ts';

export const TARGET_NAMES = ['web', 'mobile-native', 'chrome-extension', 'electron', 'tauri'] as const;
export type TargetName = (typeof TARGET_NAMES)[number];

/** In the folder of an extension's prototype: the copy that Chrome can load. */
export const EXTENSION_FOLDER = 'extension';

export interface Target {
  label: string;
  summary: string;
  runtime: string;
  defaults: Viewport[];
  optional: Viewport[];
  constraints: string[];
  /** In CSS pixels. */
  minTargetSize: number;
}

const size = (name: string, width: number, height: number): Viewport => ({ name, width, height });
const MAIN_WINDOW = size('main-window', 1280, 800);
const MAIN_LARGE = size('main-large', 1920, 1080);

export const TARGETS: Record<TargetName, Target> = {
  web: {
    label: 'Website or web app',
    summary: 'Opens in any browser, on a phone or a computer.',
    runtime: 'browser',
    defaults: [size('mobile', 375, 812), size('desktop', 1440, 900)],
    optional: [size('tablet', 768, 1024), size('wide', 1920, 1080)],
    constraints: [],
    minTargetSize: 24,
  },
  'mobile-native': {
    label: 'Phone app',
    summary: 'For iPhone and Android, with controls big enough for a thumb.',
    runtime: 'react-native | flutter | swiftui | jetpack-compose',
    defaults: [size('iphone-15', 393, 852), size('pixel-8', 412, 915)],
    optional: [size('iphone-se', 375, 667), size('ipad-mini', 744, 1133), size('android-tablet', 800, 1280)],
    constraints: [
      'Content keeps within the safe areas',
      'Touch targets are at least 44 pt on iOS and 48 dp on Android',
      'The HTML is a sketch of a native app, not its code',
    ],
    minTargetSize: 48,
  },
  'chrome-extension': {
    label: 'Browser extension',
    summary: 'Lives in the toolbar of Chrome or Edge.',
    runtime: 'browser-extension',
    defaults: [size('popup', 360, 600), size('options', 1024, 768), size('side-panel', 400, 800)],
    optional: [size('popup-narrow', 320, 480), size('options-mobile', 768, 1024)],
    constraints: [
      'Manifest V3: no inline script or event handler',
      'Manifest V3: no eval',
      'Manifest V3: no remote script',
      'The popup is at most 800x600',
    ],
    minTargetSize: 24,
  },
  electron: {
    label: 'Desktop app (Electron)',
    summary: 'Installed on a computer. The usual choice for a desktop app.',
    runtime: 'electron-renderer',
    defaults: [MAIN_WINDOW, size('settings', 800, 600)],
    optional: [MAIN_LARGE, size('compact', 1024, 720)],
    constraints: [
      'No Node API in the page',
      'The system is reached through a preload bridge',
      'Window chrome differs by operating system',
    ],
    minTargetSize: 24,
  },
  tauri: {
    label: 'Desktop app (Tauri)',
    summary: 'Installed on a computer. A smaller download than Electron.',
    runtime: 'tauri-webview',
    defaults: [MAIN_WINDOW, size('secondary', 800, 600)],
    optional: [MAIN_LARGE],
    constraints: [
      'No Node API in the page',
      'The system is reached through invoke',
      'It must work in WebKit and in WebView2',
    ],
    minTargetSize: 24,
  },
};
